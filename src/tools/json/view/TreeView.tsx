import ChevronDown from 'lucide-solid/icons/chevron-down';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import ChevronUp from 'lucide-solid/icons/chevron-up';
import ChevronsDownUp from 'lucide-solid/icons/chevrons-down-up';
import ChevronsUpDown from 'lucide-solid/icons/chevrons-up-down';
import { createEffect, createMemo, createSignal, createUniqueId, onCleanup, Show, untrack } from 'solid-js';
import { messageOf } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import { Button, IconButton } from '~/ui/controls/Button';
import { SearchField } from '~/ui/controls/SearchField';
import { toast } from '~/ui/feedback/toast';
import { copy } from '~/ui/files/clipboard';
import { createJob } from '~/ui/jobs/create-job';
import { VirtualList, type VirtualListHandle } from '~/ui/lists/VirtualList';
import type { TreeCommand, TreeRow, TreeState } from '../explorer/tree';
import { type ExplorerTasks, KIND_CLASSES, skippingStale } from './create-session';

/** Deeper rows are not indented further, or they would leave the pane. */
const MOST_INDENTS = 20;
const SPARE_ROWS = 40;

const KEYS: Record<string, TreeCommand> = {
  ArrowDown: { type: 'move', by: 1 },
  ArrowUp: { type: 'move', by: -1 },
  PageDown: { type: 'move', by: 20 },
  PageUp: { type: 'move', by: -20 },
  End: { type: 'move', by: Infinity },
  Home: { type: 'move', by: -Infinity },
  ArrowRight: { type: 'enter' },
  ArrowLeft: { type: 'leave' },
  Enter: { type: 'toggle' },
  ' ': { type: 'toggle' },
  '*': { type: 'openBelow' },
};

function Row(props: { id: string; row: TreeRow; isSelected: boolean; onPick: (toggles: boolean) => void }) {
  return (
    <div
      id={props.id}
      role="treeitem"
      aria-level={props.row.depth + 1}
      aria-expanded={props.row.isOpen}
      aria-selected={props.isSelected}
      class="flex h-full cursor-default items-center gap-1.5 pr-3 whitespace-pre select-none"
      classList={{ 'bg-accent/12': props.isSelected, 'hover:bg-raised': !props.isSelected }}
      style={{ 'padding-left': `${6 + Math.min(props.row.depth, MOST_INDENTS) * 16}px` }}
      onClick={() => props.onPick(props.isSelected || props.row.isOpen === false)}
    >
      <span
        class="grid h-full w-4 shrink-0 place-items-center text-muted"
        onClick={(event) => {
          event.stopPropagation();
          props.onPick(true);
        }}
      >
        <Show when={props.row.isOpen !== undefined}>
          <ChevronRight class={props.row.isOpen ? 'size-3.5 rotate-90' : 'size-3.5'} />
        </Show>
      </span>
      <span class="flex min-w-0 gap-1.5 rounded-sm" classList={{ 'ring ring-warning': props.row.isMatch }}>
        <span
          class={`max-w-64 shrink-0 overflow-hidden text-ellipsis ${typeof props.row.key === 'number' ? 'text-muted' : 'tok-propertyName'}`}
        >
          {props.row.key === '' ? '""' : props.row.key}:
        </span>
        <Show when={props.row.size}>
          <span class="shrink-0 text-muted">{props.row.size}</span>
        </Show>
        <span class={`overflow-hidden text-ellipsis ${KIND_CLASSES[props.row.kind]}`}>{props.row.text}</span>
      </span>
    </div>
  );
}

/** `opened` is the tree's state in the worker each time that a document has been read. */
export function TreeView(props: { tasks: ExplorerTasks; opened: TreeState }) {
  const id = createUniqueId();
  let list: VirtualListHandle | undefined;
  let isMounted = true;
  const [state, setState] = createSignal(untrack(() => props.opened));
  const [search, setSearch] = createSignal('');
  const [range, setRange] = createSignal({ first: 0, end: 0 });
  const [loaded, setLoaded] = createSignal<{ first: number; rows: TreeRow[] }>({ first: 0, rows: [] });
  const report = (error: unknown) => isMounted && toast(messageOf(error), { failed: true });
  onCleanup(() => (isMounted = false));

  async function send(command: TreeCommand) {
    const { cursor } = setState(await props.tasks.steerTree(command));
    const isJump = command.type === 'search' || command.type === 'match';
    list?.scrollTo(cursor, isJump ? 'center' : 'nearest');
  }
  const steer = (command: TreeCommand) => void send(command).catch(report);
  const copyPart = (part: 'path' | 'value') =>
    void props.tasks.selection(part).then((content) => copy(content, `Copied the ${part}`), report);

  const searching = createJob(
    () => ({ text: search(), opened: props.opened }),
    skippingStale(({ text }) => send({ type: 'search', text })),
  );
  createJob(
    () => ({ ...range(), state: state() }),
    skippingStale(async ({ first: top, end }) => {
      const first = Math.max(0, top - SPARE_ROWS);
      setLoaded({ first, rows: await props.tasks.treeRows({ first, end: end + SPARE_ROWS }) });
    }),
  );
  createEffect(() => searching.failure() && report(searching.failure()?.message));

  const rowAt = (index: number) => loaded().rows[index - loaded().first];
  const isCursorDrawn = () => state().cursor >= range().first && state().cursor < range().end && rowAt(state().cursor);
  const tally = createMemo(() => {
    const { matches } = state();
    if (searching.isSlow()) return 'Searching…';
    if (!matches?.count) return matches && 'No matches';
    return `${matches.at > 0 ? formatCount(matches.at) : '–'} of ${formatCount(matches.count)}`;
  });

  function onKeyDown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const command = KEYS[event.key];
    if (command) steer(command);
    else if (event.key === 'c' || event.key === 'p') copyPart(event.key === 'c' ? 'value' : 'path');
    else return;
    event.preventDefault();
  }

  return (
    <>
      <div class="flex shrink-0 items-center gap-0.5 border-b p-1.5">
        <SearchField
          label="Search keys and values"
          value={search()}
          onChange={setSearch}
          onEnter={(isShifted) => steer({ type: 'match', by: isShifted ? -1 : 1 })}
        />
        <span aria-live="polite" class="shrink-0 px-1.5 text-xs text-muted tabular-nums">
          {tally()}
        </span>
        <Show when={state().matches?.count}>
          <IconButton icon={ChevronUp} label="Previous match" onClick={() => steer({ type: 'match', by: -1 })} />
          <IconButton icon={ChevronDown} label="Next match" onClick={() => steer({ type: 'match', by: 1 })} />
        </Show>
        <IconButton icon={ChevronsUpDown} label="Expand all" onClick={() => steer({ type: 'all', open: true })} />
        <IconButton icon={ChevronsDownUp} label="Collapse all" onClick={() => steer({ type: 'all', open: false })} />
      </div>
      <VirtualList
        label="JSON tree"
        class="code"
        count={state().count}
        rowHeight={24}
        handle={(handle) => (list = handle)}
        onRange={(first, end) => setRange({ first, end })}
        attributes={{
          role: 'tree',
          onKeyDown,
          'aria-activedescendant': isCursorDrawn() ? `${id}-${state().cursor}` : undefined,
        }}
      >
        {(index) => (
          <Show when={rowAt(index)}>
            {(row) => (
              <Row
                id={`${id}-${index}`}
                row={row()}
                isSelected={index === state().cursor}
                onPick={(toggles) => steer({ type: 'pick', row: index, toggles })}
              />
            )}
          </Show>
        )}
      </VirtualList>
      <div class="flex shrink-0 items-center gap-0.5 border-t py-0.5 pr-1 pl-3">
        <span class="min-w-0 grow truncate font-mono text-xs" title={state().path}>
          {state().path}
        </span>
        <Button variant="ghost" size="small" title="P, in the tree" onClick={() => copyPart('path')}>
          Copy path
        </Button>
        <Button variant="ghost" size="small" title="C, in the tree" onClick={() => copyPart('value')}>
          Copy value
        </Button>
      </div>
    </>
  );
}
