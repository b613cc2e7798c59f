// Written by hand because the expression libraries read numbers as doubles, or compile to JavaScript.
import { quote } from '~/engine/wording';
import { faultAt } from '~/formats/text/text-fault';
import { isPercentSign, readToken, type Token } from './tokens';

/** Operators of one rank form a flat chain, so that a long sum is not a deep tree. */
export type Expression =
  | { kind: 'atom'; token: Token }
  | { kind: 'call'; token: Token; operands: Expression[] }
  | { kind: 'unary'; token: Token; operand: Expression }
  | { kind: 'choice'; condition: Expression; yes: Expression; no: Expression }
  | { kind: 'chain'; first: Expression; links: [operator: Token, operand: Expression][] };

export interface Statement {
  name?: string;
  expression: Expression;
  start: number;
  end: number;
}

const MOST_NESTING = 200;

/** From the loosest to the tightest. As in Python and Rust, `flags & 4 == 4` compares last. */
const RANKS = [
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['|'],
  ['&'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
];

class Parser {
  private token: Token;
  private tokenEnd: number;
  private lastEnd = 0;
  private depth = 0;
  private openBrackets = 0;

  constructor(private readonly source: string) {
    [this.token, this.tokenEnd] = readToken(source, 0);
  }

  statements(): Statement[] {
    const statements: Statement[] = [];
    while (this.token.kind !== 'end') {
      if (this.take(';')) continue;
      const start = this.token.offset;
      const isAssignment = this.token.kind === 'name' && readToken(this.source, this.tokenEnd)[0].text === '=';
      const name = isAssignment ? this.advance().text : undefined;
      if (isAssignment) this.advance();
      statements.push({ name, start, expression: this.expression(), end: this.lastEnd });
      if (!this.token.startsLine && !['', ';'].includes(this.token.text)) throw this.unexpected('an operator');
    }
    return statements;
  }

  private advance(): Token {
    const { token } = this;
    if (token.kind === 'symbol' && token.text === '%' && isPercentSign(this.source, token.offset)) {
      const advice = 'For 10% of x write x * 0.1, and for x less 10% write x * 0.9.';
      throw faultAt(this.source, token.offset, `% is the remainder here, not a percentage. ${advice}`);
    }
    this.lastEnd = this.tokenEnd;
    [this.token, this.tokenEnd] = readToken(this.source, this.tokenEnd);
    return token;
  }

  private take(...symbols: string[]): Token | undefined {
    return this.token.kind === 'symbol' && symbols.includes(this.token.text) ? this.advance() : undefined;
  }

  private expect(symbol: string): void {
    if (!this.take(symbol)) throw this.unexpected(quote(symbol));
  }

  private unexpected(wanted: string) {
    const found = this.token.kind === 'end' ? 'the end of the input' : quote(this.token.text);
    return faultAt(this.source, this.token.offset, `Expected ${wanted}, but found ${found}.`);
  }

  private nested(read: () => Expression): Expression {
    if (++this.depth > MOST_NESTING) {
      throw faultAt(
        this.source,
        this.token.offset,
        `The expression is nested over the limit of ${MOST_NESTING} levels.`,
      );
    }
    const expression = read();
    this.depth--;
    return expression;
  }

  private bracketed<T>(read: () => T, closing: string): T {
    this.openBrackets++;
    const inner = read();
    this.openBrackets--;
    this.expect(closing);
    return inner;
  }

  private expression(): Expression {
    return this.nested(() => {
      const condition = this.chain(0);
      if (!this.take('?')) return condition;
      const yes = this.expression();
      this.expect(':');
      return { kind: 'choice', condition, yes, no: this.expression() };
    });
  }

  /** `-5` at the start of a line is a new expression, and `- 5` goes on with the line before. */
  private startsSignedLine(): boolean {
    const isSigned = /^[-+−]\S/.test(this.source.slice(this.token.offset, this.token.offset + 2));
    return isSigned && this.token.startsLine && this.openBrackets === 0;
  }

  private chain(rank: number): Expression {
    const operators = RANKS[rank];
    if (!operators) return this.unary();
    const first = this.chain(rank + 1);
    const links: [Token, Expression][] = [];
    for (let operator; !this.startsSignedLine() && (operator = this.take(...operators));) {
      links.push([operator, this.chain(rank + 1)]);
    }
    return links.length > 0 ? { kind: 'chain', first, links } : first;
  }

  /** A power binds tighter than a sign on its left, as in mathematics: -2 ** 2 is -4. */
  private unary(): Expression {
    const token = this.take('-', '+', '!', '~');
    if (token) return { kind: 'unary', token, operand: this.nested(() => this.unary()) };
    const first = this.members(this.primary());
    const power = this.take('**');
    return power ? { kind: 'chain', first, links: [[power, this.nested(() => this.unary())]] } : first;
  }

  private members(first: Expression): Expression {
    const links: [Token, Expression][] = [];
    for (let token; (token = this.take('.', '['));) {
      if (token.text === '[') {
        links.push([token, this.bracketed(() => this.expression(), ']')]);
        continue;
      }
      if (this.token.kind !== 'name') throw this.unexpected('a name');
      const key = this.advance();
      links.push([
        { ...token, text: '[' },
        { kind: 'atom', token: { ...key, kind: 'string', text: `"${key.text}"` } },
      ]);
    }
    return links.length > 0 ? { kind: 'chain', first, links } : first;
  }

  private primary(): Expression {
    if (this.take('(')) return this.bracketed(() => this.expression(), ')');
    if (this.token.kind === 'symbol' || this.token.kind === 'end') throw this.unexpected('a value');
    const token = this.advance();
    if (token.kind !== 'name' || this.token.startsLine || !this.take('(')) return { kind: 'atom', token };
    return { kind: 'call', token, operands: this.bracketed(() => this.operands(), ')') };
  }

  private operands(): Expression[] {
    const operands = this.token.text === ')' ? [] : [this.expression()];
    while (this.take(',')) operands.push(this.expression());
    return operands;
  }
}

export const parseSheet = (source: string) => new Parser(source).statements();
