import { createEffect, createMemo, createSignal, createUniqueId, Index, on, Show, untrack } from 'solid-js';
import { formatCount, plural } from '~/engine/wording';
import { ErrorNotice } from '~/ui/feedback/notices';
import { VirtualList, type VirtualListHandle } from '~/ui/lists/VirtualList';
import type { Tasks } from '~/workers/tasks';
import type { Marked } from '../segments/rows';
import type { Log } from './create-log';
import { createRows, type Slot } from './create-rows';
import type { LogTasks } from './log-tasks';
import { colorOf, formatTime } from './looks';

const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 20,
  PageUp: -20,
  End: Infinity,
  Home: -Infinity,
};

function Marks(props: { parts: Marked }) {
  return (
    <Index each={props.parts}>
      {(part, place) =>
        place % 2 === 0 ? <>{part()}</> : <mark class="rounded-sm bg-warning/25 text-ink">{part()}</mark>
      }
    </Index>
  );
}

/** The entries, one to a row, each with its stack trace folded under it. */
export function Entries(props: { log: Log; reader: Tasks<LogTasks>; isRaw: boolean }) {
  const { log, reader } = untrack(() => ({ ...props }));
  const rows = createRows(log, reader, () => props.isRaw);
  const listId = createUniqueId();
  const [list, setList] = createSignal<VirtualListHandle>();
  const gutter = createMemo(() => `${formatCount(log.listed()?.index.lineCount ?? 0).length}ch`);
  const hasTimes = createMemo(() => !props.isRaw && log.tallies()?.extent !== undefined);
  const hasLevels = createMemo(() => !props.isRaw && log.tallies()?.counts.slice(1).some(Boolean));
  const selectedPosition = () => log.listed()?.positionOf(log.selected() ?? -1);

  // Another list opens at the selected entry if it has it, and else at its top.
  createEffect(on([log.filters, list], () => list()?.scrollTo(rows.rowOf(selectedPosition() ?? 0), 'center')));

  let top = 0;
  function onKeyDown(event: KeyboardEvent) {
    const [by, id, listed] = [MOVES[event.key], log.selected(), log.listed()];
    if (by !== undefined && listed) {
      const from = selectedPosition() ?? (rows.slotAt(top)?.position ?? 0) - 1;
      const position = Math.max(0, Math.min(listed.count - 1, from + by));
      log.select(listed.idAt(position));
      list()?.scrollTo(rows.rowOf(position));
    } else if (id === undefined) return;
    else if (event.key === 'Escape') log.select(undefined);
    else if (event.key === 'Enter' || event.key === ' ') rows.setFolded(id, rows.isUnfolded(id));
    else if (event.key === 'ArrowLeft' && rows.isUnfolded(id)) rows.setFolded(id, true);
    else if (event.key === 'ArrowRight' && !rows.isUnfolded(id) && rows.get(id)?.folded) rows.setFolded(id, false);
    else return;
    event.preventDefault();
  }

  function Line(line: { slot: Slot }) {
    const id = createMemo(() => line.slot.id);
    const located = createMemo(() => log.listed()?.index.locate(id()));
    const row = createMemo(() => (line.slot.line ? undefined : rows.get(id())));
    const isSelected = () => log.selected() === id();
    const isPassedOver = () => log.isInContext() && log.selection()?.positionOf(id()) === undefined;
    const time = createMemo(() =>
      row()?.hasTime && !Number.isNaN(located()?.time) ? formatTime(located()?.time ?? 0) : '',
    );

    return (
      <div
        id={line.slot.line ? undefined : `${listId}-${id()}`}
        role="treeitem"
        aria-level={line.slot.line ? 2 : 1}
        aria-selected={isSelected() && !line.slot.line}
        aria-expanded={row()?.folded ? rows.isUnfolded(id()) : undefined}
        class="flex h-full cursor-pointer items-center gap-3 px-3 whitespace-pre"
        classList={{ 'bg-accent/12': isSelected(), 'hover:bg-raised/60': !isSelected(), 'text-muted': isPassedOver() }}
        onClick={() => getSelection()?.isCollapsed !== false && log.select(id())}
      >
        <span class="shrink-0 text-right text-faint select-none max-md:hidden" style={{ width: gutter() }}>
          {line.slot.line ? '' : formatCount(located()?.line ?? 0)}
        </span>
        <Show when={hasTimes()}>
          <span class="shrink-0 text-muted" classList={{ 'max-md:hidden': Boolean(line.slot.line) }}>
            <span class="max-md:hidden">{time().slice(0, 11).padEnd(11)}</span>
            {time().slice(11, 19).padEnd(8)}
            <span class="max-md:hidden">{time().slice(19).padEnd(4)}</span>
          </span>
        </Show>
        <Show when={hasLevels()}>
          <span
            class="shrink-0"
            classList={{ 'max-md:hidden': Boolean(line.slot.line) }}
            style={{ color: colorOf(located()?.rank ?? 0) }}
          >
            {(row()?.level ?? '').padEnd(5)}
          </span>
        </Show>
        <Show when={line.slot.line}>
          {(parts) => (
            <span class="text-muted" style={{ 'tab-size': 4 }}>
              <Marks parts={parts()} />
            </span>
          )}
        </Show>
        <Show when={row()}>
          {(shown) => (
            <>
              <Show when={shown().folded}>
                <span
                  data-fold
                  title={`${rows.isUnfolded(id()) ? 'Fold' : 'Unfold'} ${plural(shown().folded, 'line')}`}
                  class="rounded border px-1.5 select-none hover:bg-hover"
                  classList={{ 'bg-warning/25 text-ink': shown().foldsMatch, 'bg-raised': !shown().foldsMatch }}
                  onClick={(event) => {
                    event.stopPropagation();
                    rows.setFolded(id(), rows.isUnfolded(id()));
                  }}
                >
                  {rows.isUnfolded(id()) ? '−' : '+'}
                  {formatCount(shown().folded)}
                </span>
              </Show>
              <span data-message class="empty:hidden">
                <Marks parts={shown().message} />
              </span>
              <span class="text-faint">
                <Marks parts={shown().fields} />
              </span>
            </>
          )}
        </Show>
      </div>
    );
  }

  return (
    <>
      <Show when={rows.fault()}>{(message) => <ErrorNotice failure={{ message: message() }} class="m-2" />}</Show>
      <VirtualList
        wide
        label="Entries"
        class="font-mono text-xs"
        count={rows.count()}
        rowHeight={24}
        handle={setList}
        onRange={(first, end) => {
          top = first && first + 6;
          rows.setRange({ first, end });
        }}
        attributes={{
          role: 'tree',
          onKeyDown,
          'aria-activedescendant': selectedPosition() === undefined ? undefined : `${listId}-${log.selected()}`,
        }}
      >
        {(row) => <Show when={rows.slotAt(row)}>{(slot) => <Line slot={slot()} />}</Show>}
      </VirtualList>
    </>
  );
}
