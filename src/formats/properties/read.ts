import { OperationError } from '~/engine/errors';
import { DUPLICATE_KEY, type Losses } from '../data/losses';
import type { DataObject } from '../data/model';
import { logicalLines, splitLine } from './lines';

const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };

function unescape(text: string, line: number, losses: Losses): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (_, hex: string | undefined, character: string) => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    if (character === 'u') {
      throw new OperationError('\\u must be followed by four hex digits. A backslash itself is written twice.', {
        line,
      });
    }
    const escaped = ESCAPES[character];
    if (!escaped && /[\p{L}\d]/u.test(character)) {
      losses.addLine('A backslash that starts no escape was dropped, as Java drops it', line);
    }
    return escaped ?? character;
  });
}

/** Reads as `java.util.Properties.load` does, and keeps the order of the keys. */
export function readProperties(source: string, losses: Losses): DataObject {
  const properties: DataObject = new Map();
  for (const { text, line, comments } of logicalLines(source)) {
    for (let left = comments; left > 0; left--) losses.addComment();
    if (text === '') continue;

    const { key, value } = splitLine(text);
    const name = unescape(key, line, losses);
    losses.enter(name);
    if (properties.has(name)) losses.add(DUPLICATE_KEY);
    properties.set(name, unescape(value, line, losses));
    losses.leave();
  }
  return properties;
}

/** `a.b[0].c` as its four keys, as Spring reads it. */
export function splitName(name: string): string[] {
  return name.replace(/\[(\d+)\](?=[.[]|$)/g, '.$1').split('.');
}
