// Building a Compose file by dotted paths. Keys that users choose never pass through a path.
import { type Data, DataNumber, type DataObject } from '~/formats/data/model';

export function objectUnder(parent: DataObject, key: string): DataObject {
  const found = parent.get(key);
  const object = found instanceof Map ? found : new Map<string, Data>();
  parent.set(key, object);
  return object;
}

export const objectAt = (root: DataObject, path: string) => path.split('.').reduce(objectUnder, root);

function placeOf(root: DataObject, path: string): [DataObject, string] {
  const split = path.lastIndexOf('.');
  return [split < 0 ? root : objectAt(root, path.slice(0, split)), path.slice(split + 1)];
}

export function setAt(root: DataObject, path: string, value: Data): void {
  const [parent, key] = placeOf(root, path);
  parent.set(key, value);
}

export function addAt(root: DataObject, path: string, value: Data): void {
  const [parent, key] = placeOf(root, path);
  const list = parent.get(key);
  if (Array.isArray(list)) list.push(value);
  else parent.set(key, [value]);
}

export const objectOf = (fields: Record<string, Data>): DataObject => new Map(Object.entries(fields));

/** Other text, such as a variable, stays text, which Compose converts after it has interpolated. */
export function numeric(text: string): Data {
  return /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text) ? new DataNumber(text) : text;
}
