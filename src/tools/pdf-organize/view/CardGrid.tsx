import Scissors from 'lucide-solid/icons/scissors';
import { createEffect, createMemo, createSignal, createUniqueId, Index, on, onCleanup, Show } from 'solid-js';
import { plural } from '~/engine/wording';
import { VirtualList, type VirtualListHandle } from '~/ui/lists/VirtualList';
import type { Card, FilePage } from '../board';
import type { Board } from './create-board';
import { createDrag, type Gap } from './create-drag';
import { actByKey } from './keys';
import { PagePicture } from './PagePicture';

interface CardGridProps {
  board: Board;
  thumbnails: { of: (page: FilePage) => Blob | undefined; setWanted: (pages: FilePage[]) => void };
  /** The cards after which a file ends. */
  cuts: ReadonlySet<number>;
  showsNames: boolean;
}

const CELL_WIDTH = 112;
const ROW_HEIGHT = 164;

function describe({ page: { entry, number }, turn }: Card, index: number, isCut: boolean): string {
  const changes = `${turn ? `, rotated ${turn}°` : ''}${isCut ? ', ends a file' : ''}`;
  return `${index + 1}: ${entry.file.name}, page ${number}${changes}`;
}

/** The pages in as many columns as fit. Only the rows near the screen exist. */
export function CardGrid(props: CardGridProps) {
  const id = createUniqueId();
  const cards = () => props.board.cards();
  const [size, setSize] = createSignal({ width: 0, height: 0 });
  const columns = createMemo(() => Math.max(1, Math.floor(size().width / CELL_WIDTH)));
  const observer = new ResizeObserver(([entry]) => entry && setSize(entry.contentRect));
  onCleanup(() => observer.disconnect());

  let list: VirtualListHandle | undefined;
  const [rows, setRows] = createSignal<[first: number, end: number]>([0, 0]);
  createEffect(() => {
    const [first, end] = rows();
    const near = cards().slice(first * columns(), end * columns());
    // The list also holds rows above and below the screen, so drawing starts where the eye is.
    const middle = first === 0 ? 0 : near.length / 2;
    const order = near.map(({ page }, index) => ({ page, distance: Math.abs(index - middle) }));
    props.thumbnails.setWanted(order.sort((a, b) => a.distance - b.distance).map(({ page }) => page));
  });
  const cursorRow = createMemo(() => Math.floor(props.board.cursor() / columns()));
  createEffect(
    on(
      () => props.board.cursor(),
      () => list?.scrollTo(cursorRow()),
      { defer: true },
    ),
  );

  const { drag, press } = createDrag();
  const gap = createMemo(() => drag()?.gap, undefined, {
    equals: (a, b) => a?.index === b?.index && a?.isAfter === b?.isAfter,
  });

  function gapAt(scroller: HTMLElement, x: number, y: number): Gap {
    const { left, top, bottom } = scroller.getBoundingClientRect();
    const row = Math.floor((Math.min(Math.max(y, top), bottom) - top + scroller.scrollTop) / ROW_HEIGHT);
    const column = Math.min(Math.max(Math.round(((x - left) / scroller.clientWidth) * columns()), 0), columns());
    const index = Math.min(row * columns() + column, cards().length);
    return { index, isAfter: column === columns() || index === cards().length };
  }

  function grab(event: PointerEvent & { currentTarget: HTMLElement }, index: number, card: Card) {
    const scroller = event.currentTarget.closest<HTMLElement>('[role=listbox]');
    if (event.button !== 0 || !scroller) return;
    const { board } = props;
    const adds = event.ctrlKey || event.metaKey || event.pointerType === 'touch';
    press(event, {
      scroller,
      onTap: () => board.select(index, event.shiftKey ? 'range' : adds ? 'toggle' : 'only'),
      onStart: () => board.select(index, board.selected().has(card.id) ? 'point' : 'only'),
      gapAt: (x, y) => gapAt(scroller, x, y),
      onDrop: board.moveToGap,
    });
  }

  function Cell(cell: { card: Card; index: number }) {
    const isSelected = () => props.board.selected().has(cell.card.id);
    const isCut = () => props.cuts.has(cell.card.id);
    const side = () => {
      const { index, isAfter } = gap() ?? {};
      return index === cell.index + (isAfter ? 1 : 0) ? (isAfter ? 'right' : 'left') : undefined;
    };
    return (
      <div
        role="option"
        id={`${id}-${cell.index}`}
        aria-selected={isSelected()}
        aria-label={describe(cell.card, cell.index, isCut())}
        aria-posinset={cell.index + 1}
        aria-setsize={cards().length}
        title={`${cell.card.page.entry.file.name}, page ${cell.card.page.number}`}
        class="relative m-1 flex min-w-0 cursor-pointer flex-col gap-1 rounded-md p-1.5 text-xs select-none"
        classList={{
          'bg-accent/12 ring ring-accent': isSelected(),
          'hover:bg-raised': !isSelected(),
          'opacity-40': isSelected() && gap() !== undefined,
          'outline-accent in-focus-visible:outline-2': props.board.cursor() === cell.index,
        }}
        onPointerDown={(event) => grab(event, cell.index, cell.card)}
      >
        <PagePicture picture={props.thumbnails.of(cell.card.page)} turn={cell.card.turn} />
        <div class="flex items-center justify-center gap-1.5 tabular-nums">
          <span class="font-medium">{cell.index + 1}</span>
          <Show when={props.showsNames}>
            <span class="truncate text-muted">{cell.card.page.entry.file.name}</span>
          </Show>
          <Show when={isCut()}>
            <Scissors class="text-accent" />
          </Show>
        </div>
        <Show when={isCut()}>
          <div class="absolute inset-y-0 border-r border-dashed border-accent" style={{ right: '-4px' }} />
        </Show>
        <Show when={side()}>
          {(edge) => <div class="absolute inset-y-0 w-0.5 bg-accent" style={{ [edge()]: '-4px' }} />}
        </Show>
      </div>
    );
  }

  return (
    <div
      ref={(element) => {
        observer.observe(element);
        // A browser only lets a touch be kept from scrolling where a listener stood before it began.
        element.addEventListener('touchmove', () => undefined, { passive: false });
      }}
      class="flex min-h-0 grow flex-col"
    >
      <VirtualList
        label="Pages"
        count={Math.ceil(cards().length / columns())}
        rowHeight={ROW_HEIGHT}
        onRange={(first, end) => setRows([first, end])}
        handle={(handle) => (list = handle)}
        attributes={{
          role: 'listbox',
          'aria-multiselectable': true,
          get 'aria-activedescendant'() {
            return cursorRow() >= rows()[0] && cursorRow() < rows()[1] ? `${id}-${props.board.cursor()}` : undefined;
          },
          onKeyDown(event) {
            if (actByKey(props.board, event, columns(), Math.max(1, Math.floor(size().height / ROW_HEIGHT))))
              event.preventDefault();
          },
        }}
      >
        {(row) => (
          <div class="grid h-full" style={{ 'grid-template-columns': `repeat(${columns()}, minmax(0, 1fr))` }}>
            <Index each={cards().slice(row * columns(), (row + 1) * columns())}>
              {(card, column) => <Cell card={card()} index={row * columns() + column} />}
            </Index>
          </div>
        )}
      </VirtualList>
      <Show when={drag()}>
        {(at) => (
          <div
            class="pointer-events-none fixed z-10 rounded-md border bg-surface px-2 py-1 text-xs font-medium whitespace-nowrap"
            style={{ left: `${at().x + 12}px`, top: `${at().y - 40}px` }}
          >
            {plural(props.board.selected().size, 'page')}
          </div>
        )}
      </Show>
    </div>
  );
}
