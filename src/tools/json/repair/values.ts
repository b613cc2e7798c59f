import { limits } from '~/engine/limits';
import { formatCount, quote } from '~/engine/wording';
import type { Cursor } from './cursor';
import type { Role } from './string-end';
import { readString, startsString } from './strings';
import { findParentheses, readWord } from './words';

const CALL = /(?:new )?[A-Za-z_$][\w$.]*[ \t]*\(/y;
/** Types of MongoDB, Python and JavaScript that add nothing JSON could hold to their one argument. */
const WRAPPER =
  /^(?:new )?(?:\w+\.)*(?:ObjectI[dD]|ISODate|Date|Number\w*|Long|Int32|Double|Decimal\d*|BigInt|UUID|Timestamp|OrderedDict|Counter|dict|list|tuple|set|frozenset|deque|array|bytearray|u?int\d+|float\d+|str_|\w*Path|freeze)\s*\($/;
const SET =
  /\{\s*(?:(?:[bu]?(?:'(?:[^'\\\n]|\\.){0,2000}'|"(?:[^"\\\n]|\\.){0,2000}")(?:\n +(?=b?["'])|(?=\s*[,}]))){1,200}|-?\d[\w.+-]*|True|False|None|\([^()\n]{0,2000}\))\s*[,}]/y;
const ELLIPSIS = /(?:\.{3}|…)(?=\s*(?:[,\]})]|\/[/*]|$)|[ \t]*[\r\n])/y;

const isCloser = (character: string) => character !== '' && ']})'.includes(character);

function enter(cursor: Cursor, closer: string): void {
  if (cursor.closers.push(closer) > limits.nesting) {
    cursor.refuse(`It is nested deeper than the limit of ${formatCount(limits.nesting)} levels.`);
  }
}

/** Ends the innermost level, whose closing bracket becomes `written`. */
function leave(cursor: Cursor, written: string, kind: 'collection' | 'call'): void {
  const closer = cursor.closers.pop();
  const { character } = cursor;
  if (written) cursor.expect(written);
  if (character === closer) cursor.pass(1, [kind, written]);
  else if (isCloser(character) && !cursor.closers.includes(character)) cursor.pass(1, ['stray-bracket', written]);
  else cursor.append('missing-bracket', written);
}

/** One that closes nothing, and after which the level goes on or is closed as it should be. */
function isSpareCloser(cursor: Cursor): boolean {
  if (!isCloser(cursor.character) || cursor.closers.includes(cursor.character)) return false;
  const next = cursor.peek(/[\s\]})]{0,200}?[,\]})]/y, cursor.index + 1)?.at(-1);
  return next === cursor.closers.at(-1) || (next === ',' && cursor.closers.length === 1);
}

/** Reads members up to a closing bracket, with one comma between each two. Answers whether it met one and no comma. */
export function readMembers(cursor: Cursor, readMember: () => void, isOver = () => false): boolean {
  const isList = cursor.closers.at(-1) !== '}';
  let [members, commas] = [0, 0];
  /** The comma that waits for a member. */
  let comma: number | undefined;
  let isAfterMember = false;
  for (;;) {
    cursor.skip(isList && !isAfterMember && members === 0 && cursor.index === cursor.tokenEnd);
    const ellipsis = cursor.peek(ELLIPSIS);
    if (ellipsis) {
      cursor.drop('ellipsis', ellipsis.length);
      cursor.skip();
      if (cursor.character === ',' && !isAfterMember) cursor.drop('stray-comma', 1);
    } else if (cursor.character === ',') {
      if (isList && comma !== undefined && !cursor.peek(/[\s,]*[\])]/y)) {
        cursor.refuse('Either a value is missing here, or this comma is one too many.');
      }
      if (isAfterMember) comma = cursor.index++;
      else cursor.drop('stray-comma', 1);
      isAfterMember = false;
      commas++;
    } else if (isSpareCloser(cursor)) {
      cursor.drop('stray-bracket', 1);
    } else if (cursor.isAtEnd || isCloser(cursor.character) || isOver()) {
      if (comma !== undefined) cursor.change('stray-comma', comma, comma + 1, '');
      return members === 1 && commas === 0;
    } else {
      if (isAfterMember) cursor.append('missing-comma', ',');
      readMember();
      [members, comma, isAfterMember] = [members + 1, undefined, true];
    }
  }
}

export function readPair(cursor: Cursor): void {
  const start = cursor.index;
  if (startsString(cursor)) readString(cursor, 'key');
  else readWord(cursor, 'key');
  const keyEnd = cursor.index;
  cursor.skip();

  const colon = cursor.peek(/:|=>?/y);
  if (colon) cursor.pass(colon.length, ['colon', ':']);
  else if (cursor.character === ',' || isCloser(cursor.character)) {
    cursor.refuse(
      `The key ${quote(cursor.text.slice(start, keyEnd).replace(/^"|"$/g, ''))} has no colon and no value.`,
      start,
    );
  } else cursor.append('colon', ':');

  cursor.skip(true);
  if (!cursor.isAtEnd && cursor.character !== ',' && !isCloser(cursor.character)) return readValue(cursor, 'member');
  cursor.expect('null');
  cursor.pass(0, ['missing-value', 'null']);
}

function readObject(cursor: Cursor): void {
  const isItem = cursor.closers.at(-1) === ']';
  enter(cursor, '}');
  cursor.expect('{');
  cursor.pass(1);
  // In a list, a brace in place of a key starts the next item.
  readMembers(
    cursor,
    () => readPair(cursor),
    () => isItem && cursor.character === '{',
  );
  leave(cursor, '}', 'collection');
}

/** An array, or Python's tuple or set. Parentheses around one value with no comma only group it. */
function readList(cursor: Cursor, closer: string): void {
  const start = cursor.index;
  enter(cursor, closer);
  const opening = cursor.expect('[');
  cursor.pass(1);
  const isGroup = readMembers(cursor, () => readValue(cursor, 'item')) && closer === ')';
  if (isGroup) opening.text = '';
  else if (closer !== ']') cursor.signs.add('python');
  cursor.change(isGroup ? 'call' : 'collection', start, start + 1, opening.text);
  leave(cursor, isGroup ? '' : ']', isGroup ? 'call' : 'collection');
}

/** The name and parenthesis of a call that stands for its argument. Around the whole text, as in JSONP, any call does. */
export function findWrapper(cursor: Cursor): string | undefined {
  const call = cursor.peek(CALL);
  if (!call) return undefined;
  const start = cursor.index + call.length;
  const isJsonp = cursor.closers.length === 0 && cursor.peek(/\s*(?:[[{"'\d-]|true|false|null)/y, start);
  if (!isJsonp && (!WRAPPER.test(call) || cursor.peek(/\s*\)/y, start))) return undefined;
  return findParentheses(cursor, start - 1).hasSeveral ? undefined : call;
}

function readCall(cursor: Cursor, call: string): void {
  enter(cursor, ')');
  cursor.drop('call', call.length);
  cursor.skip(true);
  readValue(cursor, 'item');
  cursor.skip();
  leave(cursor, '', 'call');
}

export function readValue(cursor: Cursor, role: Role): void {
  const { character } = cursor;
  if (character === '{') return cursor.peek(SET) ? readList(cursor, '}') : readObject(cursor);
  if (character === '[') return readList(cursor, ']');
  // Text may start with a parenthesis too, as a telephone number does.
  if (character === '(' && !cursor.peek(/\([^()"'\n]{0,200}\)[ \t]*[\w=]/y)) return readList(cursor, ')');
  if (startsString(cursor)) return readString(cursor, role);
  if (cursor.peek(/set\(\)/y)) {
    for (const bracket of '[]') cursor.expect(bracket);
    return cursor.pass('set()'.length, ['collection', '[]']);
  }
  const call = findWrapper(cursor);
  return call ? readCall(cursor, call) : readWord(cursor, role);
}
