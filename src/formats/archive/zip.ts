import { downloadZip } from 'client-zip';
import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';

/** client-zip turns to Zip64 for size alone. With more entries its count wraps, and readers call the archive damaged. */
const MOST_ENTRIES = 65_535;

export interface ZipEntry {
  /** May hold folders, separated by `/`. */
  name: string;
  content: string | Blob;
}

/** Names that stay inside the archive's folder, and differ even on a file system that ignores case. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    const parts = name.split(/[\\/]/).filter((part) => !/^\.{0,2}$/.test(part));
    const path = parts.join('/') || 'file';
    let distinct = path;
    for (let copy = 2; taken.has(distinct.toLowerCase()); copy++) {
      distinct = path.replace(/(?<=[^/])(\.[^./]+)?$/, (extension) => ` (${copy})${extension}`);
    }
    taken.add(distinct.toLowerCase());
    return distinct;
  });
}

export async function zip(entries: readonly ZipEntry[]): Promise<Blob> {
  if (entries.length > MOST_ENTRIES) {
    const [count, most] = [formatCount(entries.length), formatCount(MOST_ENTRIES)];
    throw new OperationError(`There are ${count} files, and a ZIP holds at most ${most}. Take fewer at a time.`);
  }
  const names = distinctNames(entries.map(({ name }) => name));
  return downloadZip(entries.map(({ content }, index) => ({ name: names[index] ?? '', input: content }))).blob();
}
