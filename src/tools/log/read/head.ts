import type { DateOrder, Form, Stamp } from './stamps';

export type LogFormat = 'json' | 'logfmt' | 'access' | 'syslog' | 'text';
export type Wrapper = 'docker' | 'cri' | 'compose';

/** A name, and its value as JSON text, which keeps a number's digits. */
export type Field = [name: string, json: string];

export interface Body {
  message: string;
  fields: Field[];
}

/** What the first line of an entry says. An index needs only its time and level, so the rest is read on request. */
export interface Head {
  format: LogFormat;
  stamp?: Stamp;
  level?: string;
  body(): Body;
}

/** What the start of a log settles for all of it. With it, any part of the log can be read by itself. */
export interface Layout {
  format: LogFormat;
  /** The user chose the format, so no other is tried. */
  isChosen: boolean;
  wrapper?: Wrapper;
  /** What every line starts with, as in a log that was copied out of a document. */
  indent?: string;
  /** The commonest form of time in lines of text. */
  form?: Form;
  /** That time stands after other words. */
  isLate: boolean;
  dateOrder: DateOrder;
  /** Entries have a head, so every line without one continues the entry before it. */
  joinsAll: boolean;
}

export const textField = (name: string, value: string): Field => [name, JSON.stringify(value)];

/** A value that has no type of its own is a number where JSON can spell it the same way. */
export function looseField(name: string, value: string): Field {
  return /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(value) ? [name, value] : textField(name, value);
}

/** A field's value as people read it: a string without its quotes, and anything else as it is. */
export function textOf(json: string): string {
  if (!json.startsWith('"')) return json;
  return json.includes('\\') ? String(JSON.parse(json)) : json.slice(1, -1);
}

const NUMBERS = new Set(['pid', 'tid', 'connection', 'status', 'bytes', 'port']);

/** The named groups of a match. A dash stands for no value in access logs and syslog. */
export function fieldsOf(groups: Record<string, string | undefined>): Field[] {
  const fields: Field[] = [];
  for (const name in groups) {
    const value = groups[name];
    if (value && value !== '-') fields.push(NUMBERS.has(name) ? looseField(name, value) : textField(name, value));
  }
  return fields;
}
