import { Show, untrack } from 'solid-js';
import { readBlob } from '~/engine/bytes';
import { createMediaQuery } from '../layout/create-media-query';
import { VirtualList } from '../lists/VirtualList';
import { createBlocks } from './create-blocks';

const BLOCK_BYTES = 4096;

const toHex = (byte: number) => byte.toString(16).padStart(2, '0');
const toPrintable = (byte: number) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·');

/** A hex dump of a blob of any size. The blob is read once: key it to show another. */
export function HexView(props: { blob: Blob; label: string }) {
  const blob = untrack(() => props.blob);
  const isRoomy = createMediaQuery('(width >= 96rem)');
  const width = () => (isRoomy() ? 16 : 8);
  const blockOf = (row: number) => Math.floor((row * width()) / BLOCK_BYTES);
  const blocks = createBlocks((block) => readBlob(blob.slice(block * BLOCK_BYTES, (block + 1) * BLOCK_BYTES)));

  function bytesOf(row: number): number[] | undefined {
    const start = (row * width()) % BLOCK_BYTES;
    const bytes = blocks.get(blockOf(row))?.subarray(start, start + width());
    return bytes && [...bytes];
  }

  return (
    <VirtualList
      label={`${props.label}, as a hex dump`}
      class="code my-2"
      wide
      count={Math.ceil(blob.size / width())}
      rowHeight={20}
      onRange={(first, end) => blocks.show(blockOf(first), blockOf(end))}
    >
      {(row) => (
        <Show when={bytesOf(row)}>
          {(bytes) => (
            <div class="flex gap-4 px-3 whitespace-pre">
              <span class="text-faint select-none">{(row * width()).toString(16).padStart(8, '0')}</span>
              <span>
                {bytes()
                  .map(toHex)
                  .join(' ')
                  .padEnd(width() * 3 - 1)}
              </span>
              <span class="text-teal">{bytes().map(toPrintable).join('')}</span>
            </div>
          )}
        </Show>
      )}
    </VirtualList>
  );
}
