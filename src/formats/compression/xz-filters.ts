import { type Bytes, type ByteStream, concatBytes } from '~/engine/bytes';
import { viewOf } from './byte-reader';

/** The filters that are refused. */
export const FILTER_NAMES = new Map([
  [5, 'for PowerPC code'],
  [6, 'for IA-64 code'],
  [7, 'for ARM code'],
  [8, 'for ARM Thumb code'],
  [9, 'for SPARC code'],
  [10, 'for ARM64 code'],
  [11, 'for RISC-V code'],
]);

const DELTA = 3;
const X86 = 4;

async function* undoDelta(stream: ByteStream, distance: number): ByteStream {
  let before: Bytes = new Uint8Array(distance);
  for await (const chunk of stream) {
    const bytes = concatBytes([before, chunk]);
    for (let at = distance; at < bytes.length; at++) bytes[at] = (bytes[at] ?? 0) + (bytes[at - distance] ?? 0);
    before = bytes.subarray(-distance);
    yield bytes.subarray(distance);
  }
}

const isSign = (byte: number) => byte === 0 || byte === 0xff;

/** The filter makes the targets of CALL and JMP absolute. */
async function* undoX86(stream: ByteStream, start: number): ByteStream {
  let held: Bytes = new Uint8Array();
  let position = start;
  let lastOpcode = -Infinity;
  /** Bit n: an opcode n + 1 bytes back was left as it was, so this one may be part of its operand. */
  let skipped = 0;

  for await (const chunk of stream) {
    const bytes = concatBytes([held, chunk]);
    const view = viewOf(bytes);
    let at = 0;
    for (; at + 4 < bytes.length; at++) {
      if ((view.getUint8(at) & 0xfe) !== 0xe8) continue;
      const gap = position + at - lastOpcode;
      skipped = gap > 3 ? 0 : (skipped << (gap - 1)) & 7;
      lastOpcode = position + at;
      const back = 32 - Math.clz32(skipped);
      const isDoubtful = skipped !== 0 && ((skipped & (skipped - 1)) !== 0 || isSign(view.getUint8(at + 4 - back)));
      if (isDoubtful || !isSign(view.getUint8(at + 4))) {
        skipped = (skipped << 1) | 1;
        continue;
      }

      const next = position + at + 5;
      let target = (view.getInt32(at + 1, true) - next) | 0;
      if (skipped !== 0 && isSign((target >>> (24 - back * 8)) & 0xff)) {
        target = ((target ^ (-1 >>> (back * 8))) - next) | 0;
      }
      view.setInt32(at + 1, (target << 7) >> 7, true);
      at += 4;
    }
    position += at;
    held = bytes.subarray(at);
    yield bytes.subarray(0, at);
  }
  yield held;
}

/** "The .xz File Format", sections 5.3.2 and 5.3.3. Nothing, if the filter is not supported. */
export function undoFilter(stream: ByteStream, id: number, settings: Bytes): ByteStream | undefined {
  if (id === DELTA) return undoDelta(stream, (settings[0] ?? 0) + 1);
  return id === X86 ? undoX86(stream, settings.length === 4 ? viewOf(settings).getUint32(0, true) : 0) : undefined;
}
