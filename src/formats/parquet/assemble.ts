// Builds nested values from their columns' levels, by "Nested Types" in LogicalTypes.md of the Parquet format.
import { DUPLICATE_KEY } from '../data/losses';
import { isScalar, type RichData, type RichObject, Special } from '../data/rich-data';
import { spell, UniqueNames } from '../data/text-values';
import { type Assembly, optional, type Read, repeated } from './presence';
import type { Field } from './schema';
import { variant } from './variant';

const isRepeated = ({ element }: Field) => element.repetition_type === 'REPEATED';
const annotationOf = ({ element }: Field) => element.logical_type?.type ?? element.converted_type;

function list(field: Field, entry: Field, assembly: Assembly): Read {
  const [item, another] = entry.children;
  // Older writers left out the middle level, so that the repeated field is itself the item.
  const isNamedAsItem = entry.element.name === 'array' || entry.element.name === `${field.element.name}_tuple`;
  const isItem = !item || another || isRepeated(item) || isNamedAsItem;
  return repeated(entry, isItem ? present(entry, assembly) : fieldReader(item, assembly), assembly);
}

function keyText(key: RichData): string {
  return key instanceof Special ? key.text : isScalar(key) ? spell(key) : '';
}

function map(field: Field, entry: Field, assembly: Assembly): Read {
  const [key, value, another] = entry.children;
  if (key && !value) return repeated(entry, fieldReader(key, assembly), assembly);
  // A key that is itself nested has no place in an object.
  if (!key || !value || another || key.children.length > 0 || isRepeated(key)) {
    return repeated(entry, struct(entry, assembly), assembly);
  }

  const [readKey, readValue] = [fieldReader(key, assembly), fieldReader(value, assembly)];
  function readPair(): [string, RichData] {
    const name = readKey();
    if (typeof name !== 'string') assembly.lose(field, 'The keys of a map became text');
    return [keyText(name), readValue()];
  }
  const readPairs = repeated(entry, readPair, assembly);
  return () => {
    const pairs = readPairs();
    const object = new Map(pairs);
    if (object.size < pairs.length) assembly.lose(field, DUPLICATE_KEY);
    return object;
  };
}

export function namesOf({ children }: Field): string[] {
  const unique = new UniqueNames(new Set(children.map(({ element }) => element.name)));
  return children.map(({ element }) => unique.claim(element.name));
}

export function struct(field: Field, assembly: Assembly): Read<RichObject> {
  const names = namesOf(field);
  const members = field.children.map((child, index) => {
    const name = names[index] ?? '';
    if (name !== child.element.name) assembly.lose(child, 'A name is repeated, so the later one was numbered');
    return { name, read: fieldReader(child, assembly) };
  });
  return () => {
    const object: RichObject = new Map();
    for (const { name, read } of members) object.set(name, read());
    return object;
  };
}

/** Reads one value of a field that is known to be there. */
function present(field: Field, assembly: Assembly): Read {
  const [entry, another] = field.children;
  if (!entry) {
    const column = assembly.columnOf(field);
    return () => column.take();
  }
  if (annotationOf(field) === 'VARIANT') return variant(field, assembly);
  const annotation = !another && isRepeated(entry) ? annotationOf(field) : undefined;
  if (annotation === 'LIST') return list(field, entry, assembly);
  if (annotation === 'MAP' || annotation === 'MAP_KEY_VALUE') return map(field, entry, assembly);
  return struct(field, assembly);
}

function fieldReader(field: Field, assembly: Assembly): Read {
  const read = present(field, assembly);
  return isRepeated(field) ? repeated(field, read, assembly) : optional(field, read, null, assembly);
}
