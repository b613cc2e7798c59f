import { type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { crc32 } from '../compression/crc32';
import { type Container, CUT_SHORT, type Extra, latin1, readNumber, TRAILER, writeNumber } from './container';

/** The chunks that decide how the picture looks. */
const KEPT = new Set(
  'IHDR PLTE IDAT IEND CgBI tRNS bKGD gAMA cHRM sRGB iCCP cICP mDCV cLLI mDCv cLLi sBIT pHYs acTL fcTL fdAT'.split(' '),
);

/** The primaries 1 and the transfer function 13 of ITU-T H.273. */
const SRGB_CODES = 0x010d;

const NAMES = new Map([
  ['eXIf', 'EXIF'],
  ['tIME', 'Time of last change'],
  ['caBX', 'Content credentials (JUMBF)'],
]);

function nameOf(chunk: string, body: Bytes): string {
  if (!/^[tzi].Xt$/.test(chunk)) return NAMES.get(chunk) ?? `${chunk} chunk`;
  return latin1(body, 0, 18) === 'XML:com.adobe.xmp\0' ? 'XMP' : 'Text';
}

export function readPng(bytes: Bytes): Container {
  const extras: Extra[] = [];
  const size = { width: readNumber(bytes, 16, 4), height: readNumber(bytes, 20, 4) };
  const container: Container = { size, extras };
  const kept: Bytes[] = [];
  let end = 8;
  let isEnded = false;

  for (let start = end; start + 8 <= bytes.length && !isEnded; start = end) {
    end = start + 12 + readNumber(bytes, start, 4);
    const [name, body] = [latin1(bytes, start + 4, 4), bytes.subarray(start + 8, end - 4)];
    if (end > bytes.length) container.fault ??= CUT_SHORT;
    else if (crc32(bytes.subarray(start + 4, end - 4)) !== readNumber(bytes, end - 4, 4)) {
      container.fault ??= `the chunk at byte ${start} does not match its checksum`;
    }

    if (KEPT.has(name)) kept.push(bytes.subarray(start, end));
    else if (/^[a-z]/.test(name)) extras.push({ name: nameOf(name, body), body });
    else container.fault ??= `the picture needs an unknown chunk at byte ${start}`;
    if (name === 'eXIf') container.exif ??= body.subarray(latin1(body, 0, 4) === 'Exif' ? 6 : 0);
    container.hasOtherMetadata ||= /^[tzi].Xt$/.test(name);
    container.hasProfile ||= name === 'iCCP' || (name === 'cICP' && readNumber(bytes, start + 8, 2) !== SRGB_CODES);
    container.isAnimated ||= name === 'acTL' && readNumber(bytes, start + 8, 4) > 1;
    isEnded = name === 'IEND';
  }
  if (!isEnded) container.fault ??= CUT_SHORT;
  else if (end < bytes.length) extras.push({ name: TRAILER, body: bytes.subarray(end) });

  container.rewrite = (exif) => {
    const body = exif && concatBytes([encodeUtf8('eXIf'), exif]);
    const added = body ? [writeNumber(body.length - 4, 4), body, writeNumber(crc32(body), 4)] : [];
    return new Blob([bytes.subarray(0, 8), ...kept.slice(0, 1), ...added, ...kept.slice(1)], { type: 'image/png' });
  };
  return container;
}
