import { host } from '#host';
import { encodeUtf8, toSource } from '~/engine/bytes';
import { writeZip, type ZipSource } from './zip-writer';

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

/** A ZIP of results. They are stored as they are, since most are pictures. */
export function zip(entries: readonly ZipEntry[]): Promise<Blob> {
  const names = distinctNames(entries.map(({ name }) => name));
  const now = new Date();
  const sources = entries.map(({ content }, index): ZipSource => {
    const source = toSource(typeof content === 'string' ? encodeUtf8(content) : content);
    const modified = content instanceof File ? new Date(content.lastModified) : now;
    return { name: names[index] ?? '', content: source, size: source.size, modified, isStored: true };
  });
  return host.collectBlob(writeZip(sources));
}
