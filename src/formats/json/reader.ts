import { limits } from '~/engine/limits';
import { type Data, DataNumber, type DataObject } from '../data/model';
import type { ValueBudget } from '../data/value-budget';
import type { Path } from './path';
import { BACKSLASH, CLOSE_ARRAY, CLOSE_OBJECT, COLON, COMMA, isSpace, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from './tokens';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const KEYWORDS = [true, false, null].map((value) => ({ value, spelling: String(value) }));
export const END = -1;
const KEY_SLOTS = 1024;
/** For less, making the slots would cost more than reading the text. */
const SHORT_TEXT = 2000;

/** The text is not JSON, or it ends too soon. The careful reading of `grammar.ts` says which, and why. */
export class NotJson extends Error {}

/** Reads values from a text, which its owner may move on between them. */
export class JsonReader {
  /** Where the value that is being read stands. */
  path: (string | number)[] = [];
  index = 0;
  /** Records repeat their keys. Sharing one string for each saves memory, and a `Map` hashes it only once. */
  private readonly recentKeys: string[];

  constructor(
    public text: string,
    public budget: ValueBudget,
    private readonly onDuplicate: (path: Path) => void,
  ) {
    this.recentKeys = new Array<string>(text.length < SHORT_TEXT ? 1 : KEY_SLOTS).fill('');
  }

  /** The one value that a text holds. */
  document(text: string): Data {
    this.text = text;
    this.index = text.charCodeAt(0) === 0xfeff ? 1 : 0;
    const data = this.value();
    this.next();
    return this.index === text.length ? data : this.refuse();
  }

  value(): Data {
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
        if (members.set(key, this.value()).size === size) this.onDuplicate(this.path);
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
    for (; ; end++) {
      const code = end < text.length ? text.charCodeAt(end) : END;
      if (code === QUOTE) break;
      if (code < 0x20) {
        this.index = end;
        this.refuse();
      }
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

  /** Moves past space, and gives the code there, or `END`. */
  next(): number {
    const { text } = this;
    // Reading past the end even once would leave this, and all that it is inlined in, slow for good.
    for (; this.index < text.length; this.index++) {
      const code = text.charCodeAt(this.index);
      if (!isSpace(code)) return code;
    }
    return END;
  }

  take(code: number): boolean {
    if (this.next() !== code) return false;
    this.index++;
    return true;
  }

  private refuse(): never {
    throw new NotJson();
  }
}
