import type { Losses } from '../data/losses';
import { DataNumber } from '../data/model';
import { wrapperName } from '../data/nesting';
import { type RichData, type RichObject, Special } from '../data/rich-data';
import type { TextWriter } from '../data/text-writer';

const LINE_WIDTH = 80;
const NULL_LEFT_OUT = 'TOML has no null, so it was left out';

function exceeds64Bits(spelling: string): boolean {
  if (spelling.length < 19 || !/^-?\d+$/.test(spelling)) return false;
  return spelling.length > 20 || BigInt.asIntN(64, BigInt(spelling)) !== BigInt(spelling);
}

function isTableList(data: RichData): data is RichObject[] {
  return Array.isArray(data) && data.length > 0 && data.every((item) => item instanceof Map);
}

/** Writes TOML 1.0. A header would move a table below the plain values after it, so such a table gets dotted keys. */
export function writeToml(data: RichData, out: TextWriter, losses: Losses): void {
  let isAtStart = true;

  function writeLine(line: string): void {
    out.write(`${line}\n`);
    isAtStart = false;
  }

  function quoted(text: string): string {
    const whole = text.replace(/\p{Surrogate}/gu, '\ufffd');
    if (whole !== text) losses.add('Half of a surrogate pair became U+FFFD');
    return JSON.stringify(whole).replaceAll('\x7f', '\\u007f');
  }

  const name = (key: string) => (/^[\w-]+$/.test(key) ? key : quoted(key));

  function inlineMembers(container: RichData[] | RichObject): string[] {
    const parts: string[] = [];
    for (const [key, item] of container.entries()) {
      losses.enter(key);
      if (item === null)
        losses.add(typeof key === 'number' ? `${NULL_LEFT_OUT}, and later items moved up` : NULL_LEFT_OUT);
      else parts.push(typeof key === 'number' ? inline(item) : `${name(key)} = ${inline(item)}`);
      losses.leave();
    }
    return parts;
  }

  function inline(value: NonNullable<RichData>): string {
    if (typeof value === 'string') return quoted(value);
    if (typeof value === 'boolean') return String(value);
    if (value instanceof Special) {
      if (value.kind === 'float') return value.text.replace('inity', '').toLowerCase();
      return value.text.replace(/(?<=^|[Tt ])\d\d:\d\d(?!:)/, '$&:00');
    }
    if (value instanceof DataNumber) {
      if (exceeds64Bits(value.spelling))
        losses.add('An integer past 64 bits was kept, but many TOML readers refuse it');
      return value.spelling;
    }
    const body = inlineMembers(value).join(', ');
    return Array.isArray(value) ? `[${body}]` : body ? `{ ${body} }` : '{}';
  }

  function pair(key: string, value: RichData): void {
    if (value === null) return losses.add(NULL_LEFT_OUT);
    if (value instanceof Map && [...value.values()].some((item) => item !== null)) {
      for (const [inner, item] of value) losses.within([inner], () => pair(`${key}.${name(inner)}`, item));
    } else if (Array.isArray(value)) {
      const items = inlineMembers(value);
      const line = `${key} = [${items.join(', ')}]`;
      writeLine(line.length <= LINE_WIDTH ? line : `${key} = [\n${items.map((item) => `  ${item},\n`).join('')}]`);
    } else {
      writeLine(`${key} = ${inline(value)}`);
    }
  }

  function table(members: RichObject, path: string, isListItem = false): void {
    const values = [...members.values()];
    const lastPair = values.findLastIndex((value) => value !== null && !(value instanceof Map) && !isTableList(value));
    const isImplied = !isListItem && lastPair < 0 && values.some((value) => value !== null);
    if (path && !isImplied) writeLine((isAtStart ? '' : '\n') + (isListItem ? `[[${path}]]` : `[${path}]`));

    let index = 0;
    for (const [key, value] of members) {
      losses.enter(key);
      const inner = () => (path ? `${path}.${name(key)}` : name(key));
      const takesHeader = index++ > lastPair;
      if (takesHeader && value instanceof Map) table(value, inner());
      else if (takesHeader && isTableList(value)) {
        for (const [place, item] of value.entries()) losses.within([place], () => table(item, inner(), true));
      } else pair(name(key), value);
      losses.leave();
    }
  }

  table(data instanceof Map ? data : new Map([[wrapperName(data, losses), data]]), '');
}
