import { createEffect, createSignal, createUniqueId, type JSX, Show } from 'solid-js';
import { ROW_MOVES } from './row-moves';
import { VirtualList, type VirtualListHandle } from './VirtualList';

type Way = 'in' | 'out' | 'toggle';

const WAYS: Record<string, Way> = { ArrowRight: 'in', ArrowLeft: 'out', Enter: 'toggle', ' ': 'toggle' };

interface VirtualTreeProps<Row> {
  label: string;
  class?: string;
  rowClass: string;
  count: number;
  rowHeight: number;
  /** Nothing while the row is on its way from a worker. */
  rowAt: (position: number) => Row | undefined;
  cursor: number | undefined;
  /** By default, the row at the cursor. */
  isSelected?: (row: Row) => boolean;
  titleOf?: (row: Row) => string | undefined;
  onRange: (range: { first: number; end: number }) => void;
  onMove: (by: number) => void;
  onStep: (way: Way) => void;
  onClick: (position: number) => void;
  children: (row: () => Row) => JSX.Element;
}

/** A tree of any size as its open rows, with a cursor that the keys move and the view follows. */
export function VirtualTree<Row extends { depth: number; isOpen?: boolean }>(props: VirtualTreeProps<Row>) {
  const id = createUniqueId();
  const [list, setList] = createSignal<VirtualListHandle>();
  const [range, setRange] = createSignal({ first: 0, end: 0 });
  const activeId = () => {
    const row = props.cursor ?? -1;
    return row >= range().first && row < range().end && props.rowAt(row) ? `${id}-${row}` : undefined;
  };
  const isSelected = (row: Row, position: number) => props.isSelected?.(row) ?? props.cursor === position;

  createEffect(() => {
    const [handle, row] = [list(), props.cursor];
    if (row !== undefined) handle?.scrollTo(row);
  });

  function onKeyDown(event: KeyboardEvent) {
    const [by, way] = [ROW_MOVES[event.key], WAYS[event.key]];
    if (by !== undefined) props.onMove(by);
    else if (way) props.onStep(way);
    else return;
    event.preventDefault();
  }

  return (
    <VirtualList
      label={props.label}
      class={`@container ${props.class ?? ''}`}
      count={props.count}
      rowHeight={props.rowHeight}
      handle={setList}
      onRange={(first, end) => props.onRange(setRange({ first, end }))}
      attributes={{ role: 'tree', onKeyDown, 'aria-activedescendant': activeId() }}
    >
      {(position) => (
        <Show when={props.rowAt(position)}>
          {(row) => (
            <div
              id={`${id}-${position}`}
              role="treeitem"
              aria-level={row().depth + 1}
              aria-expanded={row().isOpen}
              aria-selected={isSelected(row(), position)}
              title={props.titleOf?.(row())}
              class={`flex h-full cursor-pointer items-center whitespace-nowrap ${props.rowClass}`}
              classList={{
                'bg-accent/12': isSelected(row(), position),
                'bg-raised': !isSelected(row(), position) && props.cursor === position,
                'hover:bg-raised/60': !isSelected(row(), position),
              }}
              onClick={() => props.onClick(position)}
            >
              {props.children(row)}
            </div>
          )}
        </Show>
      )}
    </VirtualList>
  );
}
