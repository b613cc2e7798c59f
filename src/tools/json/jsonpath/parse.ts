import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { plural, quote } from '~/engine/wording';
import { DataNumber } from '~/formats/data/model';
import { type Expression, hasType, type Query, type Segment, type Selector, SIGNATURES, type Type } from './syntax';

// Written by hand because the libraries read numbers, in the query and in the document, as doubles.

const MOST_NESTING = 100;

const BLANK = /[ \t\r\n]*/y;
const NAME = /[A-Za-z_\x80-\ud7ff\ue000-\u{10ffff}][\w\x80-\ud7ff\ue000-\u{10ffff}]*/uy;
const INTEGER = /-?\d+/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'/sy;
const COMPARISON = /[=!<>]=|[<>]/y;
const KEYWORDS = new Map([true, false, null].map((value) => [String(value), value]));

const MISUSES: Record<Type, string> = {
  value: 'One value is needed here: a literal, a path of single names and indexes, length(), count() or value().',
  logical: 'This is a value, not a test. Compare it with something, as in @.price < 10.',
  nodes: 'A path is needed here, such as @.items[*].',
};

/** The text of a quoted name or literal, or nothing if section 2.3.1.1 forbids it. */
function unquote(quoted: string): string | undefined {
  const swaps: Record<string, string> = { '"': '\\"', "\\'": "'", '\\"': '\\!' };
  const body = quoted.slice(1, -1);
  try {
    const text = String(
      JSON.parse(quoted.startsWith('"') ? quoted : `"${body.replace(/\\.|"/gs, (part) => swaps[part] ?? part)}"`),
    );
    return /\p{Surrogate}/u.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

class Parser {
  private index = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  whole(): Query {
    if (!this.take('$')) this.refuse('A JSONPath starts with $, as in $.items[0].name.');
    const query = this.query(false);
    if (this.index === this.text.length) return query;
    const isBlank = this.text.slice(this.index).trim() === '';
    return isBlank ? this.refuse('A JSONPath cannot end with a space.') : this.expected('".", ".." or "["');
  }

  private query(isRelative: boolean): Query {
    const segments: Segment[] = [];
    for (;;) {
      const end = this.index;
      this.match(BLANK);
      const dots = this.match(/\.\.?/y);
      const isDescendant = dots === '..';
      if (dots !== '.' && this.take('[')) segments.push({ isDescendant, selectors: this.bracketed() });
      else if (dots) segments.push({ isDescendant, selectors: [this.shorthand()] });
      else {
        this.index = end;
        return { kind: 'query', isRelative, segments };
      }
    }
  }

  private shorthand(): Selector {
    if (this.take('*')) return { kind: 'wildcard' };
    return { kind: 'name', name: this.match(NAME) ?? this.expected('a name or "*"') };
  }

  private bracketed(): Selector[] {
    const selectors = this.list(',', () => this.selector());
    return this.take(']') ? selectors : this.expected('"," or "]"');
  }

  private selector(): Selector {
    if (this.take('*')) return { kind: 'wildcard' };
    if (this.take('?')) return { kind: 'filter', test: this.typed('logical', () => this.disjunction()) };
    const name = this.string();
    if (name !== undefined) return { kind: 'name', name };

    const start = this.integer();
    if (!this.take(':')) {
      return { kind: 'index', index: start ?? this.expected('a quoted name, an index, a slice, "*" or a "?" filter') };
    }
    return { kind: 'slice', start, end: this.integer(), step: this.take(':') ? this.integer() : undefined };
  }

  private disjunction(): Expression {
    if (++this.depth > MOST_NESTING) this.refuse(`The path is nested deeper than the limit of ${MOST_NESTING} levels.`);
    const expression = this.joined('or', '||', () => this.joined('and', '&&', () => this.comparison()));
    this.depth--;
    return expression;
  }

  private joined(kind: 'and' | 'or', operator: string, read: () => Expression): Expression {
    const parts = this.list(operator, () => ({ start: this.index, expression: read() }));
    if (parts[0] && parts.length === 1) return parts[0].expression;
    return { kind, operands: parts.map(({ start, expression }) => this.check(expression, 'logical', start)) };
  }

  private comparison(): Expression {
    if (this.take('!')) return { kind: 'not', operand: this.typed('logical', () => this.operand()) };
    const start = this.index;
    const left = this.operand();
    this.match(BLANK);
    const operator = this.match(COMPARISON);
    if (!operator)
      return this.text[this.index] === '=' ? this.refuse('Use == to compare, or match() for a pattern.') : left;
    this.check(left, 'value', start);
    return { kind: 'compare', operator, left, right: this.typed('value', () => this.operand()) };
  }

  private operand(): Expression {
    if (this.take('(')) {
      const operand = this.typed('logical', () => this.disjunction());
      return this.take(')') ? { kind: 'group', operand } : this.expected('")"');
    }
    const root = this.match(/[@$]/y);
    if (root) return this.query(root === '@');
    const number = this.match(NUMBER);
    const literal = number === undefined ? this.string() : new DataNumber(number);
    if (literal !== undefined) return { kind: 'literal', value: literal };

    const start = this.index;
    const name = this.match(/[a-z][a-z0-9_]*/y) ?? this.expected('a path, a literal or a function');
    const value = KEYWORDS.get(name);
    return value === undefined ? this.call(name, start) : { kind: 'literal', value };
  }

  private call(name: string, start: number): Expression {
    const { parameters } =
      SIGNATURES.get(name) ??
      this.refuse(`${quote(name)} is not a function. Write @.name for a member, and put text in quotes.`, start);
    if (!this.take('(')) this.expected('"("');
    const operands = this.list(',', () => this.disjunction());
    if (!this.take(')')) this.expected('"," or ")"');
    if (operands.length !== parameters.length) {
      this.refuse(`${name}() takes ${plural(parameters.length, 'argument')}.`, start);
    }
    operands.forEach((operand, at) => this.check(operand, parameters[at] ?? 'value', start));
    return { kind: 'call', name, operands };
  }

  private integer(): number | undefined {
    this.match(BLANK);
    const start = this.index;
    const digits = this.match(INTEGER);
    this.match(BLANK);
    if (digits === undefined) return undefined;
    if (/^(-0|0\d)/.test(digits)) this.refuse('An index cannot start with a zero.', start);
    return Number.isSafeInteger(Number(digits)) ? Number(digits) : this.refuse('This index is too large.', start);
  }

  private string(): string | undefined {
    const start = this.index;
    const quoted = this.match(STRING);
    if (!quoted) return this.match(/["']/y) ? this.refuse('This text has no closing quote.', start) : undefined;
    return unquote(quoted) ?? this.refuse('This text holds a bad escape or a control character.', start);
  }

  private list<T>(separator: string, read: () => T): T[] {
    const items: T[] = [];
    do {
      this.match(BLANK);
      items.push(read());
      this.match(BLANK);
    } while (this.take(separator));
    return items;
  }

  private typed(type: Type, read: () => Expression): Expression {
    this.match(BLANK);
    const start = this.index;
    return this.check(read(), type, start);
  }

  private check(expression: Expression, type: Type, start: number): Expression {
    return hasType(expression, type) ? expression : this.refuse(MISUSES[type], start);
  }

  private take(token: string): boolean {
    const isThere = this.text.startsWith(token, this.index);
    if (isThere) this.index += token.length;
    return isThere;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text)?.[0];
    this.index += found?.length ?? 0;
    return found;
  }

  private expected(what: string): never {
    const rest = this.text.slice(this.index);
    return this.refuse(`Expected ${what} in the path, but ${rest ? `found ${quote(rest, 12)}` : 'it ends here'}.`);
  }

  private refuse(message: string, offset = this.index): never {
    throw new OperationError(message, { ...positionAt(this.text, offset), option: 'path' });
  }
}

/** RFC 9535, with its type rules. */
export function parsePath(text: string): Query {
  return new Parser(text).whole();
}
