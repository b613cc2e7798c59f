import { onCleanup } from 'solid-js';
import { coalesce } from '~/storage/coalesce';
import { drafts, MOST_DRAFT_BYTES } from '~/storage/drafts';
import { giveWayToWork, isSizeableFile } from '../jobs/pause';
import { type Bag, type Fields, initialValues, packValues, unpackValues } from './packing';

export interface Draft {
  /** The page's state when it was last open, which is there at once. */
  remembered: Bag | undefined;
  /** Another tab has written the draft since this one did. */
  isOutdated: () => boolean;
  read: () => Promise<Bag>;
  save: () => void;
}

/** The page whose draft it is. Its functions must not track. */
interface Owner {
  values: () => Bag;
  holdsSecret: () => boolean;
  report: (problem: string) => void;
}

const MOST_FILE_WAIT_MS = 1000;

/** Each tool's last state while the app is open, with what a draft leaves out: large files and secrets. */
const inMemory = new Map<string, Bag>();
const outdated = new Set<string>();
drafts.subscribe((toolId, isFromAnotherTab) => isFromAnotherTab && outdated.add(toolId));

/** A tool's state as it lasts between visits: whole in memory, and on the disk without what may not be stored. */
export function createDraft(toolId: string, fields: Fields, { values, holdsSecret, report }: Owner): Draft {
  /** Part of the draft could not be read, and the next write would be the end of it. */
  let isDamaged = false;
  /** The state that this page last got onto the disk. */
  let written: Bag | undefined;

  function pack(): Promise<Bag | undefined> {
    const clearance = { isDraft: true, input: !holdsSecret(), secrets: false, mostBytes: MOST_DRAFT_BYTES };
    // A file that can no longer be read is reported by the work on it, and the last draft stays.
    return packValues(fields, values(), clearance).catch(() => undefined);
  }

  const write = coalesce(async () => {
    if (Object.values(values()).some(isSizeableFile)) await giveWayToWork(MOST_FILE_WAIT_MS);
    const state = values();
    const packed = await pack();
    if (!packed) return;
    if (isDamaged) isDamaged = !(await drafts.setAside(toolId));
    if (await drafts.put(toolId, packed)) written = state;
  });

  /** The last keystrokes may be waiting for an earlier write, and a closing tab would never get to them. */
  function flush() {
    if (!written || written === values() || outdated.has(toolId)) return;
    void pack().then((packed) => packed && drafts.leaveBehind(toolId, packed));
  }
  addEventListener('pagehide', flush);
  onCleanup(() => removeEventListener('pagehide', flush));

  function reportDamage(problem: string) {
    isDamaged = true;
    report(`${problem} It is kept, and a backup includes it.`);
  }

  return {
    remembered: inMemory.get(toolId),
    isOutdated: () => outdated.has(toolId),
    async read() {
      const kept = inMemory.get(toolId);
      if (kept && !outdated.has(toolId)) return kept;
      const stored = unpackValues(fields, (await drafts.get(toolId)) ?? {}, reportDamage);
      const draft = { ...initialValues(fields), ...kept, ...stored };
      if (outdated.delete(toolId) && kept) inMemory.set(toolId, draft);
      return draft;
    },
    save() {
      inMemory.set(toolId, values());
      outdated.delete(toolId);
      write();
    },
  };
}
