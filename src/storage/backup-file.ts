import { OperationError } from '~/engine/errors';
import { isRecord } from '~/engine/steps';
import type { Entry } from './database';

const FORMAT = 'toolroll-backup';
const VERSION = 1;

/** Kinds with one record for each name or tool, of which a second copy would mean nothing. */
const SINGLE_KINDS = ['setting', 'favorite', 'recent', 'draft', 'history'];

/** Records are written as they are stored, each with its own version, so a backup needs no migration of its own. */
export function writeBackup(entries: readonly Entry[], now: Date): string {
  const file = { format: FORMAT, version: VERSION, createdAt: now.toISOString(), records: Object.fromEntries(entries) };
  return `${JSON.stringify(file, null, 2)}\n`;
}

export function readBackup(text: string): Entry[] {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    throw new OperationError('This is not a Toolroll backup, or it was cut short: it is not valid JSON.');
  }
  if (!isRecord(file) || file.format !== FORMAT || typeof file.version !== 'number') {
    throw new OperationError('This is not a Toolroll backup. Choose a file made with “Export backup”.');
  }
  if (file.version > VERSION) {
    throw new OperationError(
      `This backup is of version ${file.version}, from a newer Toolroll. Update, then import it.`,
    );
  }
  if (!isRecord(file.records) || Object.keys(file.records).some((key) => !/^[a-z-]+\/./.test(key))) {
    throw new OperationError('This backup is damaged: its records are not in the expected form.');
  }
  return Object.entries(file.records);
}

export interface Merge {
  additions: Entry[];
  /** Items that differ from the ones here and were added beside them. */
  copies: number;
  /** Settings and drafts that differ from the ones here, which stay. */
  kept: number;
}

const contentOf = (record: unknown) => JSON.stringify(isRecord(record) && 'value' in record ? record.value : record);

/** What to add so that nothing here is overwritten. Importing the same backup twice adds nothing the second time. */
export function planMerge(existing: ReadonlyMap<string, unknown>, incoming: readonly Entry[]): Merge {
  const merge: Merge = { additions: [], copies: 0, kept: 0 };
  const known = new Map(existing);

  for (const [key, record] of incoming) {
    const differs = (name: string) => known.has(name) && contentOf(known.get(name)) !== contentOf(record);
    if (differs(key) && SINGLE_KINDS.some((kind) => key.startsWith(`${kind}/`))) {
      merge.kept++;
      continue;
    }

    let target = key;
    for (let copy = 2; differs(target); copy++) target = `${key}-${copy}`;
    if (known.has(target)) continue;
    known.set(target, record);
    merge.additions.push([target, record]);
    if (target !== key) merge.copies++;
  }
  return merge;
}
