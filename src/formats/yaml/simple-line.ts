// The parts of one line, for the quick reader.
import type { Losses } from '../data/losses';
import type { RichData, RichObject } from '../data/rich-data';
import type { ValueBudget } from '../data/value-budget';
import { matchAt } from '../text/text-fault';
import { isTyped, type PlainScalars, YAML_NESTING } from './scalars';

export const QUOTED = /"[^"\\]*(?:\\.[^"\\]*){0,1000}"|'[^']*(?:''[^']*){0,1000}'/y;
const FLOW_PLAIN = /-?[\w.][\w ./+-]*/y;
/** Section 7.4.2 caps the length of a key that has no "?" before it. */
export const LONGEST_KEY = 1000;

export class NotSimple extends Error {}

export function giveUp(): never {
  throw new NotSimple();
}

export function endOfSpaces(text: string, start: number): number {
  let index = start;
  while (text.charCodeAt(index) === 0x20) index++;
  return index;
}

export function withoutEndSpaces(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) === 0x20) end--;
  return text.slice(0, end);
}

export function unquote(quoted: string): string {
  if (quoted.startsWith("'")) return quoted.slice(1, -1).replaceAll("''", "'");
  try {
    return quoted.includes('\\') ? String(JSON.parse(quoted)) : quoted.slice(1, -1);
  } catch {
    return giveUp();
  }
}

/** Quoted text, or a flow collection of simple values that ends on its line. */
export class FlowReader {
  constructor(
    private readonly line: string,
    public column: number,
    private readonly losses: Losses,
    private readonly budget: ValueBudget,
    private readonly scalars: PlainScalars,
  ) {}

  value(): RichData {
    const token = this.scalar();
    if (token) return /^["']/.test(token) ? unquote(token) : this.scalars.value(token);
    if (this.losses.depth >= YAML_NESTING) giveUp();
    this.budget.addCollection();
    return this.take('[') ? this.sequence() : this.take('{') ? this.mapping() : giveUp();
  }

  private sequence(): RichData[] {
    const items: RichData[] = [];
    while (!this.take(']')) {
      if (items.length > 0 && !this.take(',')) giveUp();
      this.budget.addValues();
      items.push(this.losses.within([items.length], () => this.value()));
    }
    return items;
  }

  private mapping(): RichObject {
    const members: RichObject = new Map();
    while (!this.take('}')) {
      if (members.size > 0 && !this.take(',')) giveUp();
      const source = this.scalar();
      const isQuoted = /^["']/.test(source);
      const key = isQuoted ? unquote(source) : source;
      if (isTyped(source) || members.has(key) || !this.take(isQuoted ? ':' : ': ')) giveUp();
      this.scalars.key(members, source);
      this.budget.addValues();
      members.set(
        key,
        this.losses.within([key], () => this.value()),
      );
    }
    return members;
  }

  private scalar(): string {
    const start = endOfSpaces(this.line, this.column);
    const token = matchAt(QUOTED, this.line, start) || withoutEndSpaces(matchAt(FLOW_PLAIN, this.line, start));
    this.column = start + token.length;
    return token;
  }

  private take(token: string): boolean {
    const start = endOfSpaces(this.line, this.column);
    if (!this.line.startsWith(token, start)) return false;
    this.column = start + token.length;
    return true;
  }
}
