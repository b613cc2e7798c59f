import { type ByteStream, collectBytes, decodeUtf8, encodeUtf8, type Seekable, toSource } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { type Fix, OperationError } from '~/engine/errors';
import { formatCount, plural, quote } from '~/engine/wording';
import { type Archive, openArchive } from '~/formats/archive/archive';
import { readContent } from '~/formats/archive/content';
import type { Entry } from '~/formats/archive/entry';
import { openingOf, type OpeningOptions } from './opening';

export interface Wanted {
  path: string;
  occurrence: number | undefined;
  password: string;
}

const LONGEST_TARGET = 65_536;
const MOST_NAMED = 3;
const SHOWN_LETTERS = 120;

/** A path as it would be on disk. macOS stores accents apart from their letters. */
function plainPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.normalize().split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

const baseName = (path: string) => plainPath(path).split('/').at(-1)?.toLowerCase();
const opens = (path: string): Fix => ({ label: `Open ${quote(path)}`, config: { path, occurrence: undefined } });

export function indexesOf(entries: readonly Entry[], path: string): number[] {
  const matching = (isMatch: (entry: Entry) => boolean) =>
    entries.flatMap((entry, index) => (isMatch(entry) ? index : []));
  if (path === '') {
    const files = matching(({ type }) => type !== 'folder');
    return files.length === 1 ? files : [];
  }
  const exact = matching((entry) => entry.path === path);
  const plain = plainPath(path);
  return exact.length > 0 ? exact : matching((entry) => plainPath(entry.path) === plain);
}

function notFound(entries: readonly Entry[], path: string): OperationError {
  const files = entries.filter(({ type }) => type !== 'folder');
  if (files.length === 0) return new OperationError('The archive holds no files.');
  const name = baseName(path);
  const near = files.filter((entry) => path === '' || baseName(entry.path) === name).slice(0, MOST_NAMED);
  const named = near.map((entry) => quote(entry.path, SHOWN_LETTERS)).join(', ');
  const message =
    path === ''
      ? `The archive holds ${plural(files.length, 'file')}. Give the path of one, such as ${named}.`
      : `The archive has no entry ${quote(path, SHOWN_LETTERS)}. ${named ? `It has ${named}.` : 'List it to see its paths.'}`;
  return new OperationError(message, { option: 'path', fixes: near.map((entry) => opens(entry.path)) });
}

/** The last of entries that share a path is the one that tar and unzip leave on disk. */
function findEntry(entries: readonly Entry[], { path, occurrence }: Omit<Wanted, 'password'>, warn: Context['warn']) {
  const indexes = indexesOf(entries, path);
  if (indexes.length === 0) throw notFound(entries, path);
  const index = indexes.at((occurrence ?? 0) - 1);
  const count = `The archive has ${plural(indexes.length, 'entry', 'entries')} named ${quote(path, SHOWN_LETTERS)}.`;
  if (index === undefined) throw new OperationError(count, { option: 'occurrence' });
  if (indexes.length > 1 && occurrence === undefined) {
    warn(`${count} This is the last.`, [{ label: 'Take the first', config: { occurrence: 1 } }]);
  }
  return index;
}

/** A hard link shares the content of an entry before it. */
export function followHardLink(entries: readonly Entry[], index: number): number {
  const { path = '', type, target = '' } = entries[index] ?? {};
  if (type !== 'hardlink') return index;
  const plain = plainPath(target);
  const original = entries.findLastIndex(
    (entry, at) => at < index && entry.type !== type && plainPath(entry.path) === plain,
  );
  if (original >= 0) return original;
  throw new OperationError(`${quote(path)} is a hard link to ${quote(target)}, which the archive does not hold.`);
}

/** A symbolic link gives the path that it points to, and is never followed. */
export async function readEntry(
  file: Seekable,
  archive: Archive,
  index: number,
  password: string,
  context: Context,
): Promise<ByteStream> {
  const { entries } = archive;
  const { path = '', type, target } = entries[index] ?? {};
  const content = () => readContent(file, archive.locate(index), password, context.progress);
  if (type === 'file') return content();
  if (type !== 'symlink') {
    const what =
      type === 'folder' ? 'a folder. Give the path of a file' : 'a device, a pipe or a label, and has no content';
    throw new OperationError(`${quote(path, SHOWN_LETTERS)} is ${what}.`, { option: 'path' });
  }

  const bytes = target === undefined ? await collectBytes(content(), LONGEST_TARGET) : encodeUtf8(target);
  const text = decodeUtf8(bytes);
  const resolved = plainPath(text.startsWith('/') ? text : `${path}/../${text}`);
  const pointed = entries.findLast((entry) => entry.type !== 'folder' && plainPath(entry.path) === resolved);
  context.warn(
    `${quote(path)} is a symbolic link. This is the path that it points to.`,
    pointed && [opens(pointed.path)],
  );
  return toSource(bytes);
}

async function* readEveryFile(file: Seekable, archive: Archive, password: string, context: Context): ByteStream {
  const files = archive.entries.flatMap(({ type }, index) => (type === 'file' ? index : []));
  if (files.length === 0) throw new OperationError('The archive holds no files.');
  const others = archive.entries.filter(({ type }) => type !== 'file' && type !== 'folder').length;
  if (others > 0) context.warn(`Links and devices were left out: ${plural(others, 'entry', 'entries')}.`);
  context.note('Files', formatCount(files.length));
  for (const [done, index] of files.entries()) {
    const progress = (part: number) => context.progress((done + part) / files.length);
    yield* readContent(file, archive.locate(index), password, progress);
  }
}

export async function extract(
  file: Seekable,
  options: Wanted & OpeningOptions & { all: boolean },
  context: Context,
): Promise<ByteStream> {
  const plain = plainPath(options.path);
  const keeps = ({ path }: Entry) => plain === '' || plainPath(path) === plain;
  const archive = await openArchive(file, { ...openingOf(options), keeps }, context);
  if (options.all && options.path === '') return readEveryFile(file, archive, options.password, context);
  const index = followHardLink(archive.entries, findEntry(archive.entries, options, context.warn));
  return readEntry(file, archive, index, options.password, context);
}
