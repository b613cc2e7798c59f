// What the writers share to spell code.
import { OperationError } from '~/engine/errors';
import { type Data, DataNumber } from '~/formats/data/model';
import { readJson } from '~/formats/json/read';
import { unicodeEscape } from '~/formats/text/characters';
import type { Request } from '../request';
import { splitVariables, VARIABLE_MARK } from '~/formats/shell/variables';

/** What cannot be seen in code, or ends a line there, besides a tab and a line feed. */
export const UNSEEN = /[\0-\x08\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff]/;

/** A string literal in double quotes, which means the same in every language here but PHP. */
export function doubleQuoted(text: string): string {
  return JSON.stringify(text.replace(/\p{Surrogate}/gu, '\ufffd')).replace(new RegExp(UNSEEN, 'g'), unicodeEscape);
}

/** A string literal of JavaScript and Python. */
export function stringLiteral(text: string): string {
  const doubled = doubleQuoted(text);
  if (!text.includes('"') || text.includes("'")) return doubled;
  return `'${doubled.slice(1, -1).replace(/\\./g, (pair) => (pair === '\\"' ? '"' : pair))}'`;
}

/** A word as an expression that reads each of its variables from the environment. */
export function wordExpression(
  word: string,
  variable: (name: string) => string,
  literal = stringLiteral,
  joiner = ' + ',
): string {
  const terms = splitVariables(word).map((part, index) => (index % 2 ? variable(part) : part && literal(part)));
  return terms.filter(Boolean).join(joiner) || literal('');
}

/** A statement, or a false value in the place of one that is not needed. */
export type Line = string | false | undefined;

/** Groups of statements with a blank line between them. The inner lines of a string are not indented. */
export function paragraphs(groups: Line[][], indent = ''): string {
  return groups
    .map((lines) => lines.flatMap((line) => (line ? [indent + line] : [])).join('\n'))
    .filter(Boolean)
    .join('\n\n');
}

/** Text of several lines that a text block of Java or C# holds as it is: they drop margins, and Java blanks at line ends. */
export const fitsTextBlock = (text: string) =>
  /^\S.*\n./.test(text) && !UNSEEN.test(text) && !/[^\S\n](?:\n|$)|"""|"$|\n\n$/.test(text);

/** Items between brackets, each on a line of its own. */
export function bracketed(open: string, items: string[], close: string, indent: string): string {
  const lines = items.map((item) => `${indent}${item.replaceAll('\n', `\n${indent}`)},\n`);
  return items.length === 0 ? open + close : `${open}\n${lines.join('')}${close}`;
}

export function dataLiteral(data: Data, indent: string, words: Record<string, string> = {}): string {
  if (typeof data === 'string') return stringLiteral(data);
  if (data instanceof DataNumber) return data.spelling;
  const literal = (item: Data) => dataLiteral(item, indent, words);
  if (Array.isArray(data)) return bracketed('[', data.map(literal), ']', indent);
  if (!(data instanceof Map)) return words[String(data)] ?? String(data);
  return bracketed(
    '{',
    Array.from(data, ([key, item]) => `${stringLiteral(key)}: ${literal(item)}`),
    '}',
    indent,
  );
}

/** Python's parser takes 200 levels of brackets. */
const MOST_LITERAL_DEPTH = 50;

function survivesAsLiteral(data: Data, depth = 0): boolean {
  if (data instanceof DataNumber) return String(Number(data.spelling)) === data.spelling;
  if (!(data instanceof Map || Array.isArray(data))) return true;
  if (data instanceof Map && [...data.keys()].some((key) => /^(\d+|__proto__)$/.test(key))) return false;
  return depth < MOST_LITERAL_DEPTH && [...data.values()].every((item) => survivesAsLiteral(item, depth + 1));
}

/** A JSON body as data, provided that writing it as a literal changes no digit and no key. */
export function jsonBody({ body = [], headers }: Request, warn: (message: string) => void): Data | undefined {
  const [text] = body;
  const isJson = headers.some(([name, value]) => /^content-type$/i.test(name) && /json/i.test(value));
  if (!isJson || body.length !== 1 || typeof text !== 'string' || !/^\s*[[{]/.test(text)) return undefined;
  try {
    let hasDuplicates = false;
    const data = readJson(text, () => (hasDuplicates = true));
    if (!hasDuplicates && !VARIABLE_MARK.test(text) && survivesAsLiteral(data)) return data;
    warn('The JSON body stays text, because an object would change a number, a key or a variable in it.');
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    warn('The body is not valid JSON, so it stays text.');
  }
  return undefined;
}
