// Node 20 has no `fs.glob`, and glob packages take a backslash for an escape and brackets for a class. On Windows both
// are parts of ordinary paths, while `*` and `?` never are.
import { readdirSync, statSync } from 'node:fs';

export interface FolderEntry {
  name: string;
  kind: 'file' | 'folder' | 'linked folder';
}

/** Takes a path that is empty, a drive, or ends in a separator. A folder that cannot be read is empty. */
export type ReadFolder = (path: string) => FolderEntry[];

const readFolder: ReadFolder = (path) => {
  const leadsToFolder = (name: string) => {
    try {
      return statSync(path + name).isDirectory();
    } catch {
      return false;
    }
  };
  try {
    return readdirSync(path || '.', { withFileTypes: true }).map((entry) => {
      const { name } = entry;
      if (entry.isDirectory()) return { name, kind: 'folder' };
      return { name, kind: entry.isSymbolicLink() && leadsToFolder(name) ? 'linked folder' : 'file' };
    });
  } catch {
    return [];
  }
};

/** The prefix of a long path, whose question mark is no wildcard, or a drive. */
const ROOT = /^([\\/]{2}\?[\\/])?([a-z]:)?/i;

/** As in a POSIX shell, a name that starts with a dot must be asked for. As in Windows, `*.*` is any name. */
function matcherOf(part: string): RegExp {
  const source = (part === '*.*' ? '*' : part)
    .replace(/[$()+.[\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  return new RegExp(`^${part.startsWith('.') ? '' : '(?!\\.)'}${source}$`, 'isu');
}

function* matches(folder: string, pattern: string, read: ReadFolder): Generator<string, void> {
  const [, part = '', separator = '', rest = ''] = /^([^\\/]*)([\\/]?)(.*)$/s.exec(pattern) ?? [];
  if (separator && !/[*?]/.test(part)) return yield* matches(folder + part + separator, rest, read);

  const isDeep = part === '**' && separator !== '';
  if (isDeep) yield* matches(folder, rest, read);
  const matcher = matcherOf(part);
  for (const { name, kind } of read(folder).filter((entry) => matcher.test(entry.name))) {
    if (!separator && kind === 'file') yield folder + name;
    // `**` follows no link, since one may lead back to a folder above it.
    else if (isDeep && kind === 'folder') yield* matches(folder + name + separator, pattern, read);
    else if (!isDeep && separator && kind !== 'file') yield* matches(folder + name + separator, rest, read);
  }
}

/** Expands `*`, `?` and `**` to files, in any letter case. A pattern that matches none stays, and fails when it is read. */
export function expandWildcards(operands: readonly string[], read = readFolder): string[] {
  return operands.flatMap((operand) => {
    const [root = ''] = ROOT.exec(operand) ?? [];
    const pattern = operand.slice(root.length);
    const found = /[*?]/.test(pattern) ? [...new Set(matches(root, pattern, read))].sort() : [];
    return found.length > 0 ? found : operand;
  });
}
