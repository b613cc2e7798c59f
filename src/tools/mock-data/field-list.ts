import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { describeAt, matchAt } from '~/formats/text/text-fault';
import { PRESETS } from './presets';

/** One column, written as `name: type(settings)?20%`. */
export interface Field {
  name: string;
  type: string;
  settings: string;
  /** The share of rows in which it is null. */
  nullPercent: number;
}

export interface PlacedField extends Field {
  line: number;
}

export const MOST_FIELDS = 100;

const USUAL_TYPES = new Map([
  ['id', 'sequence'],
  ['name', 'full-name'],
]);

const GAP = /[\s,]*/y;
const BLANKS = /[ \t]*/y;
const QUOTED = /"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4}){0,10000}"/y;
const BARE_NAME = /[^\s:,"(?][^:,"(?\r\n]*/y;
const TYPE = /[\w-]+/y;
const BARE_SETTINGS = /[^)\r\n]*/y;
const PERCENT = /(?:100|\d\d?)%/y;

/** Reads fields that commas or line breaks separate, or the id of a preset. Types are checked when rows are made. */
export function parseFields(source: string): PlacedField[] {
  const text = PRESETS.find(({ id }) => id === source.trim())?.fields.join('\n') ?? source;
  let index = 0;

  function take(pattern: RegExp): string {
    const token = matchAt(pattern, text, index);
    index += token.length;
    return token;
  }

  function takes(mark: string): boolean {
    take(BLANKS);
    if (text[index] !== mark) return false;
    index++;
    take(BLANKS);
    return true;
  }

  function refuse(message: string): never {
    throw new OperationError(message, { ...positionAt(text, index), option: 'fields' });
  }

  function expected(wanted: string): never {
    return refuse(`Expected ${wanted}, but found ${describeAt(text, index)}. A field reads like age: integer(18, 90).`);
  }

  function quoted(): string | undefined {
    const token = take(QUOTED);
    return token ? String(JSON.parse(token)) : undefined;
  }

  const fields: PlacedField[] = [];
  for (take(GAP); index < text.length; take(GAP)) {
    if (fields.length === MOST_FIELDS) refuse(`There are more fields than the limit of ${MOST_FIELDS}.`);
    const { line } = positionAt(text, index);
    const name = quoted() ?? (take(BARE_NAME).trim() || expected('a name'));
    const type = takes(':') ? take(TYPE) || expected('a type') : (USUAL_TYPES.get(name) ?? name);
    let settings = '';
    if (takes('(')) {
      settings = quoted() ?? take(BARE_SETTINGS).trim();
      if (!takes(')')) expected('")"');
    }
    const nullPercent = takes('?') ? parseInt(take(PERCENT) || expected('a share such as 20%')) : 0;
    take(BLANKS);
    if (!/^[,\r\n]?$/.test(text.charAt(index))) expected('a comma or a new line');
    fields.push({ name, type, settings, nullPercent, line });
  }
  return fields;
}

/** One field on each line, in the form that `parseFields` reads back exactly. */
export function formatFields(fields: readonly Field[]): string {
  const spell = (text: string, special: RegExp) =>
    special.test(text) || text !== text.trim() ? JSON.stringify(text) : text;
  const lines = fields.map(({ name, type, settings, nullPercent }) => {
    const suffix = (settings && `(${spell(settings, /^"|[)\r\n]/)})`) + (nullPercent > 0 ? `?${nullPercent}%` : '');
    return `${spell(name, /^$|[:,"(?\r\n]/)}: ${type.replace(/[^\w-]|^$/g, '-')}${suffix}`;
  });
  return lines.join('\n');
}
