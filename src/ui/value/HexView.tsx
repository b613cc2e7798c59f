import { createEffect, createSignal, Index, on, onCleanup, Show, untrack } from 'solid-js';
import { readBlob } from '~/engine/bytes';
import { hexPair } from '~/formats/hex/hex';
import type { Hit } from '~/workers/find-text';
import { VirtualList, type VirtualListHandle } from '../lists/VirtualList';
import { createBlocks } from './create-blocks';

const BLOCK_BYTES = 4096;
const ROW_HEIGHT = 20;
/** The pixels that a row of 16 bytes takes. */
const ROOMY_WIDTH = 625;

const toPrintable = (byte: number) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·');

interface HexViewProps {
  blob: Blob;
  label: string;
  /** The offset of the chosen byte, which a click and the keys move. It is kept in view. */
  cursor?: number;
  onCursor?: (offset: number) => void;
  marked?: Hit;
  element?: (element: HTMLElement) => void;
}

/** A hex dump of a blob of any size. The blob is read once: key it to show another. */
export function HexView(props: HexViewProps) {
  const blob = untrack(() => props.blob);
  const digits = Math.max(8, (blob.size - 1).toString(16).length);
  const [width, setWidth] = createSignal(8);
  const [list, setList] = createSignal<VirtualListHandle>();
  const blockOf = (row: number) => Math.floor((row * width()) / BLOCK_BYTES);
  const blocks = createBlocks((block) => readBlob(blob.slice(block * BLOCK_BYTES, (block + 1) * BLOCK_BYTES)));
  let pageRows = 1;

  function watch(element: HTMLElement) {
    const observer = new ResizeObserver(() => {
      pageRows = Math.max(1, Math.floor(element.clientHeight / ROW_HEIGHT) - 1);
      setWidth(element.offsetWidth >= ROOMY_WIDTH ? 16 : 8);
    });
    observer.observe(element);
    onCleanup(() => observer.disconnect());
  }

  function bytesOf(row: number): number[] | undefined {
    const start = (row * width()) % BLOCK_BYTES;
    const bytes = blocks.get(blockOf(row))?.subarray(start, start + width());
    return bytes && [...bytes];
  }

  function moveCursor(event: KeyboardEvent) {
    const { cursor } = props;
    if (cursor === undefined || event.altKey) return;
    const [row, isFar] = [width(), event.ctrlKey || event.metaKey];
    const rowStart = cursor - (cursor % row);
    const target = {
      ArrowLeft: cursor - 1,
      ArrowRight: cursor + 1,
      ArrowUp: cursor < row ? cursor : cursor - row,
      ArrowDown: cursor + row,
      PageUp: Math.max(cursor % row, cursor - row * pageRows),
      PageDown: cursor + row * pageRows,
      Home: isFar ? 0 : rowStart,
      End: isFar ? blob.size : rowStart + row - 1,
    }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    props.onCursor?.(Math.max(0, Math.min(blob.size - 1, target)));
  }

  createEffect(
    on([() => props.cursor, width, list], ([cursor], before) => {
      if (cursor === undefined) return;
      const isJump = Math.abs(cursor - (before?.[0] ?? 0)) > pageRows * width();
      list()?.scrollTo(Math.floor(cursor / width()), isJump ? 'center' : 'nearest');
    }),
  );

  const isMarked = (offset: number) => props.marked && offset >= props.marked.start && offset < props.marked.end;
  const Cells = (cells: { start: number; bytes: number[]; spell: (byte: number) => string; gap: string }) => (
    <Show when={props.onCursor} fallback={cells.bytes.map(cells.spell).join(cells.gap)}>
      <Index each={cells.bytes}>
        {(byte, index) => (
          <>
            {index > 0 && cells.gap}
            <span
              data-cursor={cells.start + index === props.cursor ? '' : undefined}
              class="rounded-xs data-cursor:bg-primary data-cursor:text-white data-cursor:outline data-cursor:outline-transparent"
              classList={{ 'bg-accent/25 text-ink': isMarked(cells.start + index) }}
              onClick={() => props.onCursor?.(cells.start + index)}
            >
              {cells.spell(byte())}
            </span>
          </>
        )}
      </Index>
    </Show>
  );

  return (
    <VirtualList
      label={`${props.label}, as a hex dump`}
      class="code my-2"
      wide
      count={Math.ceil(blob.size / width())}
      rowHeight={ROW_HEIGHT}
      onRange={(first, end) => blocks.show(blockOf(first), blockOf(end))}
      handle={(handle) => {
        watch(handle.element);
        props.element?.(handle.element);
        setList(handle);
      }}
      attributes={props.onCursor && { onKeyDown: moveCursor }}
    >
      {(row) => (
        <Show when={bytesOf(row)}>
          {(bytes) => (
            <div class="flex gap-4 px-3 whitespace-pre">
              <span class="text-faint select-none">{(row * width()).toString(16).padStart(digits, '0')}</span>
              <span style={{ width: `${width() * 3 - 1}ch` }}>
                <Cells start={row * width()} bytes={bytes()} spell={hexPair} gap=" " />
              </span>
              <span class="text-teal">
                <Cells start={row * width()} bytes={bytes()} spell={toPrintable} gap="" />
              </span>
            </div>
          )}
        </Show>
      )}
    </VirtualList>
  );
}
