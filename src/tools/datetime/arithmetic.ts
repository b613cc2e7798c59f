import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { Rational } from '~/formats/number/rational';
import { type Measure, spanOf } from './span';
import { SPAN_UNITS, type SpanUnit } from './span-units';

/** A number, or with a measure a length of time. */
export interface Term {
  amount: Rational;
  measure?: Measure;
}

const SHORT_UNITS = new Map<string, SpanUnit>([
  ['M', 'months'],
  ['m', 'minutes'],
  ['ms', 'milliseconds'],
  ['hr', 'hours'],
  ['wk', 'weeks'],
  ['yr', 'years'],
]);

function readUnit(word: string): SpanUnit {
  const stem = word.toLowerCase().replace(/(?<=..)s$/, '');
  const unit = SHORT_UNITS.get(word) ?? SHORT_UNITS.get(stem) ?? SPAN_UNITS.find((name) => name.startsWith(stem));
  if (!unit) throw new OperationError(`There is no unit ${quote(word)}. Use y, mo, w, d, h, m, s or ms.`);
  return unit;
}

function asNumber(terms: Term[]): Rational | undefined {
  return terms.some(({ measure }) => measure) ? undefined : sumOf(terms);
}

export const sumOf = (terms: Term[]) => terms.reduce((sum, { amount }) => sum.plus(amount), new Rational(0n));

const scaled = (terms: Term[], factor: Rational) =>
  terms.map((term) => ({ ...term, amount: term.amount.times(factor) }));

function multiply(left: Term[], operator: string, right: Term[]): Term[] {
  const [first, second] = [asNumber(left), asNumber(right)];
  if (operator === '/' && second?.isZero) throw new OperationError('The expression divides by zero.');
  if (second) return scaled(left, operator === '*' ? second : new Rational(1n).over(second));
  if (first && operator === '*') return scaled(right, first);
  throw new OperationError('A length of time can be multiplied or divided only by a plain number.');
}

/** Reads `1738412345 - 2 * (1h30m + 5)` as the terms to add, in their order, since the order of months and days matters. */
export function readTerms(text: string): Term[] {
  const tokens: string[] = text.match(/\d+(?:\.\d+)?|[a-z]+|\S/gi) ?? [];
  const take = (pattern: RegExp) => (pattern.test(tokens[0] ?? '') ? tokens.shift() : undefined);
  const negated = (terms: Term[]) => scaled(terms, new Rational(-1n));
  const unexpected = () =>
    new OperationError(tokens[0] ? `${quote(tokens[0])} is out of place in the sum.` : 'The sum ends too early.');

  function factor(): Term[] {
    if (take(/-/)) return negated(factor());
    if (take(/\(/)) {
      const inner = sum();
      if (!take(/\)/)) throw unexpected();
      return inner;
    }
    const digits = take(/^\d/);
    if (!digits) throw unexpected();
    const word = take(/^[a-z]/i);
    if (!word) return [{ amount: Rational.parse(digits) }];
    return [spanOf(digits, readUnit(word)), ...(/^\d/.test(tokens[0] ?? '') ? factor() : [])];
  }

  function product(): Term[] {
    let terms = factor();
    for (let operator; (operator = take(/[*/]/));) terms = multiply(terms, operator, factor());
    return terms;
  }

  function sum(): Term[] {
    const terms = product();
    for (let operator; (operator = take(/[+-]/));) terms.push(...(operator === '-' ? negated(product()) : product()));
    return terms;
  }

  const terms = sum();
  if (tokens.length > 0) throw unexpected();
  return terms;
}
