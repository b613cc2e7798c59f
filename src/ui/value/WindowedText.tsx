import { createEffect, createSignal, onCleanup, Show, untrack } from 'solid-js';
import { readBlob } from '~/engine/bytes';
import type { Position } from '~/engine/errors';
import type { Format } from '~/engine/formats';
import { BLOCK_BYTES, readRows, ROW_BYTES, type RowIndex, ROWS_PER_BLOCK } from '~/workers/row-index';
import { engine, pool } from '~/workers/tasks';
import { createTokenizer, Tokens } from '../editor/Code';
import { VirtualList, type VirtualListHandle } from '../lists/VirtualList';
import { createBlocks } from './create-blocks';

/** Indexing reads the whole text, so unless the user scrolls, it waits until no other work is running. */
const IDLE_CHECK_MS = 400;

interface WindowedTextProps {
  blob: Blob;
  label: string;
  format?: Format;
  /** Marked, and scrolled to. */
  error?: Position;
}

/** Read-only UTF-8 text of any size, of which only the part on screen is read. Key it to show another blob. */
export function WindowedText(props: WindowedTextProps) {
  const blob = untrack(() => props.blob);
  const [index, setIndex] = createSignal<RowIndex>();
  const tokenizer = createTokenizer(() => props.format);
  let list: VirtualListHandle | undefined;
  let range = { first: 0, end: 0 };

  function readBlock(block: number) {
    const offset = block === 0 ? 0 : index()?.offsets[block];
    if (offset === undefined) return undefined;
    const line = index()?.lines[block] ?? 1;
    return readBlob(blob.slice(offset, offset + BLOCK_BYTES)).then((bytes) => readRows(bytes, line));
  }
  const blockOf = (row: number) => Math.floor(row / ROWS_PER_BLOCK);
  const blocks = createBlocks(readBlock);
  const showRange = () => blocks.show(blockOf(range.first), blockOf(range.end));

  let indexing: AbortController | undefined;
  async function startIndexing() {
    if (indexing) return;
    clearInterval(timer);
    indexing = new AbortController();
    setIndex(await engine.indexText(blob, { signal: indexing.signal }).catch(() => undefined));
    showRange();
  }
  const timer = setInterval(() => pool.isIdle && void startIndexing(), IDLE_CHECK_MS);
  onCleanup(() => {
    clearInterval(timer);
    indexing?.abort();
  });

  async function reveal({ line, column }: Position, { lines }: RowIndex) {
    const block = Math.max(
      0,
      lines.findLastIndex((start) => Math.abs(start) < line || start === line),
    );
    const found = (await readBlock(block))?.findIndex((row) => row.line === line) ?? -1;
    const row = block * ROWS_PER_BLOCK + (found === -1 ? ROWS_PER_BLOCK : found);
    list?.scrollTo(row + Math.floor((column - 1) / ROW_BYTES), 'center');
  }
  createEffect(() => {
    const known = index();
    if (props.error && known) void reveal(props.error, known);
  });

  const gutterWidth = () => `${String(Math.abs(index()?.lines.at(-1) ?? 999)).length + 3}ch`;

  return (
    <VirtualList
      label={props.label}
      class="code my-2"
      wide
      count={index()?.rows ?? Math.ceil(blob.size / ROW_BYTES)}
      rowHeight={20}
      handle={(handle) => (list = handle)}
      onRange={(first, end) => {
        range = { first, end };
        if (first > 0) void startIndexing();
        showRange();
      }}
    >
      {(row) => (
        <Show when={blocks.get(blockOf(row))?.[row % ROWS_PER_BLOCK]}>
          {(shown) => (
            <div
              class="flex gap-3 pr-3 whitespace-pre"
              classList={{ 'bg-danger/10': shown().line === props.error?.line }}
            >
              <span
                aria-hidden="true"
                class="text-right text-[11px] text-faint select-none"
                style={{ width: gutterWidth() }}
              >
                {shown().continues ? '' : shown().line}
              </span>
              <span data-row>
                <Tokens text={shown().text} tokenizer={tokenizer()} />
              </span>
            </div>
          )}
        </Show>
      )}
    </VirtualList>
  );
}
