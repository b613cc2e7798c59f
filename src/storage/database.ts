import { clear, createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { createSignal } from 'solid-js';
import { messageOf } from '~/engine/errors';
import { isRecord } from '~/engine/steps';
import { clearTabNotes, readFlag, writeFlag } from './local-flags';

/** Keys are `<kind>/<id>`. */
export type Entry = [key: string, record: unknown];

/** What one transaction writes: a record for each key, or `undefined` to delete it. */
type Change = (current: unknown) => Entry[];

type Listener = (key: string, isFromAnotherTab?: boolean) => void;

type Message = { changed: string } | { isPrivate: boolean } | { forgotten: true };

/** Some browsers leave `indexedDB.open` unanswered when storage is blocked. */
const OPEN_TIMEOUT_MS = 4000;

const records = createStore('toolroll', 'records');
let opened: Promise<unknown> | undefined;

function open(): Promise<unknown> {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('it does not answer')), OPEN_TIMEOUT_MS);
    // An answer that comes late still makes storage usable from then on.
    records('readonly', () => resolve((opened = Promise.resolve()))).catch(reject);
  });
}

const store: UseStore = async (mode, use) => {
  await (opened ??= open());
  return records(mode, use);
};

const channel = new BroadcastChannel('toolroll');
const listeners = new Set<Listener>();

/** Changes that IndexedDB did not take, or was not given in private mode. They last as long as the page. */
const unsaved = new Map<string, unknown>();
let isForgotten = false;

const [problem, setProblem] = createSignal<string>();
const [isPrivate, setPrivate] = createSignal(readFlag('private') === 'on');

/** Why something is not saved, or nothing when all is well. */
export const storageProblem = problem;
export const reportStorageProblem = setProblem;
export const isPrivateMode = isPrivate;
/** Whether a reload would lose more than the list of recent tools. */
export const hasUnsavedRecords = () => [...unsaved.keys()].some((key) => !key.startsWith('recent/'));

const tell = (message: Message) => channel.postMessage(message);

channel.addEventListener('message', ({ data }: MessageEvent<Message>) => {
  if ('changed' in data) {
    // What another tab has since stored must be seen, or the next write here would overwrite it.
    unsaved.delete(data.changed);
    listeners.forEach((listener) => listener(data.changed, true));
  }
  if ('isPrivate' in data) setPrivate(data.isPrivate);
  if ('forgotten' in data) restart();
});

function explain(error: unknown): string {
  return error instanceof DOMException && error.name === 'QuotaExceededError'
    ? 'The browser’s storage is full. Changes last until this tab closes.'
    : `The browser’s storage is blocked or failing (${messageOf(error)}). Changes last until this tab closes.`;
}

/** Reads the records whose keys start with `prefix`, or the one whose key it is. */
export async function readEntries(prefix: string, isExact = false): Promise<Entry[]> {
  const matches = (key: string) => (isExact ? key === prefix : key.startsWith(prefix));
  const found = new Map<string, unknown>();
  try {
    const range = isExact ? prefix : IDBKeyRange.bound(prefix, `${prefix}\uffff`);
    const [keys, values] = await store('readonly', (table) =>
      Promise.all([promisifyRequest(table.getAllKeys(range)), promisifyRequest<unknown[]>(table.getAll(range))]),
    );
    keys.forEach((key, index) => typeof key === 'string' && found.set(key, values[index]));
  } catch (error) {
    setProblem(explain(error));
  }
  for (const [key, record] of unsaved) if (matches(key)) found.set(key, record);
  return [...found].filter(([, record]) => record !== undefined);
}

function commit(key: string, change: Change): Promise<Entry[]> {
  return store('readwrite', async (table) => {
    const done = promisifyRequest(table.transaction);
    done.catch(() => undefined);
    const stored = await promisifyRequest<unknown>(table.get(key));
    const entries = change(unsaved.has(key) ? unsaved.get(key) : stored);
    for (const [name, record] of entries) {
      if (record === undefined) table.delete(name);
      else table.put(record, name);
    }
    table.transaction.commit();
    await done;
    return entries;
  });
}

/** Reads a record and writes what `change` makes of it, in one transaction. Resolves to whether it reached the disk. */
export async function transact(key: string, change: Change): Promise<boolean> {
  if (isForgotten) return false;
  let written: Entry[] | undefined;
  try {
    if (!isPrivate()) written = await commit(key, change);
  } catch (error) {
    setProblem(explain(error));
  }

  let entries = written;
  if (entries) {
    const wasUnsaved = entries.filter(([name]) => unsaved.delete(name)).length > 0;
    if (wasUnsaved && unsaved.size === 0) setProblem(undefined);
    entries.forEach(([name]) => tell({ changed: name }));
  } else {
    const stored = (await readEntries(key, true))[0]?.[1];
    entries = change(unsaved.has(key) ? unsaved.get(key) : stored);
    entries.forEach(([name, record]) => unsaved.set(name, record));
  }
  entries.forEach(([name]) => listeners.forEach((listener) => listener(name)));
  return written !== undefined;
}

/** IndexedDB drops the writes of a closing page, so the record waits in `localStorage` for the next page to start. */
export function leaveBehind(key: string, record: unknown): void {
  if (!isForgotten && !isPrivate()) writeFlag('left-behind', JSON.stringify([key, record]));
}

async function collectLeftBehind(): Promise<void> {
  const left: unknown = JSON.parse(readFlag('left-behind') ?? 'null');
  if (!Array.isArray(left)) return;
  const key = String(left[0]);
  const record: unknown = left[1];
  const timeOf = (value: unknown) => (isRecord(value) ? Number(value.updatedAt) : 0);
  const isStored = await transact(key, (current) => (timeOf(current) > timeOf(record) ? [] : [[key, record]]));
  if (isStored) writeFlag('left-behind', undefined);
}
collectLeftBehind().catch(() => writeFlag('left-behind', undefined));

/** Adds records, all or none. It rejects if any of their keys is taken. */
export async function addEntries(entries: readonly Entry[]): Promise<void> {
  await store('readwrite', (table) => {
    for (const [key, record] of entries) table.add(record, key);
    return promisifyRequest(table.transaction);
  });
  for (const [key] of entries) {
    tell({ changed: key });
    listeners.forEach((listener) => listener(key));
  }
}

/** Hears of changes made by this tab and by others. Returns the way to stop. */
export function onChange(listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function restart(): void {
  isForgotten = true;
  clearTabNotes();
  location.reload();
}

/** Leaving private mode reloads the page, so that what was typed in it cannot be saved afterwards. */
export function setPrivateMode(on: boolean): void {
  writeFlag('private', on ? 'on' : undefined);
  setPrivate(on);
  tell(on ? { isPrivate: on } : { forgotten: true });
  if (!on) restart();
}

/** Deletes all that is saved, and reloads every tab so that none writes its copy back. */
export async function forgetEverything(): Promise<void> {
  await clear(store);
  writeFlag('theme', undefined);
  writeFlag('left-behind', undefined);
  tell({ forgotten: true });
  restart();
}
