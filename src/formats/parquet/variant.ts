// VariantShredding.md of the Parquet format: a variant's common parts may have typed columns of their own.
import { encodeBase64 } from '../base64/base64';
import type { RichData, RichObject } from '../data/rich-data';
import { damaged } from './faults';
import { type Assembly, optional, type Read, repeated } from './presence';
import type { Field } from './schema';
import { BASE64 } from './values';
import { readNames, readVariant, type VariantReading } from './variant-encoding';

/** Gives nothing where the value is missing, which is not the same as null. */
type ReadPart = Read<RichData | undefined>;

const childOf = ({ children }: Field, name: string) => children.find(({ element }) => element.name === name);

function typedValue(field: Field, reading: VariantReading, assembly: Assembly): Read {
  const [entry] = field.children;
  if (!entry) {
    const column = assembly.columnOf(field);
    return () => column.take();
  }
  if (entry.element.repetition_type === 'REPEATED') {
    const readItem = part(entry.children[0] ?? entry, reading, assembly);
    return repeated(entry, () => readItem() ?? null, assembly);
  }
  const members = field.children.map((child) => [child.element.name, part(child, reading, assembly)] as const);
  return () => {
    const object: RichObject = new Map();
    for (const [name, read] of members) {
      const value = read();
      if (value !== undefined) object.set(name, value);
    }
    return object;
  };
}

function joined(field: Field, reading: VariantReading, assembly: Assembly): ReadPart {
  const [encoded, typed] = [childOf(field, 'value'), childOf(field, 'typed_value')];
  if (!encoded && !typed) throw damaged('a variant has no column for its value');
  const decode = (leaf: Field) => () => readVariant(assembly.columnOf(leaf).takeBytes(), reading);
  const readEncoded = encoded && optional(encoded, decode(encoded), undefined, assembly);
  const readTyped = typed && optional(typed, typedValue(typed, reading, assembly), undefined, assembly);
  return () => {
    const [rest, known] = [readEncoded?.(), readTyped?.()];
    if (rest === undefined || known === undefined) return known ?? rest;
    if (rest instanceof Map && known instanceof Map) return new Map([...known, ...rest, ...known]);
    throw damaged('a variant has two values');
  };
}

function part(field: Field, reading: VariantReading, assembly: Assembly): ReadPart {
  return optional(field, joined(field, reading, assembly), undefined, assembly);
}

/** Reads a variant that is known to be there. */
export function variant(field: Field, assembly: Assembly): Read {
  const metadata = childOf(field, 'metadata');
  if (!metadata) throw damaged('a variant has no column for its names');
  const column = assembly.columnOf(metadata);
  const reading: VariantReading = {
    names: [],
    binary(bytes) {
      assembly.lose(field, BASE64);
      return encodeBase64(bytes);
    },
  };
  const read = joined(field, reading, assembly);
  let last: Uint8Array | undefined;
  return () => {
    const bytes = column.takeBytes();
    if (bytes !== last) reading.names = readNames((last = bytes));
    return read() ?? null;
  };
}
