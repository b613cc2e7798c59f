import { type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { type Container, latin1, readNumber, writeNumber } from './container';

/** The chunks that decide how the picture looks. */
const KEPT = new Set('IHDR PLTE IDAT IEND tRNS gAMA cHRM sRGB iCCP cICP sBIT pHYs acTL fcTL fdAT'.split(' '));

/** The primaries 1 and the transfer function 13 of ITU-T H.273. */
const SRGB_CODES = 0x010d;

/** PNG specification, section 5.5. It runs over one short block, so a table would gain nothing. */
function crc32(bytes: Bytes): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

export function readPng(bytes: Bytes): Container {
  const container: Container = { size: { width: readNumber(bytes, 16, 4), height: readNumber(bytes, 20, 4) } };
  const kept: Bytes[] = [];

  for (let start = 8, end; start + 8 <= bytes.length; start = end) {
    end = start + 12 + readNumber(bytes, start, 4);
    const name = latin1(bytes, start + 4, 4);
    if (KEPT.has(name)) kept.push(bytes.subarray(start, end));
    if (name === 'eXIf') container.exif ??= bytes.subarray(start + 8, end - 4);
    container.hasOtherMetadata ||= /^[tzi].Xt$/.test(name);
    container.hasProfile ||= name === 'iCCP' || (name === 'cICP' && readNumber(bytes, start + 8, 2) !== SRGB_CODES);
    container.isAnimated ||= name === 'acTL' && readNumber(bytes, start + 8, 4) > 1;
    if (name === 'IEND') break;
  }

  container.rewrite = (exif) => {
    const body = exif && concatBytes([encodeUtf8('eXIf'), exif]);
    const added = body ? [writeNumber(body.length - 4, 4), body, writeNumber(crc32(body), 4)] : [];
    return new Blob([bytes.subarray(0, 8), ...kept.slice(0, 1), ...added, ...kept.slice(1)], { type: 'image/png' });
  };
  return container;
}
