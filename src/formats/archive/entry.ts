/** What an archive says of one of its members. */
export interface Entry {
  /** As stored, so it may be absolute, hold `..`, or repeat. Never a place to write to. A folder's ends in `/`. */
  path: string;
  /** Of the content, in bytes. */
  size: number;
  type: 'file' | 'folder' | 'symlink' | 'hardlink' | 'special';
  /** ISO 8601, with no `Z` where the archive keeps a local time. */
  modified?: string;
  /** Unix permissions. */
  mode?: number;
  /** Where a link in a tar points. A ZIP keeps that as the link's content. */
  target?: string;
  /** What the content takes up in a ZIP. */
  packedSize?: number;
  compression?: string;
  encryption?: string;
}

/** What macOS adds beside each file. */
export const isResourceFork = ({ path }: Entry) => /(^|\/)(__MACOSX\/|\._)/.test(path);

/** The name that an entry has as a file of its own. */
export const fileNameOf = ({ path }: Entry) =>
  path.split(/[\\/]/).findLast((part) => !/^\.{0,2}$/.test(part)) ?? 'file';

export function isoSeconds(unixSeconds: number): string | undefined {
  const date = new Date(Math.floor(unixSeconds) * 1000);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace('.000', '');
}
