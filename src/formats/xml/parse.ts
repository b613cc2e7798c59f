// Written by hand: workers have no DOMParser, and the libraries that keep the source of each node accept malformed XML.
import { limits } from '~/engine/limits';
import { positionAt } from '~/engine/position';
import { quote } from '~/engine/wording';
import { ValueBudget } from '../data/value-budget';
import { describeAt, faultAt, matchAt, TOO_DEEP } from '../text/text-fault';
import { Entities } from './entities';
import { FORBIDDEN_CHARACTER, NAME } from './names';

export interface XmlAttribute {
  name: string;
  /** With references resolved and space normalised. */
  value: string;
  /** From the name to the closing quote. */
  raw: string;
}

export interface XmlElement {
  kind: 'element';
  name: string;
  attributes: XmlAttribute[];
  children: XmlNode[];
  /** The start tag or the empty-element tag, as written. */
  openTag: string;
  /** The end tag as written, or empty text after an empty-element tag. */
  closeTag: string;
  offset: number;
}

export interface XmlText {
  kind: 'text' | 'cdata';
  /** With references resolved and each line ending as LF. */
  value: string;
  raw: string;
  offset: number;
}

export interface XmlMarkup {
  kind: 'comment' | 'instruction' | 'declaration' | 'doctype';
  raw: string;
  offset: number;
}

export type XmlNode = XmlElement | XmlText | XmlMarkup;

export interface XmlDocument {
  /** The top level, with the space between its nodes. Their sources, in order, are the input less a byte-order mark. */
  nodes: XmlNode[];
  root: XmlElement;
}

const A_NAME = new RegExp(NAME, 'uy');
const SPACE = /[ \t\r\n]*/y;
const DECLARATION =
  /^<\?xml\s+version\s*=\s*(["'])1\.\d+\1(\s+(encoding|standalone)\s*=\s*(["'])[\w.:-]+\4){0,2}\s*\?>$/;
const DOCTYPE_TOKEN = /[^"'<>[\]%]+|"[^"]*"|'[^']*'|[<>[\]%]/y;
const ENTITY = new RegExp(`<!ENTITY\\s+(${NAME})\\s+(?:"([^"]*)"|'([^']*)')?`, 'uy');

/** In values of a budget. A node keeps its source beside its meaning, and an element has two lists. */
const WEIGHTS = { node: 1, attribute: 3, element: 5 };

class Parser {
  private index: number;
  private readonly entities: Entities;

  constructor(
    private readonly text: string,
    private readonly budget: ValueBudget,
    warn?: (message: string) => void,
  ) {
    this.index = text.startsWith('\ufeff') ? 1 : 0;
    this.entities = new Entities((message, offset) => this.refuse(message, offset), warn);
  }

  document(): XmlDocument {
    const { text } = this;
    const forbidden = text.search(FORBIDDEN_CHARACTER);
    if (forbidden >= 0) this.refuse(`XML does not allow the character ${describeAt(text, forbidden)}.`, forbidden);

    const nodes: XmlNode[] = [];
    let root: XmlElement | undefined;
    let hasDoctype = false;
    for (let isFirst = true; ; isFirst = false) {
      const raw = this.take(SPACE);
      if (raw) nodes.push({ kind: 'text', raw, value: raw, offset: this.index - raw.length });
      if (this.index === text.length) break;

      if (text[this.index] !== '<') this.refuse('Text must stand inside the root element.');
      if (this.sees('</')) this.refuse('This end tag closes nothing.');
      if (!root && !hasDoctype && this.sees('<!DOCTYPE')) {
        nodes.push(this.doctype());
        hasDoctype = true;
        continue;
      }
      const node = this.markup(0, isFirst);
      if (node.kind === 'cdata') this.refuse('CDATA must stand inside the root element.', node.offset);
      if (node.kind === 'element') {
        if (root) this.refuse('XML has only one root element. Wrap these elements in one.', node.offset);
        root = node;
      }
      nodes.push(node);
    }
    return root ? { nodes, root } : this.refuse('There is no root element.');
  }

  private markup(depth: number, isFirst = false): XmlNode {
    const offset = this.index;
    this.budget.addValues(WEIGHTS.node);
    if (this.sees('<?')) return this.instruction(isFirst);
    if (!this.sees('<!')) return this.element(depth);
    if (this.sees('<!--')) return this.comment();
    if (!this.sees('<![CDATA['))
      this.refuse('"<!" must start a comment, CDATA, or one DOCTYPE before the root element.');

    const raw = this.through('<![CDATA[', ']]>', 'CDATA section');
    return { kind: 'cdata', raw, value: unifyNewlines(raw.slice(9, -3)), offset };
  }

  private comment(): XmlMarkup {
    const offset = this.index;
    const raw = this.through('<!--', '-->', 'comment');
    const dashes = raw.indexOf('--', 4);
    if (dashes < raw.length - 3) this.refuse('A comment cannot hold "--".', offset + dashes);
    return { kind: 'comment', raw, offset };
  }

  private instruction(isFirst: boolean): XmlMarkup {
    const offset = this.index;
    const target = matchAt(A_NAME, this.text, offset + 2);
    const raw = this.through('<?', '?>', 'processing instruction');
    if (!target || !/^(\s|\?>)/.test(raw.slice(2 + target.length))) {
      this.refuse('A processing instruction must start with a name.', offset + 2);
    }
    if (target.toLowerCase() !== 'xml') return { kind: 'instruction', raw, offset };

    if (!isFirst) this.refuse('The XML declaration must come first.', offset);
    if (!DECLARATION.test(raw))
      this.refuse('The declaration must read like <?xml version="1.0" encoding="UTF-8"?>.', offset);
    return { kind: 'declaration', raw, offset };
  }

  /** Finds the DOCTYPE's end and its general entities. Its other declarations are not checked or applied. */
  private doctype(): XmlMarkup {
    const { text, index: offset } = this;
    for (let isInSubset = false; ;) {
      if (this.sees('<!--') || this.sees('<?')) {
        this.markup(0);
        continue;
      }
      ENTITY.lastIndex = this.index;
      const [, name, double, single] = ENTITY.exec(text) ?? [];
      if (name) this.entities.declare(name, double ?? single, this.index);

      const token = this.take(DOCTYPE_TOKEN);
      if (!token) this.refuse('This DOCTYPE is never closed.', offset);
      if (token === '%' || (!isInSubset && /^["']/.test(token))) this.entities.hasUnreadDtd = true;
      if (token === '[' || token === ']') isInSubset = token === '[';
      if (token === '>' && !isInSubset) return { kind: 'doctype', raw: text.slice(offset, this.index), offset };
    }
  }

  private element(depth: number): XmlElement {
    const { text, index: offset } = this;
    if (depth === limits.nesting) this.refuse(TOO_DEEP);
    this.budget.addValues(WEIGHTS.element);
    this.index++;
    const name = this.take(A_NAME) || this.expected('an element name (write a plain "<" as &lt;)');
    const attributes = this.attributes();
    const isEmpty = this.sees('/>');
    this.index += isEmpty ? 2 : 1;

    const openTag = text.slice(offset, this.index);
    const element: XmlElement = { kind: 'element', name, attributes, children: [], openTag, closeTag: '', offset };
    if (isEmpty) return element;

    while (!this.sees('</')) {
      if (this.index === text.length) this.refuse(`The element ${quote(name)} is never closed.`, offset);
      element.children.push(text[this.index] === '<' ? this.markup(depth + 1) : this.characters());
    }
    element.closeTag = this.endTag(element);
    return element;
  }

  private endTag({ name, offset }: XmlElement): string {
    const start = this.index;
    this.index += 2;
    const found = this.take(A_NAME);
    if (found !== name) {
      const { line } = positionAt(this.text, offset);
      this.refuse(`Expected the end tag of ${quote(name)}, opened on line ${line}, but found ${quote(found)}.`, start);
    }
    this.take(SPACE);
    if (!this.sees('>')) this.expected('">"');
    return this.text.slice(start, ++this.index);
  }

  private attributes(): XmlAttribute[] {
    const attributes: XmlAttribute[] = [];
    let names: Set<string> | undefined;
    for (;;) {
      const space = this.take(SPACE);
      if (this.sees('>') || this.sees('/>')) return attributes;

      const start = this.index;
      const name = (space && this.take(A_NAME)) || this.expected(space ? 'an attribute or ">"' : 'a space or ">"');
      names ??= new Set();
      if (names.has(name)) this.refuse(`The attribute ${quote(name)} is given twice.`, start);
      names.add(name);
      this.budget.addValues(WEIGHTS.attribute);
      attributes.push({ name, value: this.attributeValue(), raw: this.text.slice(start, this.index) });
    }
  }

  private attributeValue(): string {
    this.take(SPACE);
    if (!this.sees('=')) this.expected('"=" and a value');
    this.index++;
    this.take(SPACE);

    const mark = this.text.charAt(this.index);
    if (mark !== '"' && mark !== "'") this.expected('a value in quotes');
    const start = this.index + 1;
    const value = this.through(mark, mark, 'attribute value').slice(1, -1);
    if (value.includes('<')) this.refuse('An attribute cannot hold "<". Write it as &lt;.', start + value.indexOf('<'));
    return this.entities.resolve(value.replace(/\r\n|[\t\n\r]/g, ' '), start);
  }

  private characters(): XmlText {
    const { text, index: offset } = this;
    this.budget.addValues(WEIGHTS.node);
    const next = text.indexOf('<', offset);
    this.index = next < 0 ? text.length : next;
    const raw = text.slice(offset, this.index);
    if (raw.includes(']]>')) this.refuse('Text cannot hold "]]>". Write it as ]]&gt;.', offset + raw.indexOf(']]>'));

    // A CRLF is unified only once the references have been checked, so that their errors point at the right place.
    if (raw.includes('\r\n') && raw.includes('&')) {
      let start = offset;
      const lines = raw.split('\r\n').map((line) => {
        start += line.length + 2;
        return this.entities.resolve(unifyNewlines(line), start - line.length - 2);
      });
      return { kind: 'text', raw, value: lines.join('\n'), offset };
    }
    return { kind: 'text', raw, value: this.entities.resolve(unifyNewlines(raw), offset), offset };
  }

  private through(opener: string, closer: string, subject: string): string {
    const start = this.index;
    const end = this.text.indexOf(closer, start + opener.length);
    if (end < 0) this.refuse(`This ${subject} is never closed.`);
    this.index = end + closer.length;
    return this.text.slice(start, this.index);
  }

  private sees(token: string): boolean {
    return this.text.startsWith(token, this.index);
  }

  private take(pattern: RegExp): string {
    const token = matchAt(pattern, this.text, this.index);
    this.index += token.length;
    return token;
  }

  private expected(wanted: string): never {
    return this.refuse(`Expected ${wanted}, but found ${describeAt(this.text, this.index)}.`);
  }

  private refuse(message: string, offset = this.index): never {
    throw faultAt(this.text, offset, message);
  }
}

function unifyNewlines(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Checks that XML 1.0 is well-formed, forgiving only space before the declaration. `warn` hears of unresolved entities. */
export function parseXml(text: string, warn?: (message: string) => void, budget = new ValueBudget()): XmlDocument {
  return new Parser(text, budget, warn).document();
}
