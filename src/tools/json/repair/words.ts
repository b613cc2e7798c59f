import { quote } from '~/engine/wording';
import type { Cursor } from './cursor';
import type { Role } from './string-end';

// Whatever has no quotes: numbers, constants, and text that is kept as it is written.

const CONSTANTS = new Map([
  ['true', 'true'],
  ['false', 'false'],
  ['null', 'null'],
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null'],
  ['undefined', 'null'],
]);

const DECIMAL = /^([+-]?)(0|[1-9]\d*)?(\.\d*)?([eE][+-]?\d+)?$/;
const OTHER_BASE = /^([+-]?)(0x[\da-f]{1,1000}|0o[0-7]{1,1000}|0b[01]{1,1000})$/i;

const FIRST_WORD = /[^\s,:;[\]{}()"'`#/\\]+/y;
/** After a number or a constant: something that shows it is not the first word of a phrase. */
const ENDS_LITERAL = /[^\S\r\n]*(?:$|[,;[\]{}()\r\n\\`]|\/[/*]|#|["'][^\s,\]}])|\s+(?:["']|[\w$]+\s*:)/y;
const NEXT_LITERAL = /\s+(?:[-+.]?\d|(?:true|false|null|True|False|None)\b)/y;
const REGEXP = /\/(?:[^\\/\n[]|\\.|\[[^\]\n]{0,200}\]){1,2000}\/[a-z]*(?=\s*(?:[,\]}]|$))/y;
const REPR = /<[^<>\n]{1,2000}>(?=\s*[,:)\]}])/y;
const ENDS_BARE = /[,[\]{}\r\n]|\s(?:\/\/|#\s)|\/\*.{0,200}?\*\/|```|"/y;

/** JSON's spelling of a number or a constant of JavaScript or Python. A leading zero makes text, as in a postcode. */
function spellLiteral(word: string, isCut = false): string | undefined {
  if (!/^[-+.\d]/.test(word)) return CONSTANTS.get(word);
  const digits = word.replace(/(?<=[\da-fox])_(?=[\da-f])/gi, '').replace(/^([^.]*[\da-fA-F])[nL]$/, '$1');
  const [, minus = '', based] = OTHER_BASE.exec(digits) ?? [];
  if (based) return minus.replace('+', '') + BigInt(based).toString();

  const [, sign = '', whole, fraction = '', power = ''] =
    DECIMAL.exec(isCut ? digits.replace(/e[+-]?$/i, '$&0') : digits) ?? [];
  if (whole === undefined && fraction.length < 2) return undefined;
  return sign.replace('+', '') + (whole ?? '0') + (fraction === '.' ? '.0' : fraction) + power;
}

/** The number or constant at the cursor, as it is written and as JSON spells it. */
export function findLiteral(cursor: Cursor, role: Role): [word: string, spelling: string] | undefined {
  const word = cursor.peek(FIRST_WORD) ?? '';
  const end = cursor.index + word.length;
  const isWhole = cursor.peek(ENDS_LITERAL, end) !== undefined || (role === 'item' && cursor.peek(NEXT_LITERAL, end));
  const spelling = isWhole ? spellLiteral(word, end === cursor.text.length) : undefined;
  return spelling === undefined ? undefined : [word, spelling];
}

/** Where the parenthesis at an offset is closed, if it is, and whether it holds more than one thing. */
export function findParentheses(cursor: Cursor, start: number): { end?: number; hasSeveral: boolean } {
  const { text } = cursor;
  let [index, depth, hasSeveral, openQuote] = [start, 0, false, ''];
  for (; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '\\') index++;
    else if (openQuote) openQuote = character === openQuote || character === '\n' ? '' : openQuote;
    else if (`"'`.includes(character)) openQuote = character;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character) && --depth === 0) break;
    else if (depth === 1 && (character === ',' || character === '=')) hasSeveral = true;
  }
  cursor.spend(index - start);
  return { end: text[index] === ')' ? index + 1 : undefined, hasSeveral };
}

function findBareEnd(cursor: Cursor, role: Role): number {
  const { text, index: start } = cursor;
  const whole = role === 'key' ? undefined : (cursor.peek(REGEXP) ?? cursor.peek(REPR));
  if (whole) return start + whole.length;

  let index = start;
  for (; index < text.length && cursor.peek(ENDS_BARE, index) === undefined; index++) {
    const character = text.charAt(index);
    if (character === '(') index = (findParentheses(cursor, index).end ?? index + 1) - 1;
    else if (character === ')' && cursor.closers.includes(')')) break;
    else if (role === 'key' && /[:=“‘]/.test(character)) break;
    else if (role === 'key' && character === "'" && text[index - 1] === ' ') break;
  }
  return start + text.slice(start, index).trimEnd().length;
}

export function readWord(cursor: Cursor, role: Role): void {
  const { text, index: start } = cursor;
  const [word, spelling] = (role === 'key' ? undefined : findLiteral(cursor, role)) ?? [];
  if (word && spelling) {
    if (/^[TFN]/.test(word)) cursor.signs.add('python');
    cursor.expect(spelling);
    return cursor.pass(word.length, [CONSTANTS.has(word) ? 'constant' : 'number', spelling]);
  }

  const bare = text.slice(start, findBareEnd(cursor, role));
  if (bare === '' || bare.startsWith(':')) {
    cursor.refuse(`A ${role === 'key' ? 'key' : 'value'} is missing before ${quote(text.slice(start, start + 1))}.`);
  }
  if (role === 'key' && /^[a-z_$]/i.test(bare) && !CONSTANTS.has(bare)) cursor.signs.add('javascript');
  const hasClosingQuote = cursor.peek(/"\s*(?:[,:\]}]|$)/y, start + bare.length) !== undefined;
  // JavaScript and Python both make "31" of the key 0x1F.
  const number = role === 'key' && OTHER_BASE.test(bare) ? spellLiteral(bare) : undefined;
  const quoted = cursor.expect(JSON.stringify(number ?? bare)).text;
  cursor.pass(bare.length + Number(hasClosingQuote), [
    number ? 'number' : hasClosingQuote ? 'missing-quote' : 'bare',
    quoted,
  ]);
}
