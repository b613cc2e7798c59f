import { type Bytes, decodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';

export const BLOCK_BYTES = 512;

export function damagedTar(fault: string): OperationError {
  return new OperationError(`The tar archive is damaged: ${fault}.`);
}

export function untilZero(bytes: Bytes): Bytes {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

/** Octal digits, or base 256 where the first bit is set. NaN if it is neither. */
export function numberAt(block: Bytes, start: number, length: number): number {
  const field = block.subarray(start, start + length);
  const [first = 0] = field;
  if (first & 0x80) return field.subarray(1).reduce((value, byte) => value * 256 + byte, (first << 25) >> 25);
  const digits = String.fromCharCode(...untilZero(field)).trim();
  return /^[0-7]*$/.test(digits) ? Number.parseInt(`0${digits}`, 8) : NaN;
}

/** The checksum is all that the oldest headers can be known by. Some writers summed signed bytes. */
export function isTarHeader(block: Bytes): boolean {
  if (block.length < BLOCK_BYTES) return false;
  let [sum, high] = [0, 0];
  for (let at = 0; at < BLOCK_BYTES; at++) {
    const byte = at >= 148 && at < 156 ? 0x20 : (block[at] ?? 0);
    sum += byte;
    high += byte >> 7;
  }
  const stated = numberAt(block, 148, 8);
  return stated === sum || (stated === sum - high * 256 && stated > 0);
}

/** POSIX's ustar header. GNU's has other fields in place of the prefix, and star's has a shorter prefix. */
export function parseHeader(block: Bytes) {
  const textAt = (start: number, length: number) => untilZero(block.subarray(start, start + length));
  const isPosix = decodeUtf8(textAt(257, 6)) === 'ustar';
  const prefix = textAt(345, isPosix ? (decodeUtf8(textAt(508, 4)) === 'tar' ? 131 : 155) : 0);
  return {
    name: prefix.length > 0 ? Uint8Array.of(...prefix, 0x2f, ...textAt(0, 100)) : textAt(0, 100),
    mode: numberAt(block, 100, 8) & 0o7777,
    size: numberAt(block, 124, 12),
    seconds: numberAt(block, 136, 12),
    flag: String.fromCharCode(block[156] || 0x30),
    target: textAt(157, 100),
  };
}

/** A PAX header's records, in order: `<length> <key>=<value>\n`. */
export function parseRecords(body: Bytes): [key: string, value: Bytes][] {
  const records: [string, Bytes][] = [];
  for (let at = 0; at < body.length && body[at] !== 0;) {
    const space = body.indexOf(0x20, at);
    const equals = body.indexOf(0x3d, space);
    const end = at + Number(decodeUtf8(body.subarray(at, space)));
    if (space < 0 || !(equals > space && end > equals) || body[end - 1] !== 0x0a) {
      throw damagedTar('an extended header cannot be read');
    }
    records.push([decodeUtf8(body.subarray(space + 1, equals)), body.subarray(equals + 1, end - 1)]);
    at = end;
  }
  return records;
}
