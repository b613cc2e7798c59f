// The LZ4 block format. hyparquet-compressors pads a block that is cut short with zeros, and brings 90 kB of other codecs.
import { readerOf, takeBytes } from './encodings';
import { damaged } from './faults';

const SHORTEST_MATCH = 4;
const HADOOP_HEADER_BYTES = 8;

/** Fills `output` exactly. */
export function expandBlock(block: Uint8Array, output: Uint8Array): void {
  const reader = readerOf(block);
  const nextByte = () => reader.view.getUint8(reader.offset++);
  function length(nibble: number): number {
    let total = nibble;
    for (let more = nibble === 15 ? 255 : 0; more === 255;) total += more = nextByte();
    return total;
  }

  let filled = 0;
  for (;;) {
    const token = nextByte();
    const literals = takeBytes(reader, length(token >> 4));
    output.set(literals, filled);
    filled += literals.length;
    if (reader.offset === block.length) break;

    const distance = nextByte() | (nextByte() << 8);
    const end = filled + length(token & 15) + SHORTEST_MATCH;
    if (distance === 0 || distance > filled || end > output.length) throw damaged('an LZ4 block points outside itself');
    for (; filled < end; filled++) output[filled] = output[filled - distance] ?? 0;
  }
  if (filled !== output.length) throw damaged('an LZ4 block is cut short');
}

/** Hadoop puts both sizes before each block. Other writers gave a bare block the same codec's name. */
export function expandHadoop(bytes: Uint8Array, output: Uint8Array): void {
  const { view } = readerOf(bytes);
  const blocks: [block: Uint8Array, output: Uint8Array][] = [];
  let [read, filled] = [0, 0];
  while (read + HADOOP_HEADER_BYTES <= bytes.length) {
    const [size, packed] = [view.getUint32(read), view.getUint32(read + 4)];
    read += HADOOP_HEADER_BYTES;
    blocks.push([bytes.subarray(read, (read += packed)), output.subarray(filled, (filled += size))]);
  }
  if (read !== bytes.length || filled !== output.length) return expandBlock(bytes, output);
  for (const [block, part] of blocks) expandBlock(block, part);
}
