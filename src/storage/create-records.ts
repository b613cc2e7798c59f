import { type Accessor, createSignal, getOwner, onCleanup } from 'solid-js';
import { coalesce } from './coalesce';
import type { Collection, Saved } from './collection';

/** A collection's items, newest first, kept current across tabs. Empty until IndexedDB answers. */
export function createRecords<T>(collection: Collection<T>): Accessor<Saved<T>[]> {
  const [records, setRecords] = createSignal<Saved<T>[]>([]);
  const refresh = coalesce(async () => setRecords(await collection.list()));

  refresh();
  const stop = collection.subscribe(refresh);
  if (getOwner()) onCleanup(stop);
  return records;
}
