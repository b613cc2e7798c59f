import type { SchemaElement } from 'hyparquet';
import { damaged, isCount } from './faults';

/** A level must fit a byte. */
const MOST_DEPTH = 250;

/** A place in the schema. A field without children is a column in the file. */
export interface Field {
  element: SchemaElement;
  children: Field[];
  path: string[];
  /** The definition level from which the field is present. */
  definition: number;
  /** How many repeated fields lead to it, itself included. */
  repetition: number;
}

/** The footer lists the tree's fields depth first. */
export function buildSchema(elements: readonly SchemaElement[]): Field {
  let next = 0;

  function build(parent?: Field): Field {
    const element = elements[next++];
    if (!element || typeof element.name !== 'string' || !isCount(element.num_children ?? 0, elements.length)) {
      throw damaged('its schema is incomplete');
    }
    const field: Field = { element, children: [], path: [], definition: 0, repetition: 0 };
    if (parent) {
      if (!(element.type ?? element.num_children)) throw damaged('a field has no type');
      if (parent.path.length >= MOST_DEPTH) throw damaged(`its schema nests past ${MOST_DEPTH} levels`);
      // As pyarrow reads a field that does not say.
      element.repetition_type ??= 'REQUIRED';
      field.path = [...parent.path, element.name];
      field.definition = parent.definition + Number(element.repetition_type !== 'REQUIRED');
      field.repetition = parent.repetition + Number(element.repetition_type === 'REPEATED');
    }
    for (let left = element.num_children ?? 0; left > 0; left--) field.children.push(build(field));
    return field;
  }

  const root = build();
  if (next < elements.length) throw damaged('its schema has fields that belong nowhere');
  return root;
}

export function leavesOf(field: Field): Field[] {
  return field.children.length === 0 ? [field] : field.children.flatMap(leavesOf);
}
