// The yaml package builds two syntax trees, which take over a hundred times the input's size. Large files are nearly
// always plain block YAML, which this reads in one pass. At anything else it gives up, and the package decides.
import type { Losses } from '../data/losses';
import type { RichData, RichObject } from '../data/rich-data';
import type { ValueBudget } from '../data/value-budget';
import { matchAt } from '../text/text-fault';
import { PlainScalars, YAML_NESTING, type YamlReading } from './scalars';
import {
  endOfSpaces,
  FlowReader,
  giveUp,
  LONGEST_KEY,
  NotSimple,
  QUOTED,
  unquote,
  withoutEndSpaces,
} from './simple-line';

const UNUSUAL_CHARACTER = /[\0-\x09\v\f\x0e-\x1f\ufeff]|\r(?!\n)/;
const PLAIN_START = /[^-?:,[\]{}#&*!|>'"%@` ]|-[^ ]/y;
const LITERAL_HEADER = /^\|[-+]?$/;
const END = -1;

class SimpleReader {
  private line = '';
  /** Where the unread part of the line starts, which is also the indentation of what stands there. */
  private column = END;
  private nextLine = 0;
  private commentsAbove = 0;
  private readonly keys = new Map<string, string>();

  constructor(
    private readonly text: string,
    private readonly losses: Losses,
    private readonly budget: ValueBudget,
    private readonly scalars: PlainScalars,
  ) {}

  document(): RichData {
    this.advance(true);
    if (this.column === END) giveUp();
    const data = this.collection() ?? giveUp();
    if (this.column !== END) giveUp();
    this.takeComments();
    return data;
  }

  private readLine(): boolean {
    const { text, nextLine: start } = this;
    if (start >= text.length) return false;
    const feed = text.indexOf('\n', start);
    this.nextLine = feed < 0 ? text.length : feed + 1;
    this.line = text.slice(start, feed < 0 ? undefined : text.charCodeAt(feed - 1) === 0x0d ? feed - 1 : feed);
    return true;
  }

  /** Moves to the next line with content. */
  private advance(isAtStart = false): void {
    while (this.readLine()) {
      const { line } = this;
      this.column = endOfSpaces(line, 0);
      if (line[this.column] === '#') this.commentsAbove++;
      else if (isAtStart && line === '---') isAtStart = false;
      else if (line.startsWith('---') || line.startsWith('...')) giveUp();
      else if (this.column < line.length) return;
    }
    this.column = END;
  }

  private takeComments(): void {
    for (; this.commentsAbove > 0; this.commentsAbove--) this.losses.addComment();
  }

  private isAtItem(): boolean {
    const { line, column } = this;
    return line[column] === '-' && (column + 1 === line.length || line[column + 1] === ' ');
  }

  /** The offset of the colon after a key, if the rest of the line starts with a key. */
  private findColon(): number | undefined {
    const { line, column } = this;
    const quoted = matchAt(QUOTED, line, column);
    if (!quoted && !matchAt(PLAIN_START, line, column)) return undefined;

    const spaced = line.indexOf(': ', column + quoted.length);
    const colon = spaced < 0 && line.endsWith(':') ? line.length - 1 : spaced;
    if (quoted) return colon === column + quoted.length ? colon : undefined;
    return colon < 0 || line.lastIndexOf(' #', colon) >= column ? undefined : colon;
  }

  private collection(): RichData[] | RichObject | undefined {
    if (this.losses.depth >= YAML_NESTING) giveUp();
    if (this.isAtItem()) return this.sequence();
    return this.findColon() === undefined ? undefined : this.mapping();
  }

  private sequence(): RichData[] {
    const items: RichData[] = [];
    this.budget.addCollection();
    for (const indent = this.column; this.column === indent && this.isAtItem();) {
      this.budget.addValues();
      this.losses.enter(items.length);
      this.takeComments();
      this.column = endOfSpaces(this.line, indent + 1);
      items.push(this.collection() ?? this.value(indent, false));
      this.losses.leave();
    }
    return items;
  }

  private mapping(): RichObject {
    const members: RichObject = new Map();
    this.budget.addCollection();
    for (const indent = this.column; this.column === indent;) {
      const colon = this.findColon() ?? giveUp();
      const source = this.line.slice(indent, colon);
      const key = this.key(source);
      if (members.has(key)) giveUp();

      this.budget.addValues();
      this.losses.enter(key);
      this.takeComments();
      this.scalars.key(members, source);
      this.column = endOfSpaces(this.line, colon + 1);
      members.set(key, this.value(indent, true));
      this.losses.leave();
    }
    return members;
  }

  /** Records repeat their keys, and sharing one string for each saves memory. */
  private key(source: string): string {
    const known = this.keys.get(source);
    if (known !== undefined) return known;
    if (source === '<<' || source.endsWith(' ') || source.length > LONGEST_KEY) giveUp();
    const key = /^["']/.test(source) ? unquote(source) : source;
    if (this.keys.size < 1000) this.keys.set(source, key);
    return key;
  }

  /** What follows a key or a dash that stands at `indent`. */
  private value(indent: number, followsKey: boolean): RichData {
    const { line, column } = this;
    if (column === line.length || line[column] === '#') {
      this.endLine();
      const isNested = this.column > indent || (followsKey && this.column === indent && this.isAtItem());
      return isNested ? (this.collection() ?? giveUp()) : null;
    }
    if (line[column] === '|') return this.literal(indent);

    if (matchAt(PLAIN_START, line, column)) return this.plain(indent);

    const flow = new FlowReader(line, column, this.losses, this.budget, this.scalars);
    const value = flow.value();
    this.column = flow.column;
    this.endLine();
    return value;
  }

  private endLine(): void {
    const { line } = this;
    const rest = endOfSpaces(line, this.column);
    if (line[rest] === '#' && line[rest - 1] === ' ') this.losses.addComment();
    else if (rest < line.length) giveUp();
    this.advance();
  }

  /** Unquoted text goes on in the lines right below it that are indented further than its parent. */
  private plain(indent: number): RichData {
    for (let text = ''; ; text += ' ') {
      const { line, column, nextLine } = this;
      const comment = line.indexOf(' #', column);
      const source = withoutEndSpaces(line.slice(column, comment < 0 ? undefined : comment));
      if (source.includes(': ') || source.endsWith(':')) giveUp();
      text += source;
      this.column += source.length;
      this.endLine();

      if (this.column <= indent) return this.scalars.value(text);
      const isNextLine = this.text.indexOf('\n', nextLine) + 1 === this.nextLine;
      if (comment >= 0 || !isNextLine) giveUp();
    }
  }

  private literal(parentIndent: number): string {
    const header = this.line.slice(this.column);
    if (!LITERAL_HEADER.test(header) || !this.readLine()) giveUp();
    const indent = endOfSpaces(this.line, 0);
    if (indent <= parentIndent || indent === this.line.length) giveUp();

    const lines = [this.line.slice(indent)];
    for (let start = this.nextLine; this.readLine(); start = this.nextLine) {
      const spaces = endOfSpaces(this.line, 0);
      if (spaces === this.line.length && spaces > 0) giveUp();
      if (spaces < indent && this.line !== '') {
        this.nextLine = start;
        break;
      }
      lines.push(this.line.slice(indent));
    }
    if (this.nextLine === this.text.length && !this.text.endsWith('\n')) giveUp();
    this.advance();

    while (header !== '|+' && lines.at(-1) === '') lines.pop();
    return lines.join('\n') + (header === '|-' ? '' : '\n');
  }
}

/** One document of block collections with plain text, `|` blocks, and other values on one line. Nothing for any other text. */
export function readSimpleYaml(
  text: string,
  losses: Losses,
  budget: ValueBudget,
  reading?: YamlReading,
): RichData | undefined {
  if (UNUSUAL_CHARACTER.test(text)) return undefined;
  try {
    return new SimpleReader(text, losses, budget, new PlainScalars(losses, reading)).document();
  } catch (error) {
    if (error instanceof NotSimple) return undefined;
    throw error;
  }
}
