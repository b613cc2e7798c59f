// The project's XML parser needs a whole text and builds a tree, and a sheet is hundreds of megabytes. A workbook's parts
// have no DTD (ECMA-376 part 2, 8.1.4), so this is all that they need. Prefixes are dropped, and namespaces not compared.
import { checkSize } from '~/engine/limits';
import { damaged } from './faults';

export interface Attributes {
  /** By its local name. Good only while the element's `open` runs. */
  get(name: string): string | undefined;
}

export interface XmlHandler {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  /** An element's text may come in several pieces. */
  text?(text: string): void;
}

export const MOST_TEXT_UNITS = 20_000_000;
const MOST_DEPTH = 1000;
const INCOMPLETE = -1;
const SPACE = 0x20;
const BANG = 0x21;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const COLON = 0x3a;
const EQUALS = 0x3d;
const CLOSER = 0x3e;
const QUESTION = 0x3f;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const ENCLOSED = [
  ['<?', '?>'],
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
] as const;

const withLineFeeds = (text: string) => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

export class XmlScanner implements Attributes {
  private source = '';
  private readonly path: string[] = [];
  private hasRoot = false;
  /** For each attribute of the tag: where its name starts and ends, and where its value does. */
  private readonly spans: number[] = [];
  private spanCount = 0;

  constructor(
    private readonly part: string,
    private readonly handler: XmlHandler,
  ) {}

  push(text: string): void {
    // Joining makes a flat string, which is read much faster than a concatenation.
    const source = (this.source = [this.source, text].join(''));
    let at = 0;
    for (let start = source.indexOf('<'); start >= 0; start = source.indexOf('<', at)) {
      if (start > at) this.handler.text?.(this.resolve(source.slice(at, start)));
      const end = this.scanMarkup(start);
      at = end === INCOMPLETE ? start : end;
      if (end === INCOMPLETE) break;
    }
    this.source = source.slice(at);
    checkSize(this.source.length, MOST_TEXT_UNITS, 'One text in the workbook');
  }

  finish(): void {
    if (!this.hasRoot || this.path.length > 0) throw this.fault('ends too soon');
  }

  get(name: string): string | undefined {
    const { source, spans } = this;
    for (let index = 0; index < this.spanCount; index += 4) {
      const start = spans[index] ?? 0;
      if (spans[index + 1] === start + name.length && source.startsWith(name, start)) {
        return this.resolve(source.slice(spans[index + 2], spans[index + 3]));
      }
    }
    return undefined;
  }

  private fault(what: string) {
    return damaged(`its part ${this.part} ${what}`);
  }

  private resolve(raw: string): string {
    const text = withLineFeeds(raw);
    if (!text.includes('&')) return text;
    return text.replace(/&(?:(#x?)?(\w{1,12});)?/g, (_, radix: string | undefined, name: string = '') => {
      const code = Number(radix === '#x' ? `0x${name}` : name);
      const isCode = Number.isInteger(code) && code <= 0x10ffff;
      const resolved = radix ? isCode && String.fromCodePoint(code) : ENTITIES.get(name);
      if (!resolved) throw this.fault('has an "&" that starts no reference');
      return resolved;
    });
  }

  /** Each of these gives the place after the markup. */
  private scanMarkup(start: number): number {
    if (start + 1 === this.source.length) return INCOMPLETE;
    const next = this.source.charCodeAt(start + 1);
    if (next === SLASH) return this.scanClosing(start + 2);
    return next === BANG || next === QUESTION ? this.scanEnclosed(start) : this.scanOpening(start + 1);
  }

  private scanEnclosed(start: number): number {
    const { source } = this;
    const [opener, closer] = ENCLOSED.find(([candidate]) => source.startsWith(candidate, start)) ?? [];
    if (!opener || !closer) {
      if (source.length - start < '<![CDATA['.length) return INCOMPLETE;
      throw this.fault('declares a DTD');
    }
    const end = source.indexOf(closer, start + opener.length);
    if (end < 0) return INCOMPLETE;
    if (closer === ']]>') this.handler.text?.(withLineFeeds(source.slice(start + opener.length, end)));
    return end + closer.length;
  }

  private scanClosing(start: number): number {
    const { source } = this;
    const name = this.path.at(-1) ?? '';
    let end = start + name.length;
    if (source.charCodeAt(end) !== CLOSER || !source.startsWith(name, start)) {
      end = source.indexOf('>', start);
      if (end < 0) return INCOMPLETE;
      if (
        source
          .slice(start, end)
          .trimEnd()
          .replace(/^[^:]*:/, '') !== name
      )
        throw this.fault('is not well-formed XML');
    }
    this.path.pop();
    this.handler.close?.(name);
    return end + 1;
  }

  private scanOpening(start: number): number {
    const { source, spans } = this;
    let element: string | undefined;
    let nameStart = start;
    let nameEnd = start;
    this.spanCount = 0;

    for (let at = start; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === COLON) {
        nameStart = nameEnd = at + 1;
      } else if (code === QUOTE || code === APOSTROPHE) {
        const end = source.indexOf(code === QUOTE ? '"' : "'", at + 1);
        if (end < 0) break;
        spans[this.spanCount++] = nameStart;
        spans[this.spanCount++] = nameEnd;
        spans[this.spanCount++] = at + 1;
        spans[this.spanCount++] = at = end;
      } else if (code === CLOSER) {
        this.enter(element ?? source.slice(nameStart, nameEnd), source.charCodeAt(at - 1) === SLASH);
        return at + 1;
      } else if (code <= SPACE) {
        element ??= source.slice(nameStart, nameEnd);
      } else if (code !== EQUALS && code !== SLASH) {
        if (nameEnd !== at) nameStart = at;
        nameEnd = at + 1;
      }
    }
    return INCOMPLETE;
  }

  private enter(name: string, isEmpty: boolean): void {
    this.hasRoot = true;
    this.handler.open(name, this);
    if (isEmpty) this.handler.close?.(name);
    else if (this.path.push(name) > MOST_DEPTH) throw this.fault(`nests past ${MOST_DEPTH} levels`);
  }
}

/** XML Schema's boolean. */
export const isTrue = (value: string | undefined) => value === '1' || value === 'true';
