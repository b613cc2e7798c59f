import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import type { Losses } from '../data/losses';
import type { Data, DataObject } from '../data/model';

const SECTION = /^\[([^\]]*)\]\s*([;#].*)?$/s;
const QUOTED = /^(?:"([^"]*)"|'([^']*)')\s+[;#]|^"(.*)"$|^'(.*)'$/s;

interface Entry {
  key: string;
  /** Absent for a key that stands alone, as a flag. */
  lines?: string[];
  indent: number;
}

function valueOf({ lines }: Entry, losses: Losses): Data {
  if (!lines) return null;
  const text = lines.join('\n');
  const [match, ...groups] = QUOTED.exec(text) ?? [];
  if (match === undefined) {
    if (/\s[;#]/.test(text)) losses.add('What may be a comment after a value was kept as part of it');
    return text;
  }
  if (/[;#]$/.test(match)) losses.addComment();
  return groups.find((group) => group !== undefined) ?? '';
}

function store(section: DataObject, entry: Entry, losses: Losses): void {
  const isListed = entry.key.endsWith('[]');
  const key = isListed ? entry.key.slice(0, -2) : entry.key;
  const present = section.get(key);
  losses.enter(key);
  const value = valueOf(entry, losses);
  if (Array.isArray(present)) present.push(value);
  else if (present === undefined) section.set(key, isListed ? [value] : value);
  else {
    losses.add('A repeated key became a list');
    section.set(key, [present, value]);
  }
  losses.leave();
}

/** Sections become objects and values stay text. A line that is indented further than its key continues the value. */
export function readIni(text: string, losses: Losses): DataObject {
  const root: DataObject = new Map();
  let section = root;
  let entry: Entry | undefined;
  let comments = 0;

  function finishEntry(): void {
    if (entry) store(section, entry, losses);
    entry = undefined;
  }

  function takeComments(): void {
    for (; comments > 0; comments--) losses.addComment();
  }

  for (const [index, source] of text.split(/\r\n?|\n/).entries()) {
    const content = source.trim();
    const indent = source.length - source.trimStart().length;
    const position = { line: index + 1, column: indent + 1 };
    if (/^[;#]/.test(content)) comments++;
    if (/^([;#]|$)/.test(content)) continue;
    if (entry?.lines && indent > entry.indent) {
      entry.lines.push(content);
      continue;
    }

    finishEntry();
    if (content.startsWith('[')) {
      const [, title, comment] = SECTION.exec(content) ?? [];
      if (title === undefined) throw new OperationError('A section must stand alone, as [name].', position);
      const name = title.trim();
      const found = root.has(name) ? root.get(name) : new Map<string, Data>();
      if (!(found instanceof Map)) throw new OperationError(`${quote(name)} is both a key and a section.`, position);

      if (section !== root) losses.leave();
      losses.enter(name);
      if (root.has(name)) losses.add('A repeated section was merged with the first');
      if (comment) comments++;
      root.set(name, (section = found));
    } else {
      const split = content.includes('=') ? content.indexOf('=') : content.indexOf(':');
      const colon = content.indexOf(': ');
      const at = colon >= 0 && colon < split ? colon : split;
      if (at === 0) throw new OperationError('This value has no key.', position);
      if (at < 0) losses.within([content], () => losses.add('A line with no "=" became a key whose value is null'));
      entry =
        at < 0
          ? { key: content, indent }
          : { key: content.slice(0, at).trim(), lines: [content.slice(at + 1).trim()], indent };
    }
    takeComments();
  }
  finishEntry();
  takeComments();
  if (section !== root) losses.leave();
  return root;
}
