import { decodeUtf8 } from '~/engine/bytes';
import { wholeCharacters } from '~/engine/utf8';
import { formatSize } from '~/engine/wording';
import { hexPair } from '~/formats/hex/hex';
import { isFault, type Outline, type Place, seek } from './outline';
import { likelyText, numberReadings, packedReadings, type Reading, textOf } from './readings';
import type { Field } from './schema/types';
import { GROUP, LEN, type Wire } from './wire';
import { spellScalar } from './writing';

const WIRE_NAMES = ['a varint', 'a 64-bit value', 'length-delimited', 'a group', '', 'a 32-bit value'];

/** How much of a value stands in a row, and in the details of one. */
export const IN_ROW = { bytes: 16, text: 200, values: 24 };
export const IN_DETAIL = { bytes: 256, text: 4000, values: 200 };
type Extent = typeof IN_ROW;

export interface Row {
  depth: number;
  /** Within its message. */
  offset: number;
  size: number;
  /** In hex: the tag, the length, and the start of the rest. */
  bytes: [tag: string, length: string, content: string];
  number?: number;
  name?: string;
  type: string;
  value: string;
  /** Why it cannot be read, or how it differs from the schema. */
  problem?: string;
  /** What else it can be, where the schema does not say. */
  others: Reading[];
  isOpen?: boolean;
}

const spaced = (bytes: Uint8Array, most: number) =>
  Array.from(bytes.subarray(0, most), hexPair).join(' ') + (bytes.length > most ? ' …' : '');

const listed = (values: string[], most: number) =>
  `[${values.slice(0, most).join(', ')}${values.length > most ? ', …' : ''}]`;

function quoted(content: Uint8Array, most: number): string {
  if (content.length <= most) return JSON.stringify(decodeUtf8(content));
  return `${JSON.stringify(decodeUtf8(content.subarray(0, wholeCharacters(content.subarray(0, most)))))}…`;
}

function knownValue(wire: Wire, field: Field, extent: Extent): string {
  const { start, end } = wire;
  if (field.message) return start === end ? '{}' : formatSize(end - start);
  if (field.typeName === 'string') return quoted(wire.content(), extent.text);
  if (!field.scalar) return formatSize(end - start);
  if (wire.type !== LEN) return spellScalar(wire, field);
  const values: string[] = [];
  for (let at = start; at < end && values.length <= extent.values; at = wire.next) {
    if (!wire.value(field.scalar.wireType, at, end)) break;
    values.push(spellScalar(wire, field));
  }
  return listed(values, extent.values);
}

/** Likeliest first. A long value is judged by its start, since rows are made while the list scrolls. */
function unknownReadings(wire: Wire, isMessage: boolean, extent: Extent): Reading[] {
  const { type, start, end } = wire;
  if (type === GROUP) return [['group', formatSize(end - start)]];
  if (type !== LEN) return numberReadings(wire);
  const content = wire.content();
  const head = content.length > IN_DETAIL.text ? content.subarray(0, IN_DETAIL.text) : undefined;
  const isText = textOf(head ? head.subarray(0, wholeCharacters(head)) : content) !== undefined;
  const text: Reading[] = isText ? [['text', quoted(content, extent.text)]] : [];
  const size = formatSize(end - start);
  const main: Reading[] = isMessage ? [['message', size], ...text] : isText ? text : [['bytes', size]];
  if (extent === IN_ROW && isMessage)
    return head || likelyText(wire, start, end) === undefined ? main.slice(0, 1) : main;
  if (extent === IN_ROW && (isText || head)) return main;
  const packed = packedReadings(wire, start, end, extent.values + 1);
  return [...main, ...packed.map(([name, values]): Reading => [name, listed(values, extent.values)])];
}

function problemOf(declared: Field | undefined, wire: Wire): string {
  if (!declared) return 'Not in the schema';
  if (declared.wireType === undefined) return `${declared.typeName} is not defined`;
  return `The schema has ${declared.typeName}, but this is ${WIRE_NAMES[wire.type]}`;
}

export function rowAt(outline: Outline, place: Place, extent: Extent): Row {
  const { branch, index } = place;
  const { wire, depth } = branch;
  const contents = outline.contentsOf(place);
  const offset = branch.offsets[index] ?? 0;
  const base = { depth, offset, others: [], isOpen: contents && outline.isOpen(place) };
  if (!wire || isFault(place)) {
    const rest = wire?.bytes.subarray(offset, branch.end) ?? outline.messages[index] ?? new Uint8Array();
    const name = wire ? undefined : `Message ${index + 1}`;
    const bytes: Row['bytes'] = ['', '', spaced(rest, extent.bytes)];
    return { ...base, size: rest.length, bytes, name, type: '', value: formatSize(rest.length), problem: branch.fault };
  }

  const field = seek(wire, place);
  const { number, start, next } = wire;
  const afterTag = branch.packed ? offset : wire.afterTag;
  const part = (from: number, to: number) => spaced(wire.bytes.subarray(from, to), extent.bytes);
  const bytes: Row['bytes'] = [part(offset, afterTag), part(afterTag, start), part(start, next)];
  const row = { ...base, size: next - offset, bytes };
  if (field && branch.packed) return { ...row, name: `[${index}]`, type: '', value: spellScalar(wire, field) };
  if (field) {
    const type = field.scalar && wire.type === LEN ? `packed ${field.typeName}` : field.typeName;
    return { ...row, number, name: field.name, type, value: knownValue(wire, field, extent) };
  }
  const declared = branch.type?.fields.get(number);
  const problem = branch.type && problemOf(declared, wire);
  const [[type, value] = ['', ''], ...others] = unknownReadings(wire, contents !== undefined, extent);
  return { ...row, number, name: declared?.name, type, value, problem, others };
}
