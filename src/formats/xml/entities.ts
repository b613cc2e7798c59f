import { formatCount, quote } from '~/engine/wording';
import { FORBIDDEN_CHARACTER, NAME } from './names';

/** What the entities that a DOCTYPE declares may add to a document, in characters. */
const MOST_EXPANDED = 10_000_000;
const MOST_NESTED = 20;

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const REFERENCE = new RegExp(`&(?:(#\\d+|#x[\\da-fA-F]+|${NAME});)?`, 'gu');

type Refuse = (message: string, offset: number) => never;

/** Resolves references. An external entity is never fetched: its reference stays as it is written. */
export class Entities {
  /** A DTD that is not read may declare any entity, so an unknown one is then no error (section 4.1). */
  hasUnreadDtd = false;
  private readonly declared = new Map<string, string | undefined>();
  private readonly expanded = new Map<string, string>();
  private readonly open: string[] = [];
  private total = 0;

  constructor(
    private readonly refuse: Refuse,
    private readonly warn?: (message: string) => void,
  ) {}

  /** An external entity has no value. Of two declarations, the first holds. */
  declare(name: string, value: string | undefined, offset: number): void {
    const resolved = value?.replace(/&(#\d+|#x[\da-fA-F]+);/g, (_, digits: string) => this.character(digits, offset));
    if (!this.declared.has(name)) this.declared.set(name, resolved);
  }

  /** `offset` is where the text stands in the document. */
  resolve(text: string, offset: number): string {
    if (!text.includes('&')) return text;
    return text.replace(REFERENCE, (_, name: string | undefined, index: number) => {
      const at = this.open.length > 0 ? offset : offset + index;
      if (name === undefined) this.refuse('A "&" must start a reference. Write it as &amp;.', at);
      return name.startsWith('#') ? this.character(name, at) : (PREDEFINED.get(name) ?? this.entity(name, at));
    });
  }

  private character(digits: string, offset: number): string {
    const code = digits[1] === 'x' ? parseInt(digits.slice(2), 16) : Number(digits.slice(1));
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : '\0';
    if (!FORBIDDEN_CHARACTER.test(character)) return character;
    return this.refuse(`${quote(`&${digits};`)} names a character that XML does not allow.`, offset);
  }

  private entity(name: string, offset: number): string {
    const text = this.expanded.get(name) ?? this.expand(name, offset);
    this.expanded.set(name, text);
    if ((this.total += text.length) <= MOST_EXPANDED) return text;
    return this.refuse(`The entities expand past the limit of ${formatCount(MOST_EXPANDED)} characters.`, offset);
  }

  private expand(name: string, offset: number): string {
    const reference = `&${name};`;
    const subject = `The entity ${quote(reference)}`;
    const value = this.declared.get(name);
    if (value === undefined) {
      if (!this.declared.has(name) && !this.hasUnreadDtd) {
        this.refuse(`${subject} is not declared. Write the character itself, or its number, such as &#160;.`, offset);
      }
      this.warn?.(`${subject} is defined outside this file and is never fetched, so it stays as written.`);
      return reference;
    }

    if (this.open.includes(name)) this.refuse(`${subject} refers to itself.`, offset);
    if (this.open.length === MOST_NESTED) this.refuse(`Entities nest past the limit of ${MOST_NESTED} levels.`, offset);
    if (value.includes('<')) this.warn?.(`${subject} holds markup, which was read as text.`);
    this.open.push(name);
    const text = this.resolve(value, offset);
    this.open.pop();
    return text;
  }
}
