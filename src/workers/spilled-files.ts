import type { Spilled } from './protocol';
import { RESULTS, resultsFolder } from './results-folder';

// The page's account of the results that its workers wrote to disk. A file stays while anything has a claim on it.

/** The result before is on screen for a moment more, and a worker that was ended takes a moment to let go. */
const REMOVE_AFTER_MS = 1000;

const lockOf = (tab: string) => `toolroll-${RESULTS}-${tab}`;

interface Entry extends Spilled {
  claims: number;
}

const files = new Map<string, Entry>();
let tab: string | undefined;
let page: { mayStore: () => boolean; closed: AbortSignal } | undefined;

async function remove(name: string): Promise<void> {
  if (files.get(name)?.claims !== 0) return;
  files.delete(name);
  // What cannot be removed now goes with the tab's folder.
  await resultsFolder(tab)
    .then((folder) => folder.removeEntry(name))
    .catch(() => undefined);
}

function release(entries: Entry[]): void {
  for (const entry of entries) {
    if (--entry.claims === 0) setTimeout(() => void remove(entry.name), REMOVE_AFTER_MS);
  }
}

/** Lets the open tool's tasks write to disk while `mayStore` is true. It gives what to call when the page closes. */
export function spillForPage(mayStore: () => boolean): () => void {
  const closing = new AbortController();
  const opened = (page = { mayStore, closed: closing.signal });
  return () => {
    closing.abort();
    if (page === opened) page = undefined;
  };
}

export interface Spilling {
  tab: string;
  onFile(file: Spilled): void;
  /** Gives up the task's files before their time, as when it has failed. */
  discard(): void;
}

/** For a task that starts now. Its files last until the page closes, or until the signal aborts if that is sooner. */
export function startSpilling(until?: AbortSignal): Spilling | undefined {
  if (!page || !page.mayStore() || !isSecureContext) return undefined;
  if (tab === undefined) {
    // The lock ends with the tab, which tells a later one that the folder is left over.
    void navigator.locks.request(lockOf((tab = crypto.randomUUID())), () => new Promise(() => undefined));
  }
  const { closed } = page;
  const own: Entry[] = [];
  const discard = () => release(own.splice(0));
  return {
    tab,
    discard,
    onFile(file) {
      const known = files.get(file.name);
      if (known) return void Object.assign(known, file);
      const entry = { ...file, claims: 1 };
      files.set(file.name, entry);
      own.push(entry);
      for (const signal of [closed, until]) signal?.addEventListener('abort', discard, { once: true });
    },
  };
}

const holders = new FinalizationRegistry(release);
const held = new WeakSet<Blob>();

/**
 * Keeps on disk what a blob may be made from, for as long as the blob is in use or for a given time. A blob does not say what that is, so
 * it is the file of its size or, if it `mayBePart` of one, any.
 */
export function holdSpilled(value: unknown, mayBePart = false, forMs?: number): void {
  if (Array.isArray(value) && value[0] instanceof Blob) value.forEach((item) => holdSpilled(item, mayBePart));
  if (!(value instanceof Blob) || files.size === 0 || held.has(value)) return;
  const same = [...files.values()].filter(({ size }) => size === value.size);
  const entries = same.length === 0 && mayBePart ? [...files.values()] : same;
  if (entries.length === 0) return;
  for (const entry of entries) entry.claims++;
  held.add(value);
  if (forMs === undefined) holders.register(value, entries);
  else setTimeout(() => release(entries), forMs);
}

/** Removes the folders of tabs that have closed, or with `all` every tab's. */
export async function removeLeftOvers(all = false): Promise<void> {
  try {
    const results = await resultsFolder();
    for await (const name of results.keys()) {
      await navigator.locks.request(lockOf(name), { ifAvailable: true }, async (lock) => {
        if (lock || all) await results.removeEntry(name, { recursive: true });
      });
    }
  } catch {
    // Nothing was ever written, or this browser has no such file system.
  }
}
