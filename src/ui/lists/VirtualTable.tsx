import { createEffect, createMemo, createSignal, Index, type JSX, Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { createBlocks } from '../value/create-blocks';
import { VirtualList, type VirtualListHandle } from './VirtualList';

export interface TableColumn {
  title: string;
  /** In characters. */
  width?: number;
  align?: 'right';
}

interface VirtualTableProps<Cell> {
  label: string;
  columns: readonly TableColumn[];
  count: number;
  /** The rows from `first` up to but not including `end`. They are asked for again when it or `columns` is replaced. */
  rows: (first: number, end: number) => Promise<readonly (readonly Cell[])[]>;
  /** Draws a cell. Without it, a cell is shown as text. */
  cell?: (cell: Cell) => JSX.Element;
  /** A row to mark, such as a search's match. */
  marked?: number;
  handle?: (handle: VirtualListHandle) => void;
}

const ROW_HEIGHT = 26;
const BLOCK_ROWS = 100;
const DEFAULT_WIDTH = 18;
const CELL_PADDING = 20;
/** The advance of the monospaced font at the table's size, in pixels. */
const CHARACTER_WIDTH = 7.25;
/** Columns are drawn for this many pixels on either side of the view. */
const MARGIN = 300;

/** A read-only table of any number of rows and columns, of which it draws those on screen. It fills a flex column. */
export function VirtualTable<Cell>(props: VirtualTableProps<Cell>) {
  const [scrollLeft, setScrollLeft] = createSignal(0);
  const [range, setRange] = createSignal<[first: number, end: number]>([0, 0]);
  const pixels = (characters: number) => Math.ceil(characters * CHARACTER_WIDTH) + CELL_PADDING;
  const gutter = () => pixels(formatCount(props.count).length);

  const columns = createMemo(() => props.columns);
  const layout = createMemo(() => {
    let right = gutter();
    const placed = columns().map((column, index) => {
      const width = pixels(column.width ?? DEFAULT_WIDTH);
      return { ...column, index, width, left: (right += width) - width };
    });
    return { placed, width: right };
  });
  const shown = createMemo(() =>
    layout().placed.filter(
      ({ left, width }) => left + width > scrollLeft() - MARGIN && left < scrollLeft() + window.screen.width + MARGIN,
    ),
  );

  const blocks = createMemo(() => {
    const { rows, count } = props;
    columns();
    return createBlocks((block) => rows(block * BLOCK_ROWS, Math.min(count, (block + 1) * BLOCK_ROWS)));
  });
  createEffect(() => {
    const [first, end] = range();
    blocks().show(Math.floor(first / BLOCK_ROWS), Math.floor((Math.min(end, props.count) - 1) / BLOCK_ROWS));
  });

  function Cells(line: { role: 'cell' | 'columnheader'; content: (column: number) => JSX.Element }) {
    return (
      <Index each={shown()}>
        {(column) => (
          <div
            role={line.role}
            aria-colindex={column().index + 2}
            class="absolute top-0 h-full truncate border-r px-2"
            classList={{ 'text-right': column().align === 'right' }}
            style={{ left: `${column().left}px`, width: `${column().width}px` }}
            onPointerEnter={({ currentTarget: cell }) => {
              cell.title = cell.scrollWidth > cell.clientWidth ? cell.textContent : '';
            }}
          >
            {line.content(column().index)}
          </div>
        )}
      </Index>
    );
  }

  function Row(row: { index: number }) {
    const cells = createMemo(() => blocks().get(Math.floor(row.index / BLOCK_ROWS))?.[row.index % BLOCK_ROWS]);
    const content = (column: number) => {
      const cell = cells()?.[column];
      return cell === undefined ? undefined : props.cell ? props.cell(cell) : String(cell);
    };
    return (
      <div
        role="row"
        aria-rowindex={row.index + 2}
        class="relative h-full min-w-full border-b hover:bg-raised"
        classList={{ 'bg-accent/12': props.marked === row.index }}
        style={{ width: `${layout().width}px` }}
      >
        <div
          role="rowheader"
          class="sticky left-0 z-1 h-full border-r bg-surface px-2 text-right text-faint select-none"
          style={{ width: `${gutter()}px` }}
        >
          {formatCount(row.index + 1)}
        </div>
        <Show when={cells()}>
          <Cells role="cell" content={content} />
        </Show>
      </div>
    );
  }

  return (
    <div
      role="table"
      aria-label={props.label}
      aria-rowcount={props.count + 1}
      aria-colcount={props.columns.length + 1}
      class="isolate flex min-h-0 grow flex-col font-mono text-xs"
      style={{ 'line-height': `${ROW_HEIGHT - 1}px` }}
    >
      <div role="rowgroup" class="shrink-0 overflow-clip border-b bg-raised font-semibold">
        <div role="row" class="relative" style={{ height: `${ROW_HEIGHT}px`, left: `${-scrollLeft()}px` }}>
          <div
            role="columnheader"
            class="absolute z-1 h-full border-r bg-raised px-2 text-right text-faint"
            style={{ left: `${scrollLeft()}px`, width: `${gutter()}px` }}
          >
            #
          </div>
          <Cells role="columnheader" content={(column) => columns()[column]?.title} />
        </div>
      </div>
      <VirtualList
        wide
        label="Rows"
        count={props.count}
        rowHeight={ROW_HEIGHT}
        handle={props.handle}
        onRange={(first, end) => setRange([first, end])}
        attributes={{ role: 'rowgroup', onScroll: (event) => setScrollLeft(event.currentTarget.scrollLeft) }}
      >
        {(index) => <Row index={index} />}
      </VirtualList>
    </div>
  );
}
