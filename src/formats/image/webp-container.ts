// RFC 9649, section 2.
import { type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { type Container, CUT_SHORT, type Extra, latin1, readNumber, TRAILER, writeNumber } from './container';
import type { Size } from './raster';

const KEPT = new Set(['ICCP', 'ANIM', 'ANMF', 'ALPH', 'VP8 ', 'VP8L']);
const FLAG = { animation: 0x02, xmp: 0x04, exif: 0x08, alpha: 0x10, profile: 0x20 };

const little = (bytes: Bytes, start: number, length: number) => readNumber(bytes, start, length, 'little');

function chunk(name: string, body: Bytes): Bytes {
  return concatBytes([encodeUtf8(name), writeNumber(body.length, 4, 'little'), body, new Uint8Array(body.length % 2)]);
}

/** The first chunk holds the size, in a layout of its own for each of the three kinds of file. */
function readHeader(bytes: Bytes): { size: Size; flags: number; isExtended?: boolean } {
  const name = latin1(bytes, 12, 4);
  if (name === 'VP8X') {
    const size = { width: little(bytes, 24, 3) + 1, height: little(bytes, 27, 3) + 1 };
    return { size, flags: little(bytes, 20, 1) & ~(FLAG.exif | FLAG.xmp), isExtended: true };
  }
  if (name === 'VP8L') {
    const bits = little(bytes, 21, 4);
    const size = { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1 };
    return { size, flags: (bits >>> 28) & 1 ? FLAG.alpha : 0 };
  }
  return { size: { width: little(bytes, 26, 2) & 0x3fff, height: little(bytes, 28, 2) & 0x3fff }, flags: 0 };
}

export function readWebp(bytes: Bytes): Container {
  const { size, flags, isExtended } = readHeader(bytes);
  const container: Container = { size, isAnimated: !!(flags & FLAG.animation), hasProfile: !!(flags & FLAG.profile) };
  const kept: Bytes[] = [];
  const extras: Extra[] = (container.extras = []);
  const last = 8 + little(bytes, 4, 4);
  if (last > bytes.length) container.fault = CUT_SHORT;
  let hasPicture = false;

  for (let start = 12, end; start + 8 <= Math.min(last, bytes.length); start = end) {
    const [name, length] = [latin1(bytes, start, 4), little(bytes, start + 4, 4)];
    end = start + 8 + length + (length % 2);
    const body = bytes.subarray(start + 8, start + 8 + length);
    if (start + 8 + length > last) container.fault ??= `the chunk at byte ${start} runs past the end`;
    hasPicture ||= /^(VP8[ L]|ANMF)$/.test(name);
    if (KEPT.has(name)) kept.push(chunk(name, body));
    else if (name !== 'VP8X') extras.push({ name: /^(EXIF|XMP )$/.test(name) ? name.trim() : `${name} chunk`, body });
    // Some writers copy JPEG's segment name along with the block.
    if (name === 'EXIF') container.exif ??= body.subarray(latin1(body, 0, 4) === 'Exif' ? 6 : 0);
    container.hasOtherMetadata ||= name === 'XMP ';
  }
  if (!hasPicture) container.fault ??= 'it holds no picture';
  if (last < bytes.length) extras.push({ name: TRAILER, body: bytes.subarray(last) });

  container.rewrite = (exif) => {
    const sides = [size.width, size.height].map((side) => writeNumber(side - 1, 3, 'little'));
    const header = chunk('VP8X', concatBytes([writeNumber(flags | (exif ? FLAG.exif : 0), 4, 'little'), ...sides]));
    const chunks = exif ? [header, ...kept, chunk('EXIF', exif)] : isExtended ? [header, ...kept] : kept;
    const body = new Blob(['WEBP', ...chunks]);
    return new Blob(['RIFF', writeNumber(body.size, 4, 'little'), body], { type: 'image/webp' });
  };
  return container;
}
