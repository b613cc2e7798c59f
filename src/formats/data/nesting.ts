// Between nested data and the flat names that stand for it, such as `a.b`, `A__B` and `a[b]`.
import { OperationError } from '~/engine/errors';
import { limits } from '~/engine/limits';
import { TOO_DEEP } from '../text/text-fault';
import type { Losses } from './losses';
import type { Data, DataObject } from './model';
import { isScalar } from './rich-data';
import type { ValueBudget } from './value-budget';

/** An object with the keys 0, 1, 2… in order becomes a list, at any depth below this one. */
function restoreLists(object: DataObject): DataObject {
  for (const [key, value] of object) {
    if (!(value instanceof Map) || value.size === 0) continue;
    const isList = [...restoreLists(value).keys()].every((name, index) => name === String(index));
    if (isList) object.set(key, [...value.values()]);
  }
  return object;
}

/** Follows the keys down, making objects on the way. It gives nothing where another kind of value is in the way. */
function descend(root: DataObject, keys: readonly string[]): DataObject | undefined {
  let object = root;
  for (const key of keys) {
    if (!object.has(key)) object.set(key, new Map());
    const next = object.get(key);
    if (!(next instanceof Map)) return undefined;
    object = next;
  }
  return object;
}

/** Splits each key of an object into a path. A key whose path runs into another value stays as it is. */
export function nestKeys(flat: DataObject, split: (key: string) => string[], losses: Losses): DataObject {
  const nested: DataObject = new Map();
  for (const [key, value] of flat) {
    const path = split(key);
    // Half, because a section's name and a key inside it may each be split.
    if (path.length >= limits.nesting / 2) throw new OperationError(TOO_DEEP);
    // Plain keys hold their places from the start, so that a later one never finds its place taken.
    const isBlocked = path.length > 1 && flat.has(path[0] ?? '') && !(flat.get(path[0] ?? '') instanceof Map);
    const last = path.pop() ?? key;
    const parent = isBlocked ? undefined : descend(nested, path);
    const present = parent?.get(last);

    if (parent && present === undefined) parent.set(last, value);
    else if (present instanceof Map && value instanceof Map && [...value.keys()].every((name) => !present.has(name))) {
      for (const [name, item] of value) present.set(name, item);
    } else {
      let free = key;
      while (nested.has(free)) free += '_';
      nested.set(free, value);
      losses.within([free], () => losses.add('A name was not nested, because another value stands in its place'));
    }
  }
  return restoreLists(nested);
}

/** What parts the keys in a flat name, or a function that parts them. */
export type Separator = string | ((name: string) => string[]);

/** Nests the keys of each row or section, and those of an object itself, at a separator. */
export function nestAt(separator: Separator, data: Data, losses: Losses, budget: ValueBudget): Data {
  if (isScalar(data)) return data;
  const nest = (item: Data, key: string | number) =>
    losses.within([key], () => nestAt(separator, item, losses, budget));
  if (Array.isArray(data)) return data.map(nest);

  const split = (key: string) => {
    const path = typeof separator === 'string' ? key.split(separator) : separator(key);
    // Each part may become an object, and the flat data is held until all is done.
    budget.addValues(path.length);
    for (let level = 1; level < path.length; level++) budget.addCollection();
    return path.includes('') ? [key] : path;
  };
  return nestKeys(new Map(Array.from(data, ([key, item]) => [key, nest(item, key)])), split, losses);
}

/** For a format whose top level is always named values: the name that other data is put under. */
export function wrapperName(data: unknown, losses: Losses): string {
  const name = Array.isArray(data) ? 'items' : 'value';
  losses.add(`The top level must have names, so the data was put under "${name}"`);
  return name;
}
