import { createEffect, createSignal, For, onCleanup, Show } from 'solid-js';
import { createObjectUrl } from '~/ui/files/create-object-url';
import { VirtualList } from '~/ui/lists/VirtualList';
import type { PdfDocument } from './create-document';

interface PageGridProps {
  pdf: PdfDocument;
  included: ReadonlySet<number>;
  shown: number | undefined;
  onShow: (number: number) => void;
  onToggle: (number: number) => void;
}

const CELL_WIDTH = 116;

function Cell(props: PageGridProps & { number: number }) {
  const url = createObjectUrl(() => props.pdf.thumbnailOf(props.number));
  const isIncluded = () => props.included.has(props.number);
  return (
    <div class="flex min-w-0 flex-col items-center pt-2">
      <button
        type="button"
        aria-label={`Show page ${props.number}`}
        aria-current={props.shown === props.number}
        class="flex h-36 w-full cursor-pointer items-center justify-center rounded-md p-1.5 hover:bg-raised"
        classList={{ 'bg-accent/12 ring ring-accent': props.shown === props.number, 'opacity-40': !isIncluded() }}
        onClick={() => props.onShow(props.number)}
      >
        <Show when={url()} fallback={<span class="h-full w-22 rounded-sm bg-hover" />}>
          <img src={url()} alt="" class="max-h-full max-w-full rounded-sm border border-line-strong" />
        </Show>
      </button>
      <label class="flex h-7 cursor-pointer items-center gap-1.5 px-2 text-xs tabular-nums">
        <input
          type="checkbox"
          aria-label={`Include page ${props.number}`}
          checked={isIncluded()}
          disabled={isIncluded() && props.included.size === 1}
          onChange={() => props.onToggle(props.number)}
        />
        {props.number}
      </label>
    </div>
  );
}

/** Thumbnails in as many columns as fit. Only the rows on screen are drawn. */
export function PageGrid(props: PageGridProps) {
  const [columns, setColumns] = createSignal(2);
  const observer = new ResizeObserver(([entry]) =>
    setColumns(Math.max(1, Math.floor((entry?.contentRect.width ?? 0) / CELL_WIDTH))),
  );
  onCleanup(() => observer.disconnect());

  const pagesIn = (first: number, end: number) =>
    Array.from({ length: (end - first) * columns() }, (_, cell) => first * columns() + cell + 1).filter(
      (number) => number <= props.pdf.count(),
    );
  const [rows, setRows] = createSignal<[first: number, end: number]>([0, 0]);
  createEffect(() => props.pdf.setVisible(pagesIn(...rows())));

  return (
    <div ref={(element) => observer.observe(element)} class="flex min-h-0 grow flex-col">
      <VirtualList
        label="Page thumbnails"
        count={Math.ceil(props.pdf.count() / columns())}
        rowHeight={180}
        onRange={(first, end) => setRows([first, end])}
      >
        {(row) => (
          <div class="grid gap-1 px-2" style={{ 'grid-template-columns': `repeat(${columns()}, minmax(0, 1fr))` }}>
            <For each={pagesIn(row, row + 1)}>{(number) => <Cell {...props} number={number} />}</For>
          </div>
        )}
      </VirtualList>
    </div>
  );
}
