import { OperationError } from '~/engine/errors';
import type { Rational } from '~/formats/number/rational';
import { operateOnBits } from './bits';
import { approximate, exact, type Numeric, power, squareRoot, whole } from './numbers';

function round(value: Rational, places = whole(0n)): Numeric {
  if (!places.isInteger) throw new OperationError('round takes a whole number of decimal places.');
  const scale = power(whole(10n), places).value;
  return exact(whole(value.times(scale).round()).over(scale));
}

/** Exact where the value is a whole power of the base, which a quotient of doubles would just miss. */
function logarithm(value: Rational, base: Rational): Numeric {
  const inBase = (x: number, b: number) => (b <= 0 ? NaN : b === 10 ? Math.log10(x) : Math.log(x) / Math.log(b));
  const estimate = approximate('log', inBase, value, base);
  const nearest = whole(estimate.value.round());
  const isNear = Math.abs(estimate.value.minus(nearest).toNumber()) < 1e-9;
  const raised = isNear ? power(base, nearest) : undefined;
  return raised?.digits === Infinity && raised.value.compare(value) === 0 ? exact(nearest) : estimate;
}

interface Builtin {
  /** One unless given. */
  leastOperands?: number;
  mostOperands: number;
  apply: (first: Rational, rest: Rational[]) => Numeric;
}

const single = (apply: Builtin['apply']): Builtin => ({ mostOperands: 1, apply });
const pair = (apply: (first: Rational, second: Rational) => Numeric): Builtin => ({
  leastOperands: 2,
  mostOperands: 2,
  apply: (first, [second = first]) => apply(first, second),
});
const folding = (combine: (a: Rational, b: Rational) => Rational): Builtin => ({
  mostOperands: Infinity,
  apply: (first, rest) => exact(rest.reduce(combine, first)),
});

const IN_DOUBLES = ['cbrt', 'exp', 'log2', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const;

export const FUNCTIONS = new Map<string, Builtin>([
  ['abs', single((value) => exact(value.isNegative ? value.negated() : value))],
  ['round', { mostOperands: 2, apply: (value, [places]) => round(value, places) }],
  ['floor', single((value) => exact(whole(value.floor())))],
  ['ceil', single((value) => exact(whole(-value.negated().floor())))],
  ['trunc', single((value) => exact(whole(value.truncate())))],
  ['min', folding((a, b) => (a.compare(b) <= 0 ? a : b))],
  ['max', folding((a, b) => (a.compare(b) >= 0 ? a : b))],
  ['sqrt', single(squareRoot)],
  ['pow', pair(power)],
  ['xor', pair((left, right) => operateOnBits(left, 'xor', right))],
  ['log', { mostOperands: 2, apply: (value, [base = whole(10n)]) => logarithm(value, base) }],
  ['ln', single((value) => approximate('ln', Math.log, value))],
  ...IN_DOUBLES.map((name) => [name, single((value) => approximate(name, Math[name], value))] as const),
]);
