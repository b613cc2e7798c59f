import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { type Measure, spanOf } from '~/formats/date/span';
import type { SpanUnit } from '~/formats/date/span-units';
import { findSpanUnit, readIsoDuration } from '~/formats/date/span-words';
import { Rational } from '~/formats/number/rational';

/** A number, or with a measure a length of time. */
export interface Term {
  amount: Rational;
  measure?: Measure;
}

function readUnit(word: string): SpanUnit {
  const unit = findSpanUnit(word);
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
  const date = /(?<![\d.])\d{4}-\d\d-\d\d/.exec(text)?.[0];
  if (date)
    throw new OperationError(`${date} cannot be part of a sum. Subtract one whole date from another, or add a length.`);
  const tokens: string[] = text.match(/PT?\d[\dA-Z.,]*|\d+(?:\.\d+)?|[a-zA-Z]+|\S/g) ?? [];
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
    const duration = readIsoDuration(tokens[0] ?? '');
    if (duration && tokens.shift()) return duration;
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
