import { OperationError } from '~/engine/errors';
import { offsetAt, positionAt } from '~/engine/position';
import type { Piece } from '~/engine/rewrite';
import { replaceSpans, type Span } from './spans';

/** Jinja, Django, Liquid, Twig, Go, Handlebars, ERB, EJS, JSP and PHP. */
const OPENER = /\{\{(?:~?!--)?|\{%|\{#(?=\s|[^\n{}]{0,200}#\})|<%(?:--)?|<\?(?:php\b|=|(?=\s))/g;
/** What these enclose is a message to translate, or text that the engine hands on as it is. */
const ENCLOSING = /^\{%[-+]?\s*(?:(blocktrans(?:late)?|comment|highlight)\b|(trans|verbatim)\s*[-+]?%\})/;
const BRACES_AND_STRINGS = /"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|`[^`]*`|[{}]/g;
const LONGEST_BALANCED = 4000;
/** Each failed search for balanced braces costs its full length, so only so many are made. */
const MOST_UNBALANCED = 100;

function closerOf(opener: string): string {
  if (opener.startsWith('{{')) return opener.endsWith('--') ? '--}}' : '}}';
  if (opener.startsWith('<%')) return opener.endsWith('--') ? '--%>' : '%>';
  return opener.startsWith('<?') ? '?>' : `${opener.charAt(1)}}`;
}

/** The end of `{{ f({a: {b: 1}}, "}}") }}`, where the first `}}` is not the last. */
function balancedEnd(text: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start, start + LONGEST_BALANCED).matchAll(BRACES_AND_STRINGS)) {
    if (token === '{') depth++;
    if (token === '}' && --depth === 0) return text[start + index - 1] === '}' ? start + index + 1 : undefined;
  }
  return undefined;
}

export function findTemplateTags(text: string): Span[] {
  const tags: Span[] = [];
  const absent = new Set<string>();
  let unbalanced = 0;

  function endOf(closer: string, from: number): number | undefined {
    const at = absent.has(closer) ? -1 : text.indexOf(closer, from);
    if (at < 0) absent.add(closer);
    return at < 0 ? undefined : at + closer.length;
  }

  const openers = new RegExp(OPENER);
  for (let match = openers.exec(text); match; match = openers.exec(text)) {
    const { 0: opener, index: start } = match;
    // A PHP file may end without closing its code.
    let end = endOf(closerOf(opener), start + opener.length) ?? (opener === '<?php' ? text.length : undefined);
    if (end === undefined) continue;

    if (opener === '{{' && unbalanced < MOST_UNBALANCED && /[{"'`]/.test(text.slice(start + 2, end))) {
      const balanced = /^\{\{(!|-?\s*\/\*)/.test(text.slice(start, end)) ? end : balancedEnd(text, start);
      if (balanced === undefined) unbalanced++;
      end = balanced ?? end;
    }
    const [, name = '', bare = ''] = ENCLOSING.exec(text.slice(start, end)) ?? [];
    const lastTag = name || bare ? endOf(`end${name}${bare}`, end) : undefined;
    if (lastTag !== undefined) end = endOf('%}', lastTag) ?? end;

    tags.push({ start, end });
    openers.lastIndex = end;
  }
  return tags;
}

/** Canadian syllabics: letters of one column with no case, which every language here takes as part of a word. */
const FIRST_MARKER = 0x1401;

/** Hides text from a formatter behind words of the same length, so that offsets and widths hold. */
export class Masks {
  readonly marker: string;
  private readonly words = new Map<string, string>();
  private readonly hidden = new Map<string, string>();
  private readonly countsByLength = new Map<number, number>();

  constructor(source: string) {
    let code = FIRST_MARKER;
    while (source.includes(String.fromCharCode(code))) code++;
    this.marker = String.fromCharCode(code);
  }

  hide(text: string, spans: Iterable<Span> = findTemplateTags(text)): string {
    return replaceSpans(text, spans, (written) => this.wordFor(this.show(written)));
  }

  show(text: string): string {
    if (!this.isIn(text)) return text;
    return text.replace(
      new RegExp(`${this.marker}[\\da-z]+${this.marker}`, 'g'),
      (word) => this.hidden.get(word) ?? word,
    );
  }

  showPieces(pieces: Piece[]): Piece[] {
    return this.hidden.size === 0 ? pieces : pieces.map(({ text, offset }) => ({ text: this.show(text), offset }));
  }

  isIn(text: string): boolean {
    return text.includes(this.marker);
  }

  /** Formats masked text. A mask holds no line break, so a fault's position is found again in what it hid. */
  async through(masked: string, format: (masked: string) => string | Promise<string>): Promise<string> {
    try {
      return this.show(await format(masked));
    } catch (error) {
      if (!(error instanceof OperationError) || error.line === undefined) throw error;
      const offset = offsetAt(masked, { line: error.line, column: error.column ?? 1 });
      throw new OperationError(this.show(error.message), positionAt(this.show(masked), offset));
    }
  }

  private wordFor(text: string): string {
    const known = this.words.get(text);
    if (known) return known;
    const length = Math.max(text.length, 3);
    const count = this.countsByLength.get(length) ?? 0;
    const word = this.marker + count.toString(36).padStart(length - 2, '0') + this.marker;
    if (word.length > length) return text;
    this.countsByLength.set(length, count + 1);
    this.words.set(text, word);
    this.hidden.set(word, text);
    return word;
  }
}
