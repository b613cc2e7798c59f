import { type Accessor, createSignal, getOwner, onCleanup } from 'solid-js';
import type { Collection, Saved } from './collection';

/** A collection's items, newest first, kept current across tabs. Empty until IndexedDB answers. */
export function createRecords<T>(collection: Collection<T>): Accessor<Saved<T>[]> {
  const [records, setRecords] = createSignal<Saved<T>[]>([]);
  let latest = 0;

  async function refresh() {
    const request = ++latest;
    const list = await collection.list();
    if (request === latest) setRecords(list);
  }

  void refresh();
  const stop = collection.subscribe(() => void refresh());
  if (getOwner()) onCleanup(stop);
  return records;
}
