import { host } from '#host';
import { toSeekable } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import { previewFile } from '~/engine/outcome';
import type { Config } from '~/engine/steps';
import { type Archive, openArchive } from '~/formats/archive/archive';
import { type Place, readContent } from '~/formats/archive/content';
import { type Entry, fileNameOf, isResourceFork } from '~/formats/archive/entry';
import { followHardLink, indexesOf, readEntry, type Wanted } from './extract';
import { openingOf } from './opening';
import { archiveExtract } from './operations';
import { type Arrangement, Tree, type TreeNode } from './tree';

export interface Row extends Pick<TreeNode, 'name' | 'depth' | 'size' | 'index' | 'isOpen'> {
  /** Absent for a folder. */
  entry?: Entry;
}

/** A file that is shown unasked is no larger than this, unless it is the only one. */
const MOST_UNASKED_BYTES = 20_000_000;
const MOST_KEPT_BYTES = 8_000_000;

// The listing stays here, in a worker of the page's own. Content is read in the pool, where it can be cancelled.
let opened: { file: Blob; archive: Archive; tree: Tree; unasked: number | undefined } | undefined;
let rows: TreeNode[] = [];
let isFlat = false;

function indexOf({ path, occurrence }: Omit<Wanted, 'password'>): number | undefined {
  const named = opened && path !== '' ? indexesOf(opened.archive.entries, path) : [];
  return named.at((occurrence ?? 0) - 1) ?? opened?.unasked;
}

export async function open({ file, config }: { file: Blob; config: Config }, context: Context) {
  [opened, rows] = [undefined, []];
  const options = resolveOptions(archiveExtract.options, config);
  const keeps = ({ size }: Entry) => size <= MOST_KEPT_BYTES;
  const archive = await openArchive(toSeekable(file), { ...openingOf(options), keeps }, context);
  const { entries, format } = archive;

  const files = entries.filter((entry) => entry.type === 'file' && !isResourceFork(entry));
  const first = files.find(({ size }) => files.length === 1 || size <= MOST_UNASKED_BYTES);
  const tree = new Tree(entries);
  opened = { file, archive, tree, unasked: first && entries.indexOf(first) };
  tree.reveal(indexOf(options));
  return {
    file,
    format,
    count: tree.files.length,
    size: entries.reduce((sum, { size }) => sum + size, 0),
    isEncrypted: entries.some(({ encryption }) => encryption),
  };
}

/** Gives the number of rows. */
export function arrange(arrangement: Arrangement): number {
  isFlat = arrangement.layout !== 'tree' || arrangement.query.trim() !== '';
  return (rows = opened?.tree.rows(arrangement) ?? []).length;
}

export function rowsBetween({ first, end }: { first: number; end: number }): Row[] {
  return rows.slice(first, end).map(({ name, depth, size, index, isOpen }) => {
    const entry = opened?.archive.entries[index ?? -1];
    return { size, index, isOpen, entry, ...(isFlat && entry ? { name: entry.path, depth: 0 } : { name, depth }) };
  });
}

/** It shows at the next `arrange`. */
export function toggleFolder(row: number): void {
  const folder = rows[row];
  if (folder?.children) folder.isOpen = !folder.isOpen;
}

/** These two give -1 where there is no such row. */
export const rowOfEntry = (index: number) => rows.findIndex((row) => row.index === index);
export const rowOfParent = (row: number) => rows.findIndex((other) => other === rows[row]?.parent);

/** The options that name an entry. */
export function nameEntry(index: number): Omit<Wanted, 'password'> {
  const entries = opened?.archive.entries ?? [];
  const path = entries[index]?.path ?? '';
  const twins = indexesOf(entries, path);
  return { path, occurrence: twins.length > 1 ? twins.indexOf(index) + 1 : undefined };
}

/** The entry that the options name, or else the first that is quick to show. */
export function choose(config: Config) {
  const index = indexOf(resolveOptions(archiveExtract.options, config));
  const entry = opened?.archive.entries[index ?? -1];
  return index === undefined || !entry
    ? undefined
    : { index, entry, name: fileNameOf(entry), config: nameEntry(index) };
}

/** Where a file's content is, or what a link holds. */
export async function locate(
  { index, password }: { index: number; password: string },
  context: Context,
): Promise<Place | Blob> {
  if (!opened) throw new Error('The archive is no longer open.');
  const { file, archive } = opened;
  const original = followHardLink(archive.entries, index);
  if (archive.entries[original]?.type === 'file') return archive.locate(original);
  return host.collectBlob(await readEntry(toSeekable(file), archive, original, password, context));
}

export async function read(
  request: { file: Blob; place: Place | Blob; name: string; password: string },
  context: Context,
) {
  const { file, place, name, password } = request;
  const content =
    place instanceof Blob
      ? place
      : await host.collectBlob(readContent(toSeekable(file), place, password, context.progress));
  return { file: new File([content], name), shown: await previewFile(content) };
}
