import type { Losses } from '../data/losses';
import type { Data, DataObject } from '../data/model';
import { wrapperName } from '../data/nesting';
import { isScalar, type Scalar } from '../data/rich-data';
import { toText, UniqueNames } from '../data/text-values';
import type { TextWriter } from '../data/text-writer';
import { LIKE_KEY, unquote } from './syntax';

const NOT_IN_KEY = /[=:\r\n]|^[\s;#[]|\s$|(?<=\[)\]$|^$/g;
const NOT_IN_SECTION = /[\]\r\n]|^\s|\s$|^$/g;

function isPair(value: Data): value is Scalar | Scalar[] {
  return isScalar(value) || (Array.isArray(value) && value.every(isScalar));
}

/** INI has no escapes. Quotes keep the space around a value, and further lines are indented and kept from reading as comments. */
function writeValue(text: string, losses: Losses): string {
  const needsQuotes = /^["']|^\s|\s$|\s[;#]/.test(text);
  const spellings = needsQuotes ? [`"${text}"`, `'${text}'`, text] : [text];
  const fits = (spelling: string) => spelling === spelling.trim() && (unquote(spelling)?.text ?? spelling) === text;
  const spelling = spellings.find(fits);

  const lines = (spelling ?? text).split(/\r\n?|\n/);
  const kept = lines.map((line, index) => (index > 0 ? line.trim().replace(/^[;#]/, '\\$&') : line.trim()));
  const isExact = spelling !== undefined && !text.includes('\r') && kept.every((line, index) => line === lines[index]);
  if (!isExact) losses.add('INI cannot hold this text exactly');
  else if (kept.slice(1).some((line) => LIKE_KEY.test(line)))
    losses.add('A further line of this text may be read as a key');
  return kept.join('\n  ');
}

export function writeIni(data: Data, out: TextWriter, losses: Losses): void {
  const sections = new UniqueNames();
  let gap = '';

  function nameOf(key: string, invalid: RegExp, names: UniqueNames): string {
    const name = names.claim(key.replace(invalid, '_'));
    if (name !== key) losses.add('A name that INI cannot hold was changed');
    return name;
  }

  function writeLine(line: string): void {
    out.write(`${line.trimEnd()}\n`);
    gap = '\n';
  }

  function pair(name: string, value: Scalar | Scalar[]): void {
    if (!Array.isArray(value)) return writeLine(`${name} = ${writeValue(toText(value, losses), losses)}`);
    if (value.length === 0) losses.add('An empty list was left out');
    for (const [index, item] of value.entries()) losses.within([index], () => pair(`${name}[]`, item));
  }

  function section(container: Data[] | DataObject, path?: string): void {
    const members = [...container.entries()];
    if (path !== undefined && (members.length === 0 || members.some(([, value]) => isPair(value)))) {
      writeLine(`${gap}[${nameOf(path, NOT_IN_SECTION, sections)}]`);
    }

    // At the top, keys and sections share their names.
    const names = path === undefined ? sections : new UniqueNames();
    let followsSection = false;
    for (const [key, value] of members) {
      followsSection ||= !isPair(value);
      if (!isPair(value)) continue;
      losses.enter(key);
      if (followsSection) losses.add('A value was moved above the sections, which changed the key order');
      pair(nameOf(String(key), NOT_IN_KEY, names), value);
      losses.leave();
    }
    for (const [key, value] of members) {
      if (isPair(value)) continue;
      losses.enter(key);
      if (path !== undefined) losses.add('INI has one level of sections, so nested ones were named like [a.b]');
      section(value, path === undefined ? String(key) : `${path}.${key}`);
      losses.leave();
    }
  }

  section(data instanceof Map ? data : new Map([[wrapperName(data, losses), data]]));
}
