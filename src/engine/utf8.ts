import { host } from '#host';

/**
 * The offset of the first byte that is not part of well-formed UTF-8 (Unicode table 3-7), or -1.
 * `TextDecoder` can only answer this by building the string, which costs time and caps the size.
 */
export function findInvalidUtf8(bytes: Uint8Array): number {
  return host.isUtf8?.(bytes) ? -1 : scanUtf8(bytes, 0);
}

/** As `findInvalidUtf8`, from an offset, and at no more cost than the bytes that it passes. */
export function scanUtf8(bytes: Uint8Array, start: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = bytes.length;
  let index = start;

  while (index < end) {
    while (index + 8 <= end && ((view.getInt32(index, true) | view.getInt32(index + 4, true)) & 0x80808080) === 0) {
      index += 8;
    }
    while (index < end && view.getUint8(index) < 0x80 && (++index & 7) !== 0);
    if (index === end) break;

    const lead = view.getUint8(index);
    if (lead < 0x80) continue;
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0xc2 || lead > 0xf4 || index + length > end) return index;

    const second = view.getUint8(index + 1);
    const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    if (second < lowest || second > highest) return index;
    for (let next = 2; next < length; next++) if ((view.getUint8(index + next) & 0xc0) !== 0x80) return index;
    index += length;
  }
  return -1;
}

/** The length of the bytes without a last character that is cut short. */
export function wholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Whether the start of a value can be shown as text: UTF-8, with no control characters that text does not use. */
export function looksLikeText(head: Uint8Array, isWhole = true): boolean {
  const invalid = findInvalidUtf8(head);
  const isCutCharacter = !isWhole && invalid >= head.length - 3;
  return (invalid === -1 || isCutCharacter) && !hasBinaryControls(head);
}

/** Tab, line feed, vertical tab, form feed, carriage return and escape all occur in text. */
export function hasBinaryControls(bytes: Uint8Array): boolean {
  return bytes.some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x20 && byte !== 0x1b));
}
