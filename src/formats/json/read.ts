import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { limits } from '~/engine/limits';
import { type Data, DataNumber, type DataObject } from '../data/model';
import { ValueBudget } from '../data/value-budget';
import { refuseJson } from './grammar';
import { DuplicateKeys } from './path';
import { BACKSLASH, CLOSE_ARRAY, CLOSE_OBJECT, COLON, COMMA, isSpace, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from './tokens';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const KEYWORDS = [true, false, null].map((value) => ({ value, spelling: String(value) }));
const KEY_SLOTS = 1024;
/** For less, such as one of a million JSON Lines, making the slots would cost more than reading the text. */
const SHORT_TEXT = 2000;

class Reader {
  readonly duplicates = new DuplicateKeys();
  private readonly path: (string | number)[] = [];
  /** Records repeat their keys. Sharing one string for each saves memory, and a `Map` hashes it only once. */
  private readonly recentKeys: string[];
  private index: number;

  constructor(
    private readonly text: string,
    private readonly budget: ValueBudget,
  ) {
    this.recentKeys = new Array<string>(text.length < SHORT_TEXT ? 1 : KEY_SLOTS).fill('');
    this.index = text.startsWith('\ufeff') ? 1 : 0;
  }

  document(): Data {
    const data = this.value();
    this.next();
    return this.index === this.text.length ? data : this.refuse();
  }

  private value(): Data {
    this.budget.addValues();
    const code = this.next();
    if (code === QUOTE) return this.string();
    if (code === OPEN_OBJECT) return this.object();
    if (code === OPEN_ARRAY) return this.array();

    const { text, index } = this;
    if (code <= 0x39) {
      NUMBER.lastIndex = index;
      if (!NUMBER.test(text)) this.refuse();
      this.index = NUMBER.lastIndex;
      return new DataNumber(text.slice(index, this.index));
    }
    const { value, spelling } = KEYWORDS.find((keyword) => text.startsWith(keyword.spelling, index)) ?? this.refuse();
    this.index += spelling.length;
    return value;
  }

  private array(): Data[] {
    const items: Data[] = [];
    const level = this.open();
    if (!this.take(CLOSE_ARRAY)) {
      do {
        this.path[level] = items.length;
        items.push(this.value());
      } while (this.take(COMMA));
      if (!this.take(CLOSE_ARRAY)) this.refuse();
    }
    this.path.pop();
    return items;
  }

  private object(): DataObject {
    const members: DataObject = new Map();
    const level = this.open();
    if (!this.take(CLOSE_OBJECT)) {
      do {
        const key = this.key();
        const { size } = members;
        this.path[level] = key;
        if (members.set(key, this.value()).size === size) this.duplicates.add(() => this.path);
      } while (this.take(COMMA));
      if (!this.take(CLOSE_OBJECT)) this.refuse();
    }
    this.path.pop();
    return members;
  }

  private open(): number {
    this.budget.addCollection();
    this.index++;
    if (this.path.length === limits.nesting) this.refuse();
    return this.path.push(0) - 1;
  }

  private key(): string {
    if (this.next() !== QUOTE) this.refuse();
    const key = this.string();
    if (!this.take(COLON)) this.refuse();

    const slot =
      (key.length * 961 + key.charCodeAt(0) * 31 + key.charCodeAt(key.length - 1)) & (this.recentKeys.length - 1);
    const recent = this.recentKeys[slot];
    return recent === key ? recent : (this.recentKeys[slot] = key);
  }

  private string(): string {
    const { text, index: start } = this;
    let hasEscapes = false;
    let end = start + 1;
    for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(++end)) {
      // Past the end of the text, the code is NaN.
      if (!(code >= 0x20)) this.refuse();
      if (code !== BACKSLASH) continue;
      hasEscapes = true;
      end++;
    }
    this.index = end + 1;
    if (!hasEscapes) return text.slice(start + 1, end);
    try {
      return String(JSON.parse(text.slice(start, end + 1)));
    } catch {
      return this.refuse();
    }
  }

  /** Moves past space, and gives the code there. */
  private next(): number {
    let code = this.text.charCodeAt(this.index);
    while (isSpace(code)) code = this.text.charCodeAt(++this.index);
    return code;
  }

  private take(code: number): boolean {
    if (this.next() !== code) return false;
    this.index++;
    return true;
  }

  private refuse(): never {
    return refuseJson(encodeUtf8(this.text), limits.nesting);
  }
}

/**
 * Reads strict RFC 8259 JSON, keeping key order and the spelling of numbers, which `JSON.parse` loses.
 * Of duplicate keys the last value wins, with a warning.
 */
export function readJson(source: string | Bytes, warn?: (message: string) => void, budget = new ValueBudget()): Data {
  const { text, warning } = typeof source === 'string' ? { text: source, warning: undefined } : decodeText(source);
  if (warning) warn?.(warning);

  const reader = new Reader(text, budget);
  const data = reader.document();
  reader.duplicates.report('Only its last value was kept.', warn);
  return data;
}
