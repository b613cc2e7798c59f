import { enclose, type Part, readParts, writeParts } from './css-parts';

/** Variables that name each other twice over double at every step. */
const MOST_LENGTH = 100_000;
const MOST_CHAINED = 200;

/** The custom properties of an element (CSS Variables 1). */
export class Variables {
  private readonly resolved = new Map<string, string | undefined>();
  private chained = 0;

  constructor(
    private readonly own: ReadonlyMap<string, string> = new Map(),
    private readonly inherited?: Variables,
  ) {}

  /** The value with each `var()` replaced, or nothing if one has neither a value nor a fallback. */
  substitute(value: string): string | undefined {
    return /var\(/i.test(value) ? this.replaceIn(readParts(value))?.trim() : value;
  }

  private get(name: string): string | undefined {
    if (this.resolved.has(name)) return this.resolved.get(name);
    const value = this.own.get(name) ?? 'inherit';
    // Set first, so that a variable that leads back to itself has no value.
    this.resolved.set(name, undefined);
    if (value === 'initial' || this.chained === MOST_CHAINED) return undefined;

    this.chained++;
    const result = value === 'inherit' || value === 'unset' ? this.inherited?.get(name) : this.substitute(value);
    this.chained--;
    this.resolved.set(name, result);
    return result;
  }

  private replaceIn(parts: Part[]): string | undefined {
    let result = '';
    for (const { text, inner } of parts) {
      const replaced = inner ? this.replaceCall(text, inner) : text;
      if (replaced === undefined || (result += replaced).length > MOST_LENGTH) return undefined;
    }
    return result;
  }

  private replaceCall(opener: string, inner: Part[]): string | undefined {
    if (opener.toLowerCase() !== 'var(') {
      const replaced = this.replaceIn(inner);
      return replaced === undefined ? undefined : enclose(opener, replaced);
    }
    const comma = inner.findIndex(({ text }) => text === ',');
    const name = writeParts(comma < 0 ? inner : inner.slice(0, comma)).trim();
    return this.get(name) ?? (comma < 0 ? undefined : this.replaceIn(inner.slice(comma + 1)));
  }
}
