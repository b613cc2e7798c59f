import { type Accessor, createSignal, onCleanup } from 'solid-js';
import { isRecord } from '~/engine/steps';
import { coalesce } from '~/storage/coalesce';
import { isPrivateMode } from '~/storage/database';
import { drafts, MOST_DRAFT_BYTES } from '~/storage/drafts';
import { takeTabNote, writeTabNote } from '~/storage/local-flags';
import { memoryOnlyTools } from '~/storage/memory-only';
import { giveWayToWork, isSizeableFile } from '../jobs/pause';
import { findSecrets } from './find-secrets';
import { type Bag, type Fields, initialValues, packValues, unpackValues } from './packing';
import { SecretGuard } from './secret-guard';

export interface Draft {
  /** The page's state when it was last open, which is there at once. */
  remembered: Bag | undefined;
  /** This tab's state before another tab wrote the draft, even if it has been reloaded since. */
  superseded: Bag | undefined;
  /** Another tab has written the draft while this page was open. */
  isOvertaken: Accessor<boolean>;
  /** Ends `isOvertaken` without a write, which would overtake the other tab in turn. */
  settle: () => void;
  /** A secret is being kept out of it. */
  isWithholding: Accessor<boolean>;
  /** Stores it with its secrets. */
  saveAnyway: () => Promise<void>;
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
const withholding = new Set<string>();
drafts.subscribe((toolId, isFromAnotherTab) => isFromAnotherTab && outdated.add(toolId));

/** A tool's state as it lasts between visits: whole in memory, and on the disk without what may not be stored. */
export function createDraft(toolId: string, fields: Fields, { values, holdsSecret, report }: Owner): Draft {
  /** Part of the draft could not be read, and the next write would be the end of it. */
  let isDamaged = false;
  /** The state that this page last got onto the disk. */
  let written: Bag | undefined;

  const stored = drafts.get(toolId).then((draft) => draft ?? {});
  /** What the disk holds from this tab. */
  let own = stored;
  let isClosing = false;
  const guard = new SecretGuard(stored, (packed) => findSecrets(packed, isClosing));
  const [isWithholding, setWithholding] = createSignal(withholding.has(toolId));
  const [isOvertaken, setOvertaken] = createSignal(false);
  const noteName = `superseded/${toolId}`;
  let hasOmitted = false;

  function pack(): Promise<Bag | undefined> {
    hasOmitted = false;
    const clearance = { isDraft: true, input: !holdsSecret(), secrets: false, mostBytes: MOST_DRAFT_BYTES };
    // A file that can no longer be read is reported by the work on it, and the last draft stays.
    return packValues(fields, values(), { ...clearance, onOmit: () => (hasOmitted = true) }).catch(() => undefined);
  }

  const write = coalesce(async () => {
    if (Object.values(values()).some(isSizeableFile)) await giveWayToWork(MOST_FILE_WAIT_MS);
    const state = values();
    const packed = await pack();
    if (!packed) return;
    const { draft, isWithheld } = await guard.screen(packed);
    // The search takes time, in which the tool may have been opened again and changed.
    if (inMemory.get(toolId) !== values()) return;
    withholding[setWithholding(isWithheld) ? 'add' : 'delete'](toolId);
    if (isDamaged) isDamaged = !(await drafts.setAside(toolId));
    if (await drafts.put(toolId, draft)) [written, own] = [state, Promise.resolve(draft)];
    if (!hasOmitted && !isWithheld && state === values()) memoryOnlyTools.delete(toolId);
  });

  onCleanup(
    drafts.subscribe((id, isFromAnotherTab) => {
      if (id !== toolId || !isFromAnotherTab) return;
      setOvertaken(true);
      if (!isPrivateMode()) void own.then((draft) => writeTabNote(noteName, JSON.stringify(draft)));
    }),
  );

  function settle() {
    takeTabNote(noteName);
    setOvertaken(false);
  }

  function takeSuperseded(): Bag | undefined {
    const note: unknown = JSON.parse(takeTabNote(noteName) ?? 'null');
    if (outdated.has(toolId) && inMemory.has(toolId)) return inMemory.get(toolId);
    if (!isRecord(note) || Object.keys(note).length === 0) return undefined;
    return { ...initialValues(fields), ...unpackValues(fields, note, () => undefined) };
  }

  /** The last keystrokes may be waiting for an earlier write, and a closing tab would never get to them. */
  function flush() {
    if (!written || written === values() || outdated.has(toolId)) return;
    isClosing = true;
    void pack()
      .then(async (packed) => packed && drafts.leaveBehind(toolId, (await guard.screen(packed)).draft))
      .finally(() => (isClosing = false));
  }
  addEventListener('pagehide', flush);
  onCleanup(() => removeEventListener('pagehide', flush));

  function reportDamage(problem: string) {
    isDamaged = true;
    report(`${problem} It is kept, and a backup includes it.`);
  }

  return {
    remembered: inMemory.get(toolId),
    superseded: takeSuperseded(),
    isOvertaken,
    settle,
    isWithholding,
    async saveAnyway() {
      guard.agreeTo((await pack()) ?? {});
      write();
    },
    async read() {
      const kept = inMemory.get(toolId);
      if (kept && !outdated.has(toolId)) return kept;
      const unpacked = unpackValues(
        fields,
        await (outdated.has(toolId) ? drafts.get(toolId).then((draft) => draft ?? {}) : stored),
        reportDamage,
      );
      const draft = { ...initialValues(fields), ...kept, ...unpacked };
      if (outdated.delete(toolId) && kept) inMemory.set(toolId, draft);
      return draft;
    },
    save() {
      inMemory.set(toolId, values());
      memoryOnlyTools.add(toolId);
      outdated.delete(toolId);
      settle();
      write();
    },
  };
}
