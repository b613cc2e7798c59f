import { quote } from '~/engine/wording';
import { Cursor } from './cursor';
import { startsString } from './strings';
import { findWrapper, readMembers, readPair, readValue } from './values';
import { findLiteral } from './words';

// Finds the values in a text that may also hold prose, as a language model's answer or a log does.

const FENCE = /`{3,}[\w+-]*|~{3,}[\w+-]*/y;
/** A block that says it is JSON, or that starts as a collection does, perhaps after a comment or a name for it. */
const JSON_BLOCK =
  /(?:```|~~~)(?:json[\w-]*|(?=\s*[[{])|[a-z]+(?=\s*(?:(?:\/\/|#)[^\n]*\n\s*)?(?:[\w .]{1,80}=\s*)?[[{]))/gi;
/** What prose hardly ever holds but as JSON. */
const SURE_START =
  /\{\s*(?:\\?["'“‘]|[\w$]+\s*:|\/[/*])|(?<![\w\])])\[\s*[{["']|(?<=^|[:=][ \t]?)(?:\{\s*\}|\[\s*(?:[\]\n]|-?[\d.]+\s*,))/gm;
const LIKELY_START = /\{\s*\}|\[\s*(?:[\]\d-]|true|false|null|True|False|None)|(?<=^|[:=][ \t]?)[[{]/gm;
/** As in "[INFO] …" and "[the docs](…)". */
const BRACKETED_WORDS = /\[[^[\]{}"',\n]{1,200}\](?:\(|:?[ \t]+[^\s,/#])/y;
/** As in "5 results: …", and a sentence that starts with a quotation. */
const VALUE_THEN_WORDS = /(?:"[^"\n]*"|\([^()"'\n]*\)|[\d.]+|True|False|None)(?:[,.!] *| +)\p{L}|[^[{\n]*\n\s*```/uy;
const THOUGHTS = /<think(?:ing)?>[^]*?<\/think(?:ing)?>/y;
const BRACELESS = /"[^"\n]{0,200}"\s*:|'[^'\n]{0,200}'\s*:/y;

function search(cursor: Cursor, pattern: RegExp, from: number): RegExpExecArray | undefined {
  pattern.lastIndex = from;
  const found = pattern.exec(cursor.text) ?? undefined;
  cursor.spend((found?.index ?? cursor.text.length) - from);
  return found;
}

class Document {
  private count = 0;
  private isInBlock = false;
  private hasBlocks = false;
  private hasProse = false;
  private hasCollection = false;
  private comma: number | undefined;

  constructor(private readonly cursor: Cursor) {}

  read(): void {
    const { cursor } = this;
    if (cursor.character === '\ufeff') cursor.drop('space', 1);
    for (cursor.skip(); cursor.index < cursor.text.length; cursor.skip()) {
      // Models sometimes put a bracket on each side of the block.
      const fence = cursor.peek(this.count === 0 ? /[[{]```\w*/y : FENCE) ?? cursor.peek(FENCE);
      if (fence && (this.isInBlock || this.isJsonBlock())) this.passFence(fence);
      else if (this.count > 0 && /[,;\]}]/.test(cursor.character)) this.passSeparator();
      else if (!fence && this.isAtValue()) this.readNext();
      else this.passProse();
    }
    if (this.count === 0) cursor.refuse('It holds no JSON.', 0);
    if (this.comma !== undefined) cursor.change('stray-comma', this.comma, this.comma + 1, '');
    if (this.count === 1) return;
    const { length } = cursor.text;
    cursor.changes.unshift({ kind: 'list', start: 0, end: 0, insert: '[\n' });
    cursor.change('list', length, length, '\n]');
    cursor.pieces.unshift({ text: '[', offset: 0 });
    cursor.expect(']');
  }

  private isJsonBlock(): boolean {
    const { cursor } = this;
    const found = search(cursor, JSON_BLOCK, cursor.index);
    return found ? found.index <= cursor.index + 1 : this.count === 0;
  }

  private passFence(fence: string): void {
    this.isInBlock = !this.isInBlock;
    this.hasBlocks = true;
    this.cursor.drop('fence', fence.length);
  }

  private passSeparator(): void {
    const { cursor } = this;
    if (cursor.character === ',' && this.comma === undefined) this.comma = cursor.index++;
    else cursor.drop(/[,;]/.test(cursor.character) ? 'stray-comma' : 'stray-bracket', 1);
  }

  private isAtValue(): boolean {
    const { cursor } = this;
    if (this.hasBlocks && !this.isInBlock) return false;
    const mayBeProse = cursor.peek(BRACKETED_WORDS) ?? (this.count === 0 ? cursor.peek(VALUE_THEN_WORDS) : undefined);
    if (mayBeProse && this.findStart(cursor.index + 1) !== undefined) return false;
    if (/[[{]/.test(cursor.character)) return true;
    if (this.hasProse && !this.isInBlock) return false;
    if (cursor.character === '(') return this.count === 0;
    if (startsString(cursor) || findLiteral(cursor, 'item') || findWrapper(cursor)) return true;
    // Bare text is a value only where nothing else is.
    return !this.hasCollection && (this.count > 0 || this.findStart(cursor.index) === undefined);
  }

  private readNext(): void {
    const { cursor } = this;
    if (this.count++ > 0 && this.comma === undefined) cursor.append('list', ',');
    this.comma = undefined;
    this.hasCollection ||= /[[{(]/.test(cursor.character);
    if (!cursor.peek(BRACELESS)) return readValue(cursor, 'item');
    if (this.count > 1) cursor.refuse('This key stands after the end of its object. Check the brackets before it.');

    cursor.closers.push('}');
    cursor.expect('{');
    cursor.pass(0, ['missing-bracket', '{']);
    readMembers(cursor, () => readPair(cursor));
    cursor.closers.pop();
    cursor.expect('}');
    if (cursor.character === '}') cursor.pass(1);
    else cursor.append('missing-bracket', '}');
  }

  /** Where the next JSON starts. If there are blocks of it, whatever lies outside them is prose. */
  private findStart(from: number): number | undefined {
    const { cursor } = this;
    if (this.isInBlock) return search(cursor, /\{|(?<![\w\])])\[|```|~~~/g, from)?.index;
    const block = this.count === 0 || this.hasBlocks ? search(cursor, JSON_BLOCK, from) : undefined;
    if (block || this.hasBlocks) return block?.index;
    return (search(cursor, SURE_START, from) ?? (this.count === 0 ? search(cursor, LIKELY_START, from) : undefined))
      ?.index;
  }

  private passProse(): void {
    const { cursor } = this;
    const start = cursor.index;
    const end = this.findStart(start + (cursor.peek(THOUGHTS)?.length ?? 1)) ?? cursor.text.length;
    const prose = cursor.text.slice(start, end);
    // Text that closes a bracket which it did not open is the rest of a value, and not prose.
    const isRest = /^[^[{]*[\]}]/.test(prose) || (/^\w/.test(prose) && /[\]}]/.test(cursor.text.charAt(start - 1)));
    if (isRest && (this.isInBlock || !this.hasBlocks) && !cursor.peek(THOUGHTS)) {
      cursor.refuse(`${quote(prose.trim())} is neither a part of the JSON nor plainly prose. Check the brackets.`);
    }
    this.hasProse = true;
    cursor.drop('prose', end - start);
  }
}

export function readDocument(text: string): Cursor {
  const cursor = new Cursor(text);
  new Document(cursor).read();
  return cursor;
}
