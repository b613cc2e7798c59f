// What a value can be when no schema says.
import { decodeUtf8 } from '~/engine/bytes';
import { findInvalidUtf8, hasBinaryControls } from '~/engine/utf8';
import { spellAs } from './scalars';
import { I32, I64, LEN, VARINT, Wire } from './wire';

export type Reading = [type: string, value: string];

/** The number under the cursor in each type that gives another value. */
export function numberReadings(wire: Wire): Reading[] {
  const { type, low, high } = wire;
  const names =
    type === I32
      ? ['fixed32', 'sfixed32', 'float']
      : type === I64
        ? ['fixed64', 'sfixed64', 'double']
        : ['uint64', 'int64', ...(high === 0 ? ['int32'] : []), 'sint64', ...(high === 0 && low < 2 ? ['bool'] : [])];
  const readings = names.map((name): Reading => [name, spellAs(name, wire)]);
  return readings.filter(([, value], index) => index === 0 || value !== readings[0]?.[1]);
}

const PACKED = [
  ['uint64', VARINT],
  ['sint64', VARINT],
  ['fixed32', I32],
  ['float', I32],
  ['fixed64', I64],
  ['double', I64],
] as const;

/** The lists of numbers that fill a range exactly, each cut to `most` values. */
export function packedReadings(wire: Wire, start: number, end: number, most = Infinity): [string, string[]][] {
  return PACKED.flatMap(([name, type]): [string, string[]][] => {
    const values: string[] = [];
    for (let at = start; at < end; at = wire.next) {
      if (!wire.value(type, at, end)) return [];
      if (values.length < most) values.push(spellAs(name, wire));
    }
    return values.length > 0 ? [[`packed ${name}`, values]] : [];
  });
}

export function textOf(content: Uint8Array): string | undefined {
  return hasBinaryControls(content) || findInvalidUtf8(content) !== -1 ? undefined : decodeUtf8(content);
}

/**
 * For a range that is a valid message, the text that it more likely is. Short words often parse as numbers and groups,
 * while a length that fits by chance is rare, and so is a leading line feed, which is the tag of field 1.
 */
export function likelyText(wire: Wire, start: number, end: number): string | undefined {
  if ((wire.bytes[start] ?? 0) < 0x20) return undefined;
  const text = textOf(wire.bytes.subarray(start, end));
  if (text === undefined) return undefined;
  for (let at = start; at < end && wire.field(at, end); at = wire.next) if (wire.type !== LEN) return text;
  return undefined;
}

export const isMessage = (bytes: Wire['bytes']): boolean => new Wire(bytes).isMessage(0, bytes.length);
