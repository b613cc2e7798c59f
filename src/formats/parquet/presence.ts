// Whether a field is there, and how often, by its columns' levels.
import type { Fix } from '~/engine/errors';
import type { RichData } from '../data/rich-data';
import type { Column } from './column';
import { damaged } from './faults';
import { type Field, leavesOf } from './schema';

export type Read<Value = RichData> = () => Value;

export interface Assembly {
  columnOf: (leaf: Field) => Column;
  lose: (field: Field, what: string, fixes?: Fix[]) => void;
}

/** The first column tells whether the field is there. Where it is not, each column has one entry that says so. */
function presenceOf(field: Field, { columnOf }: Assembly): [first: Column, skip: () => void] {
  const columns = leavesOf(field).map(columnOf);
  const [first] = columns;
  if (!first) throw damaged('a field has no column');
  return [first, () => columns.forEach((column) => column.skip())];
}

export function repeated<Item>(field: Field, readItem: Read<Item>, assembly: Assembly): Read<Item[]> {
  const [first, skip] = presenceOf(field, assembly);
  return () => {
    const items: Item[] = [];
    if (first.definition < field.definition) skip();
    else {
      do items.push(readItem());
      while (first.repetition === field.repetition);
    }
    return items;
  };
}

export function optional<Value, Absent>(
  field: Field,
  read: Read<Value>,
  absent: Absent,
  assembly: Assembly,
): Read<Value | Absent> {
  if (field.element.repetition_type === 'REQUIRED') return read;
  const [first, skip] = presenceOf(field, assembly);
  return () => {
    if (first.definition >= field.definition) return read();
    skip();
    return absent;
  };
}
