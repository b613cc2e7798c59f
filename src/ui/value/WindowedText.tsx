import SearchIcon from 'lucide-solid/icons/search';
import { createEffect, createSignal, onCleanup, Show, untrack } from 'solid-js';
import { decodeUtf8, encodeUtf8, readBlob } from '~/engine/bytes';
import type { Position } from '~/engine/errors';
import type { Format } from '~/engine/formats';
import type { Hit } from '~/workers/find-text';
import { BLOCK_BYTES, readRows, type Row, ROW_BYTES, type RowIndex, ROWS_PER_BLOCK } from '~/workers/row-index';
import { engine, pool } from '~/workers/tasks';
import { IconButton } from '../controls/Button';
import { createTokenizer, Tokens } from '../editor/Code';
import { VirtualList, type VirtualListHandle } from '../lists/VirtualList';
import { createBlocks } from './create-blocks';
import { FindBar } from './FindBar';

/** Indexing reads the whole text, so unless the user scrolls, it waits until no other work is running. */
const IDLE_CHECK_MS = 400;

interface WindowedTextProps {
  blob: Blob;
  label: string;
  format?: Format;
  /** Marked, and scrolled to. */
  error?: Position;
}

/** A row's text before, in and after a hit, or nothing if the hit lies elsewhere. */
function around(hit: Hit | undefined, row: Row): string[] | undefined {
  if (!hit || hit.end <= row.start || hit.start > row.start + ROW_BYTES + 3) return undefined;
  const bytes = encodeUtf8(row.text);
  const cuts = [0, Math.max(0, hit.start - row.start), hit.end - row.start, bytes.length];
  const parts = [0, 1, 2].map((part) => decodeUtf8(bytes.subarray(cuts[part], cuts[part + 1])));
  return parts[1] ? parts : undefined;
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
    return readBlob(blob.slice(offset, offset + BLOCK_BYTES)).then((bytes) => readRows(bytes, line, offset));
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

  const [isFinding, setFinding] = createSignal(false);
  const [hit, setHit] = createSignal<Hit>();
  let findField: HTMLInputElement | undefined;
  let frame: HTMLDivElement | undefined;
  function find() {
    void startIndexing();
    setFinding(true);
    findField?.focus();
    findField?.select();
  }
  async function revealHit(found: Hit, { offsets }: RowIndex) {
    const block = offsets.findLastIndex((offset) => offset <= found.start);
    const row = (await readBlock(block))?.findLastIndex(({ start }) => start <= found.start) ?? 0;
    if (untrack(hit) === found) list?.scrollTo(block * ROWS_PER_BLOCK + row, 'center');
  }
  createEffect(() => {
    const [found, known] = [hit(), index()];
    if (found && known) void revealHit(found, known);
  });

  /** The list scrolls only up and down, and a hit may lie to the side. Each is brought into view once. */
  let revealed: Hit | undefined;
  function revealSideways(mark: HTMLElement) {
    createEffect(() => {
      if (revealed !== hit()) requestAnimationFrame(() => mark.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
      revealed = hit();
    });
  }

  const gutterWidth = () => `${String(Math.abs(index()?.lines.at(-1) ?? 999)).length + 3}ch`;

  return (
    <div
      ref={(element) => (frame = element)}
      class="relative flex min-h-0 grow flex-col"
      onKeyDown={(event) => {
        if (event.key !== 'f' || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        find();
      }}
    >
      <Show
        when={isFinding()}
        fallback={
          <IconButton class="absolute top-1 right-4 z-10 bg-surface" icon={SearchIcon} label="Find" onClick={find} />
        }
      >
        <FindBar
          blob={blob}
          field={(input) => (findField = input)}
          start={() => blocks.get(blockOf(range.first))?.[range.first % ROWS_PER_BLOCK]?.start ?? 0}
          onHit={setHit}
          onClose={() => {
            setFinding(false);
            frame?.querySelector<HTMLElement>('[tabindex]')?.focus();
          }}
        />
      </Show>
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
                  <Show when={around(hit(), shown())} fallback={<Tokens text={shown().text} tokenizer={tokenizer()} />}>
                    {(parts) => (
                      <>
                        {parts()[0]}
                        <mark ref={revealSideways} class="rounded-sm bg-warning/30 text-ink">
                          {parts()[1]}
                        </mark>
                        {parts()[2]}
                      </>
                    )}
                  </Show>
                </span>
              </div>
            )}
          </Show>
        )}
      </VirtualList>
    </div>
  );
}
