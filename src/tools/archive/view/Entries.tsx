import ChevronDown from 'lucide-solid/icons/chevron-down';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import FileIcon from 'lucide-solid/icons/file';
import FileLock from 'lucide-solid/icons/file-lock';
import FileSymlink from 'lucide-solid/icons/file-symlink';
import { createEffect, createSignal, createUniqueId, Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { formatSize } from '~/engine/wording';
import { Segmented } from '~/ui/controls/Segmented';
import { verbatim } from '~/ui/controls/verbatim';
import { EmptyState } from '~/ui/feedback/notices';
import { VirtualList, type VirtualListHandle } from '~/ui/lists/VirtualList';
import type { Row } from '../tasks';
import type { Browser } from './create-browser';

const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};
const LAYOUTS = [
  { value: 'tree', label: 'Tree' },
  { value: 'list', label: 'List' },
  { value: 'size', label: 'Largest' },
] as const;
const DEEPEST_INDENT = 12;

function iconOf({ entry, isOpen }: Row) {
  if (!entry) return isOpen ? ChevronDown : ChevronRight;
  return entry.type.endsWith('link') ? FileSymlink : entry.encryption ? FileLock : FileIcon;
}

/** A control character or a change of direction could make one name pass for another. */
const legible = (name: string) => name.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd');

function Rows(props: { browser: Browser; count: number }) {
  const id = createUniqueId();
  const [list, setList] = createSignal<VirtualListHandle>();
  const [range, setRange] = createSignal({ first: 0, end: 0 });
  const isSelected = (row: Row) => row.index !== undefined && row.index === props.browser.chosen()?.index;
  const activeId = () => {
    const row = props.browser.cursor() ?? -1;
    return row >= range().first && row < range().end ? `${id}-${row}` : undefined;
  };

  createEffect(() => props.browser.setRange(range()));
  createEffect(() => {
    const [handle, row] = [list(), props.browser.cursor()];
    if (row !== undefined) handle?.scrollTo(row);
  });

  function activate(row: number) {
    void props.browser.goTo(row);
    void props.browser.toggle(row);
  }

  function onKeyDown(event: KeyboardEvent) {
    const { browser } = props;
    const by = MOVES[event.key];
    if (by !== undefined) void browser.position().then((row) => browser.goTo(row + by));
    else if (event.key === 'ArrowLeft' || event.key === 'ArrowRight')
      void browser.step(event.key === 'ArrowLeft' ? 'out' : 'in');
    else if (event.key === 'Enter' || event.key === ' ') void browser.position().then(browser.toggle);
    else return;
    event.preventDefault();
  }

  return (
    <VirtualList
      label="Entries"
      class="@container"
      count={props.count}
      rowHeight={28}
      handle={setList}
      onRange={(first, end) => setRange({ first, end })}
      attributes={{ role: 'tree', onKeyDown, 'aria-activedescendant': activeId() }}
    >
      {(position) => (
        <Show when={props.browser.rowAt(position)}>
          {(row) => (
            <div
              id={`${id}-${position}`}
              role="treeitem"
              aria-level={row().depth + 1}
              aria-expanded={row().isOpen}
              aria-selected={isSelected(row())}
              title={row().entry?.path}
              class="flex h-full cursor-pointer items-center gap-2 px-3 whitespace-nowrap"
              classList={{
                'bg-accent/12': isSelected(row()),
                'bg-raised': !isSelected(row()) && props.browser.cursor() === position,
                'hover:bg-raised/60': !isSelected(row()),
              }}
              onClick={() => activate(position)}
            >
              <span
                class="shrink-0 text-muted"
                style={{ 'margin-left': `${Math.min(row().depth, DEEPEST_INDENT) * 14}px` }}
              >
                <Dynamic component={iconOf(row())} class="size-3.5" />
              </span>
              <span class="min-w-0 flex-1 truncate" classList={{ 'font-medium': !row().entry }}>
                {legible(row().name)}
                <Show when={row().entry?.target}>
                  {(target) => <span class="text-muted"> → {legible(target())}</span>}
                </Show>
              </span>
              <span class="shrink-0 text-xs text-muted tabular-nums @max-md:hidden">
                {row().entry?.modified?.slice(0, 10)}
              </span>
              <span class="w-18 shrink-0 text-right text-xs text-muted tabular-nums">{formatSize(row().size)}</span>
            </div>
          )}
        </Show>
      )}
    </VirtualList>
  );
}

export function Entries(props: { browser: Browser }) {
  return (
    <>
      <div class="flex shrink-0 items-center gap-1.5 border-b p-1.5">
        <input
          {...verbatim}
          type="search"
          class="input min-w-0 flex-1"
          aria-label="Search paths"
          placeholder="Search paths"
          value={props.browser.query()}
          onInput={({ currentTarget }) => props.browser.setQuery(currentTarget.value)}
          onKeyDown={({ key }) => key === 'Enter' && void props.browser.goTo(0)}
        />
        <Segmented label="Layout" choices={LAYOUTS} value={props.browser.layout()} onChange={props.browser.setLayout} />
      </div>
      <Show
        when={props.browser.count() !== 0}
        fallback={<EmptyState title={props.browser.query() ? 'No path matches' : 'This archive has no files'} />}
      >
        <Rows browser={props.browser} count={props.browser.count() ?? 0} />
      </Show>
    </>
  );
}
