import type { Losses } from '../data/losses';
import type { Data } from '../data/model';
import { wrapperName } from '../data/nesting';
import { isScalar } from '../data/rich-data';
import { toText, UniqueNames } from '../data/text-values';
import type { TextWriter } from '../data/text-writer';

const LETTERS: Record<string, string> = { '\t': 't', '\n': 'n', '\r': 'r', '\f': 'f' };
const IN_KEY = /[\\=:#!\t\n\r\f ]/g;
const IN_VALUE = /[\\=:#!\t\n\r\f]|^ /g;
const NOT_ASCII = /[^ -~]/g;
/** What UTF-8 cannot hold, or would make a file look binary or marked. */
const NOT_TEXT = /[\0-\x1f\ufeff\p{Surrogate}]/gu;

/** Escapes as `java.util.Properties.store` does. Nested values are named as Spring names them: `a.b[0]`. */
export function writeProperties(data: Data, out: TextWriter, losses: Losses, escapeUnicode: boolean): void {
  const names = new UniqueNames();
  const spellUnit = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  const escape = (text: string, marks: RegExp) =>
    text
      .replace(marks, (mark) => `\\${LETTERS[mark] ?? mark}`)
      .replace(escapeUnicode ? NOT_ASCII : NOT_TEXT, spellUnit);

  function write(path: string, value: Data): void {
    if (isScalar(value)) {
      const name = names.claim(path);
      if (name !== path) losses.add('Two paths give the same name, so the later one was numbered');
      return out.write(`${escape(name, IN_KEY)}=${escape(toText(value, losses), IN_VALUE)}\n`);
    }
    const members = [...value.entries()];
    losses.add(members.length > 0 ? 'Nested values got names like a.b[0]' : 'An empty list or object was left out');
    for (const [key, item] of members) {
      losses.within([key], () => write(typeof key === 'number' ? `${path}[${key}]` : `${path}.${key}`, item));
    }
  }

  if (!(data instanceof Map)) return write(wrapperName(data, losses), data);
  for (const [key, value] of data) losses.within([key], () => write(key, value));
}
