import { decodeUtf8 } from '~/engine/bytes';
import { quote } from '~/engine/wording';
import { describeCharacter } from '../text/characters';
import { BACKSLASH, CR, LF } from './tokens';

// Says, in a person's terms, why JSON stops being valid at an offset.

export interface Fault {
  message: string;
  offset: number;
}

const WORD = /^[\p{L}\p{N}_$.+-]+/u;
const STARTS_VALUE = /^["'[{\p{L}\p{N}_$-]/u;

const KNOWN_WORDS: [pattern: RegExp, explain: (word: string) => string][] = [
  [/^[+-]?(NaN|Inf(inity)?)$/i, (word) => `JSON has no ${word}. Write null, or put it in double quotes.`],
  [/^None$/, () => 'None is Python. JSON spells it null.'],
  [/^(True|False)$/, (word) => `${word} is Python. JSON spells it ${word.toLowerCase()}.`],
  [/^(true|false|null)$/i, (word) => `JSON spells ${word} in lower case: ${word.toLowerCase()}.`],
  [/^(undefined|nil)$/, (word) => `JSON has no ${word}. Write null.`],
  [/^-?0[xob][\da-f]+$/i, (word) => `JSON numbers are decimal, and ${quote(word)} is not.`],
  [/^-?0\d+(\.\d+)?$/, () => 'A number cannot have a leading zero. Remove it, or put the value in double quotes.'],
  [/^\+[\d.]+$/, () => 'A number cannot start with a plus sign. Remove it.'],
  [/^-?\.\d+$/, () => 'A number needs a digit before its decimal point, as in 0.5.'],
  [/^-?\d+\.(e.*)?$/i, () => 'A number needs a digit after its decimal point, as in 1.0.'],
  [/^-?\d+(\.\d+)?e[+-]?$/i, () => 'A number needs digits in its exponent, as in 1e3.'],
  [/^[\d.+-]/, (word) => `${quote(word)} is not a valid number. If it is text, put it in double quotes.`],
];

function textAt(bytes: Uint8Array, offset: number): string {
  return decodeUtf8(bytes.subarray(offset, offset + 160));
}

function describeFirst(text: string): string {
  return describeCharacter(String.fromCodePoint(text.codePointAt(0) ?? 0));
}

function explainQuotes(text: string): string | undefined {
  if (text.startsWith("'")) return 'JSON strings take double quotes, not single quotes.';
  if (/^[‘’“”„]/.test(text)) return 'JSON strings take straight double quotes ("), not curly quotes.';
  return undefined;
}

/** Whether a number or a keyword runs on into something longer, as in `01` or `nullable`. */
export function continuesWord(bytes: Uint8Array, offset: number): boolean {
  return /[\w$.+-]/.test(String.fromCharCode(bytes[offset] ?? 0));
}

export function badValue(bytes: Uint8Array, offset: number): Fault {
  const text = textAt(bytes, offset);
  const word = WORD.exec(text)?.[0];
  if (word !== undefined) {
    const known = KNOWN_WORDS.find(([pattern]) => pattern.test(word))?.[1](word);
    return { offset, message: known ?? `${quote(word)} is not a value. Write true, false or null, or quote the text.` };
  }
  if (/^[,\]}]/.test(text)) return { offset, message: `A value is missing before ${describeFirst(text)}.` };
  if (text.startsWith('```')) return { offset, message: 'This is a Markdown code fence. Remove both ``` lines.' };
  if (text.startsWith('<')) return { offset, message: 'Expected a value, but found "<". This looks like HTML or XML.' };
  return { offset, message: explainQuotes(text) ?? `Expected a value, but found ${describeFirst(text)}.` };
}

export function badKey(bytes: Uint8Array, offset: number): Fault {
  const text = textAt(bytes, offset);
  const word = WORD.exec(text)?.[0];
  if (word !== undefined) return { offset, message: `The key ${word} is unquoted. Put it in double quotes.` };
  return {
    offset,
    message: explainQuotes(text) ?? `Expected a key in double quotes, but found ${describeFirst(text)}.`,
  };
}

export function missingColon(bytes: Uint8Array, offset: number): Fault {
  return { offset, message: `Expected a colon after the key, but found ${describeFirst(textAt(bytes, offset))}.` };
}

export function badSeparator(bytes: Uint8Array, offset: number, closer: string): Fault {
  const text = textAt(bytes, offset);
  const expected = `Expected a comma or "${closer}", but found ${describeFirst(text)}.`;
  return { offset, message: STARTS_VALUE.test(text) ? `A comma is missing before this. ${expected}` : expected };
}

export function trailingText(bytes: Uint8Array, offset: number): Fault {
  const found = describeFirst(textAt(bytes, offset));
  return { offset, message: `The JSON value is complete, but ${found} follows it. Remove it, or check the brackets.` };
}

/** `start` is the string's opening quote, and `offset` the byte at fault. */
export function badString(bytes: Uint8Array, start: number, offset: number): Fault {
  const byte = bytes[offset];
  if (byte === undefined || (byte === BACKSLASH && offset + 1 === bytes.length)) {
    return { offset: start, message: 'This string is unterminated: the input ends before its closing quote.' };
  }
  if (byte === LF || byte === CR) {
    return { offset: start, message: 'This string is unterminated. Close it, or write its line break as \\n.' };
  }
  if (byte !== BACKSLASH) {
    const character = String.fromCharCode(byte);
    const escape = JSON.stringify(character).slice(1, -1);
    const name = describeCharacter(character);
    return { offset, message: `A string cannot hold the control character ${name}. Write it as ${escape}.` };
  }
  const next = textAt(bytes, offset + 1);
  if (next.startsWith('u')) return { offset, message: 'The escape \\u needs four hex digits, as in \\u00e9.' };
  return { offset, message: `JSON has no escape of ${describeFirst(next)}. For a backslash itself, write \\\\.` };
}
