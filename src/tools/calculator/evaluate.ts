import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { formatCount, plural, quote } from '~/engine/wording';
import type { DataObject } from '~/formats/data/model';
import { readJson } from '~/formats/json/read';
import { invertBits } from './bits';
import { FUNCTIONS } from './functions';
import { checkDigits, CONSTANTS, costOf, readNumber, sizeOf } from './numbers';
import { type Expression, parseSheet } from './syntax';
import { readString, type Token } from './tokens';
import { asNumeric, fromData, isNumeric, isTruthy, operate, type Value, writeValue } from './values';

const MOST_CHARACTERS = 100_000;
/** The digits and characters of all values on the way to the result, which bounds the time taken. */
const MOST_WORK = 1_000_000;

const KEYWORDS = new Map<string, Value>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

export interface SheetLine {
  source: string;
  result: string;
  isExact: boolean;
}

function readVariables(json: string, warn: (message: string) => void): DataObject {
  try {
    const data = json.trim() === '' ? undefined : readJson(json, warn);
    if (data === undefined || data instanceof Map) return data ?? new Map<string, never>();
    throw new OperationError('The variables must be a JSON object, such as {"rate": 0.19}.');
  } catch (error) {
    throw error instanceof OperationError ? Object.assign(error, { option: 'variables', fixes: undefined }) : error;
  }
}

class Evaluator {
  readonly assigned = new Map<string, Value>();
  /** Whether a value that is not exact has been used, even if only in a comparison or a string. */
  hasApproximated = false;
  private work = 0;

  constructor(
    private readonly source: string,
    private readonly variables: DataObject,
    private readonly warn: (message: string) => void,
  ) {}

  evaluate(node: Expression): Value {
    switch (node.kind) {
      case 'atom':
        return this.at(node.token, () => this.atom(node.token));
      case 'call':
        return this.at(node.token, () => this.call(node.token.text, node.operands));
      case 'unary':
        return this.at(node.token, () => this.unary(node.token.text, this.evaluate(node.operand)));
      case 'choice':
        return this.evaluate(isTruthy(this.evaluate(node.condition)) ? node.yes : node.no);
      case 'chain':
        return node.links.reduce((left, [token, right]) => {
          if (token.text === '&&') return isTruthy(left) ? this.evaluate(right) : left;
          if (token.text === '||') return isTruthy(left) ? left : this.evaluate(right);
          return this.at(token, () => operate(left, token.text, this.evaluate(right)));
        }, this.evaluate(node.first));
    }
  }

  spend(size: number): void {
    this.work += size;
    if (this.work > MOST_WORK) {
      throw new OperationError(
        `The calculation is over the limit of ${formatCount(MOST_WORK)} digits and characters in all.`,
      );
    }
  }

  /** Takes one step within the limits, and points an error at its token. */
  private at(token: Token, step: () => Value): Value {
    try {
      const value = step();
      if (typeof value === 'string') this.spend(value.length);
      if (isNumeric(value)) {
        checkDigits(sizeOf(value.value) - 3);
        this.spend(costOf(value.value));
        this.hasApproximated ||= value.digits !== Infinity;
      }
      return value;
    } catch (error) {
      const needsPlace = error instanceof OperationError && error.line === undefined;
      throw needsPlace ? Object.assign(error, positionAt(this.source, token.offset)) : error;
    }
  }

  private atom({ kind, text }: Token): Value {
    if (kind === 'number') return readNumber(text);
    if (kind === 'string') return readString(text);
    const given = this.variables.get(text);
    const known = [KEYWORDS.get(text), this.assigned.get(text), given && fromData(given), CONSTANTS.get(text)];
    const value = known.find((candidate) => candidate !== undefined);
    if (value !== undefined) return value;
    throw new OperationError(
      `There is no variable ${quote(text)}. Give it a value on a line before, or in the variables.`,
    );
  }

  private unary(operator: string, operand: Value): Value {
    if (operator === '!') return !isTruthy(operand);
    const { value, digits } = asNumeric(operand, operator);
    if (operator === '~') return { value: invertBits(value), digits };
    return { value: operator === '-' ? value.negated() : value, digits };
  }

  private call(name: string, nodes: Expression[]): Value {
    const builtin = FUNCTIONS.get(name);
    if (!builtin)
      throw new OperationError(`There is no function ${quote(name)}. Use ${[...FUNCTIONS.keys()].join(', ')}.`);
    const operands = nodes.map((node) => asNumeric(this.evaluate(node), name));
    const [first, ...rest] = operands.map(({ value }) => value);
    if (!first || operands.length < (builtin.leastOperands ?? 1) || operands.length > builtin.mostOperands) {
      throw new OperationError(`${name} cannot take ${plural(operands.length, 'value')}.`);
    }
    if (name === 'log' && rest.length === 0) {
      this.warn('log was read as base 10, as on a calculator. In most programming languages it is ln.');
    }
    const result = builtin.apply(first, rest);
    return { ...result, digits: operands.reduce((least, { digits }) => Math.min(least, digits), result.digits) };
  }
}

/** Works out the lines in turn. The last one's result is the sheet's. */
export function evaluateSheet(source: string, variables: string, warn: (message: string) => void): SheetLine[] {
  if (source.length > MOST_CHARACTERS) {
    throw new OperationError(`The expression is over the limit of ${formatCount(MOST_CHARACTERS)} characters.`);
  }
  const evaluator = new Evaluator(source, readVariables(variables, warn), warn);
  const statements = parseSheet(source);
  if (statements.length === 0) throw new OperationError('There is no expression. Write one such as (2 + 3) * 4.');

  const lines = statements.map(({ name, expression, start, end }) => {
    const value = evaluator.evaluate(expression);
    if (name) evaluator.assigned.set(name, value);
    const { text, isExact } = writeValue(value);
    evaluator.spend(text.length);
    return { source: source.slice(start, end), result: text, isExact };
  });

  if (evaluator.hasApproximated)
    warn('Roots, logarithms, angles, very long powers, pi and e are approximate, as is what uses them.');
  else if (!lines.at(-1)?.isExact) warn('The result has too many decimals to write in full, so it was rounded.');
  return lines;
}
