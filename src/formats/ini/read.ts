import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import type { Losses } from '../data/losses';
import type { Data, DataObject } from '../data/model';
import { LIKE_KEY, unquote } from './syntax';

/** A name may hold brackets, so it ends at the first "]" that only a comment follows. */
const SECTION = /^\[(.*?)\]\s*([;#].*)?$/s;
const LIKE_COLON_KEY = /^[\w.-]+:\s/;
/** A line that is indented further is lined up with a value above it. */
const DEEPEST_KEY = 8;

/** What a line is that is indented further than the key above. Python continues the value, and git starts a key. */
export type IndentedLines = 'auto' | 'values' | 'keys';

interface Entry {
  key: string;
  /** Absent for a key that stands alone, as a flag. */
  lines?: string[];
  indent: number;
  hasColon?: boolean;
}

function valueOf({ lines, indent }: Entry, losses: Losses): Data {
  if (!lines) return null;
  const text = lines.join('\n');
  const quoted = unquote(text);
  const value = quoted?.text ?? text;
  if (quoted?.hasComment) losses.addComment();
  if (!quoted && /\s[;#]/.test(text)) losses.add('What may be a comment after a value was kept as part of it');
  // git indents its keys. At the margin, a backslash outside quotes is more often part of a pattern or a path.
  if (
    /\s\\$/m.test(value) ||
    ((quoted || indent > 0) && value.includes('\\"')) ||
    (indent > 0 && value.includes('\\\\'))
  ) {
    losses.add('A backslash was kept, but git and systemd take it for an escape');
  }
  return value;
}

/** Whether an indented line continues the entry's value. Where readers differ on it, the other way is offered. */
function continues(entry: Entry, content: string, margin: number, rule: IndentedLines, losses: Losses): boolean {
  const { key, lines = [], indent, hasColon } = entry;
  if (rule !== 'auto') return rule === 'values';
  const isLikeKey = LIKE_KEY.test(content) || (hasColon && LIKE_COLON_KEY.test(content));
  // Python's files open a block with an empty value at the margin, and its lines may well hold "=".
  const opensBlock = lines[0] === '' && indent === 0;
  if (!isLikeKey || opensBlock || /\s\\$/.test(lines.at(-1) ?? '')) return true;

  const isUnfinished = lines.length > 1 || /[([{,|&]$/.test(lines[0] ?? '');
  const isValue = isUnfinished || (indent === 0 && margin > DEEPEST_KEY) || LIKE_KEY.test(lines[0] ?? '');
  const [what, label, indentedLines] = isValue
    ? ['An indented line continues a value, as in Python, but git would read a key there', 'Read as keys', 'keys']
    : [
        'An indented line starts a key, as in git, but in Python it continues the value above',
        'Continue values',
        'values',
      ];
  losses.within([key], () => losses.add(what, [{ label, config: { indentedLines } }]));
  return isValue;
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

/** Sections become objects and values stay text. */
export function readIni(text: string, losses: Losses, indented: IndentedLines = 'auto'): DataObject {
  const root: DataObject = new Map();
  let section = root;
  let entry: Entry | undefined;
  let comments = 0;
  let blanks = 0;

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
    if (content === '') blanks++;
    if (/^([;#]|$)/.test(content)) continue;
    if (entry?.lines && indent > entry.indent && continues(entry, content, indent, indented, losses)) {
      for (; blanks > 0; blanks--) entry.lines.push('');
      entry.lines.push(content);
      continue;
    }

    blanks = 0;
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
          : {
              key: content.slice(0, at).trim(),
              lines: [content.slice(at + 1).trim()],
              indent,
              hasColon: content[at] === ':',
            };
    }
    takeComments();
  }
  finishEntry();
  takeComments();
  if (section !== root) losses.leave();
  return root;
}
