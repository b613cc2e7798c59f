import { createEffect, createMemo, createSignal, createUniqueId, Index, on, onCleanup, Show } from 'solid-js';
import { VirtualList, type VirtualListHandle } from '~/ui/lists/VirtualList';
import type { Match } from '../search';
import { isDrawable } from './font-support';
import { arrangeRows, moveByRows, rowOf } from './rows';

const CELL = 48;
const CAPTIONED_CELL = 290;
const PAGE_ROWS = 8;

interface EmojiGridProps {
  matches: Match[];
  isGrouped: boolean;
  /** Shows each one's Gitmoji meaning beside it. */
  isCaptioned: boolean;
  active: number;
  onActivate: (index: number) => void;
  onPick: (match: Match) => void;
}

/** A windowed grid that is one tab stop. The arrows move in it, and Enter or Space picks. */
export function EmojiGrid(props: EmojiGridProps) {
  let list: VirtualListHandle | undefined;
  const id = createUniqueId();
  const [width, setWidth] = createSignal(600);
  const observer = new ResizeObserver(([entry]) => entry && setWidth(entry.contentRect.width));
  onCleanup(() => observer.disconnect());

  const columns = createMemo(() =>
    Math.max(1, Math.floor((width() - 24) / (props.isCaptioned ? CAPTIONED_CELL : CELL))),
  );
  const matches = createMemo(() => props.matches);
  const rows = createMemo(() => arrangeRows(matches(), columns(), props.isGrouped));
  const [range, setRange] = createSignal({ first: 0, end: 0 });
  const isActiveDrawn = () => rowOf(rows(), props.active) >= range().first && rowOf(rows(), props.active) < range().end;

  const reveal = (index: number) => list?.scrollTo(index < columns() ? 0 : rowOf(rows(), index));
  createEffect(on(matches, () => reveal(props.active)));

  function onKeyDown(event: KeyboardEvent) {
    const { active } = props;
    const down = (distance: number) => moveByRows(rows(), active, distance);
    const targets: Record<string, number> = {
      ArrowLeft: active - 1,
      ArrowRight: active + 1,
      ArrowUp: down(-1),
      ArrowDown: down(1),
      PageUp: down(-PAGE_ROWS),
      PageDown: down(PAGE_ROWS),
      Home: 0,
      End: matches().length - 1,
      Enter: active,
      ' ': active,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const match = matches()[target];
    if (!match) return;
    props.onActivate(target);
    reveal(target);
    if (event.key === 'Enter' || event.key === ' ') props.onPick(match);
  }

  function Cell(cell: { match: Match; index: number }) {
    return (
      <div
        role="option"
        id={`${id}-${cell.index}`}
        aria-label={cell.match.variant.name}
        aria-selected={cell.index === props.active}
        aria-posinset={cell.index + 1}
        aria-setsize={matches().length}
        title={cell.match.variant.name}
        class="flex min-w-0 cursor-pointer items-center gap-2.5 overflow-hidden rounded-lg select-none hover:bg-hover aria-selected:bg-accent/12 aria-selected:ring aria-selected:ring-accent aria-selected:ring-inset"
        classList={{ 'justify-center': !props.isCaptioned, 'px-2': props.isCaptioned }}
        onClick={() => {
          props.onActivate(cell.index);
          props.onPick(cell.match);
        }}
      >
        <Show
          when={isDrawable(cell.match.variant)}
          fallback={
            <span class="line-clamp-3 text-center text-[11px] leading-3 text-muted">{cell.match.variant.name}</span>
          }
        >
          <span class="emoji text-3xl">{cell.match.variant.emoji}</span>
        </Show>
        <Show when={props.isCaptioned}>
          <span class="min-w-0">
            <span class="block truncate">{cell.match.entry.gitmoji}</span>
            <span class="block truncate font-mono text-xs text-muted">{cell.match.entry.shortcodes[0]}</span>
          </span>
        </Show>
      </div>
    );
  }

  return (
    <div ref={(element) => observer.observe(element)} class="flex min-h-0 grow flex-col pt-1">
      <VirtualList
        label="Emoji"
        class="px-1.5"
        count={rows().length}
        rowHeight={CELL}
        handle={(handle) => (list = handle)}
        onRange={(first, end) => setRange({ first, end })}
        attributes={{
          role: 'listbox',
          onKeyDown,
          'aria-activedescendant': isActiveDrawn() ? `${id}-${props.active}` : undefined,
        }}
      >
        {(index) => {
          const row = () => rows()[index] ?? { start: 0, end: 0 };
          return (
            <Show
              when={!row().heading}
              fallback={
                <p aria-hidden="true" class="flex h-full items-end px-2 pb-2 font-medium text-muted">
                  {row().heading}
                </p>
              }
            >
              <div class="grid h-full" style={{ 'grid-template-columns': `repeat(${columns()}, minmax(0, 1fr))` }}>
                <Index each={matches().slice(row().start, row().end)}>
                  {(match, column) => <Cell match={match()} index={row().start + column} />}
                </Index>
              </div>
            </Show>
          );
        }}
      </VirtualList>
    </div>
  );
}
