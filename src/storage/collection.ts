import { isRecord } from '~/engine/steps';
import { leaveBehind, onChange, readEntries, reportStorageProblem, transact, type Entry } from './database';

export interface Saved<T> {
  id: string;
  value: T;
  /** Milliseconds since 1970. */
  updatedAt: number;
}

/** One kind of saved item, each in a record of its own. Writes resolve to whether they reached the disk. */
export interface Collection<T> {
  get(id: string): Promise<T | undefined>;
  /** Newest first. */
  list(): Promise<Saved<T>[]>;
  put(id: string, value: T): Promise<boolean>;
  /** For a closing page. The next page to start stores it, unless the item has changed since. */
  leaveBehind(id: string, value: T): void;
  /** Changes an item in one transaction, so that another tab's edit is seen first. `undefined` deletes it. */
  update(id: string, change: (current: T | undefined) => T | undefined): Promise<boolean>;
  remove(id: string): Promise<boolean>;
  /** Keeps a copy of an item that could not be read in full, where only a backup will find it. */
  setAside(id: string): Promise<boolean>;
  /** Hears the id of each item that any tab changes. Returns the way to stop. */
  subscribe(listener: (id: string, isFromAnotherTab?: boolean) => void): () => void;
}

interface Definition<T> {
  kind: string;
  version: number;
  /** Checks a stored value of this version or an earlier one, and migrates it. Throws if it is damaged. */
  parse: (value: unknown, version: number) => T;
}

/** An id for a new item. `crypto.randomUUID` is missing on plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
}

/** Values must be plain JSON, so that a backup can hold them. */
export function defineCollection<T>({ kind, version, parse }: Definition<T>): Collection<T> {
  const prefix = `${kind}/`;
  const isNewer = (record: unknown) => isRecord(record) && Number(record.version) > version;
  const asideOf = (id: string, record: unknown): Entry => [`damaged/${prefix}${id}/${Date.now()}`, record];

  function open(id: string, record: unknown): Saved<T> | undefined {
    if (record === undefined) return undefined;
    if (isNewer(record)) {
      reportStorageProblem(`A saved ${kind} comes from a newer Toolroll, so it is left as it is. Update to use it.`);
      return undefined;
    }
    try {
      if (!isRecord(record) || typeof record.version !== 'number') throw new TypeError('No version');
      return { id, value: parse(record.value, record.version), updatedAt: Number(record.updatedAt) || 0 };
    } catch {
      reportStorageProblem(`A saved ${kind} is damaged and was not opened. It is kept, and a backup includes it.`);
      return undefined;
    }
  }

  async function update(id: string, change: (current: T | undefined) => T | undefined): Promise<boolean> {
    let isRefused = false;
    // Taken now, so that a write that is slow to start does not pass for newer than what a closing page left behind.
    const updatedAt = Date.now();
    const isWritten = await transact(prefix + id, (record) => {
      const current = open(id, record);
      isRefused = isNewer(record);
      if (isRefused) return [];
      const value = change(current?.value);
      const entries: Entry[] = [[prefix + id, value === undefined ? undefined : { version, updatedAt, value }]];
      if (record !== undefined && !current) entries.push(asideOf(id, record));
      return entries;
    });
    return isWritten && !isRefused;
  }

  return {
    get: async (id) => open(id, (await readEntries(prefix + id, true))[0]?.[1])?.value,
    list: async () =>
      (await readEntries(prefix))
        .flatMap(([key, record]) => open(key.slice(prefix.length), record) ?? [])
        .sort((a, b) => b.updatedAt - a.updatedAt),
    put: (id, value) => update(id, () => value),
    leaveBehind: (id, value) => leaveBehind(prefix + id, { version, updatedAt: Date.now(), value }),
    update,
    remove: (id) => update(id, () => undefined),
    setAside: (id) => transact(prefix + id, (record) => [asideOf(id, record)]),
    subscribe: (listener) =>
      onChange(
        (key, isFromAnotherTab) => key.startsWith(prefix) && listener(key.slice(prefix.length), isFromAnotherTab),
      ),
  };
}
