// Where libxml2 calls a valid document invalid.
import { type Diagnostic, type Libxml, NODE, NODE_TYPE, type Pointer } from '../document/libxml';

/** Unicode lists these letters as ranges, of which libxml2's tables have only the ends: Han and Hangul. */
const LETTERS = '\u3400-\u4dbf\u4e00-\u9fff\uac00-\ud7a3\u{20000}-\u{2a6df}';
const PATTERN_TAG = /<(?:[\w.-]+:)?pattern\s(?:[^"'>]|"[^"]*"|'[^']*')*>/g;

/** `XML_SCHEMAV_CVC_DATATYPE_VALID_1_2_1`, and the same for a union. A string type never gives them. */
const NOT_OF_TYPE = [1824, 1826];
const PADDING = /^[ \t\r\n]+|[ \t\r\n]+$/g;

/** Adds the missing letters to `\p{L}` in a schema's patterns. The escape stands on both sides, to keep a "-" as it is. */
export function completeLetters(schema: string): string {
  if (!schema.includes('\\p{L')) return schema;
  return schema.replace(PATTERN_TAG, (tag) => {
    let depth = 0;
    return tag.replace(/\\p\{Lo?\}|\\.|[[\]]/g, (token) => {
      depth += token === '[' ? 1 : token === ']' ? -1 : 0;
      if (!token.startsWith('\\p{')) return token;
      return depth > 0 ? token + LETTERS + token : `[${token}${LETTERS}${token}]`;
    });
  });
}

/** A message without those letters in its pattern. */
export const withoutAddedLetters = (message: string) =>
  message.replace(new RegExp(String.raw`${LETTERS}\\p\{Lo?\}`, 'g'), '');

/** The text of a value that was refused and has space around it, which XSD ignores and libxml2 does not for dates. */
export function findPaddedValue(libxml: Libxml, { code, message, node }: Diagnostic): Pointer | undefined {
  if (!NOT_OF_TYPE.includes(code) || !node) return undefined;
  const name = /^Element '[^']*', attribute '(?:\{[^}]*\})?([^']*)'/.exec(message)?.[1];
  const isNamed = (attribute: Pointer) => libxml.stringField(attribute, NODE.name) === name;
  const holder = name === undefined ? node : libxml.attributesOf(node).find(isNamed);
  const [text, ...others] = holder ? libxml.list(libxml.field(holder, NODE.children)) : [];
  if (!text || others.length > 0 || libxml.typeOf(text) !== NODE_TYPE.text) return undefined;
  const value = libxml.textOf(text);
  const trimmed = value.replace(PADDING, '');
  return trimmed !== '' && trimmed !== value ? text : undefined;
}

export function trimValue(libxml: Libxml, text: Pointer): void {
  const trimmed = libxml.textOf(text).replace(PADDING, '');
  libxml.withString(trimmed, (value, length) => libxml.api._xmlNodeSetContentLen(text, value, length));
}
