import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import { Rational } from '~/formats/number/rational';

const MOST_DIGITS = 10_000;
const EXACT_DECIMALS_SHOWN = 200;

/** How many significant digits of a value can be trusted. An exact value has `Infinity`. */
const ROOT_DIGITS = 20;
const DOUBLE_DIGITS = 16;

export interface Numeric {
  value: Rational;
  digits: number;
}

export const exact = (value: Rational): Numeric => ({ value, digits: Infinity });
export const whole = (value: bigint) => new Rational(value);

/** Roughly, the decimal digits of the longer of a fraction's two parts. */
export function sizeOf({ numerator, denominator }: Rational): number {
  return Math.max(numerator.toString(16).length, denominator.toString(16).length) * Math.log10(16);
}

/** A fraction counts for more than its digits, since reducing it takes quadratic time. */
export function costOf(value: Rational): number {
  const size = sizeOf(value);
  return value.isInteger ? size : size + size ** 2 / 500;
}

export function checkDigits(count: number): void {
  if (count > MOST_DIGITS)
    throw new OperationError(`A number is over the limit of ${formatCount(MOST_DIGITS)} digits.`);
}

export function readNumber(literal: string): Numeric {
  const text = literal.replaceAll('_', '');
  checkDigits(text.length);
  if (/^0[box]$/i.test(text)) throw new OperationError(`${literal} has no digits.`);
  if (/^0[box]/i.test(text)) return exact(whole(BigInt(text)));
  checkDigits(Math.abs(Number(text.split(/e/i)[1] ?? 0)));
  return exact(Rational.parse(text));
}

/** Applies a function that has no exact form, in double precision. */
export function approximate(name: string, compute: (...values: number[]) => number, ...operands: Rational[]): Numeric {
  const result = compute(...operands.map((operand) => operand.toNumber()));
  if (!Number.isFinite(result)) throw new OperationError(`${name} has no real result in range for this value.`);
  return { value: Rational.parse(String(result)), digits: DOUBLE_DIGITS };
}

export function divide(dividend: Rational, divisor: Rational): Rational {
  if (divisor.isZero) throw new OperationError('This divides by zero.');
  return dividend.over(divisor);
}

export function squareRoot(value: Rational): Numeric {
  if (value.isNegative) throw new OperationError('A negative number has no real square root.');
  const root = value.squareRoot();
  return { value: root, digits: root.times(root).compare(value) === 0 ? Infinity : ROOT_DIGITS };
}

export function power(base: Rational, exponent: Rational): Numeric {
  if (exponent.compare(new Rational(1n, 2n)) === 0) return squareRoot(base);
  const count = exponent.isNegative ? -exponent.numerator : exponent.numerator;
  const largest = [base.numerator, -base.numerator, base.denominator].reduce((a, b) => (a > b ? a : b));
  const size = largest === 1n ? 0 : Math.min(Math.log10(Number(largest)), sizeOf(base)) * Number(count);
  // Compound interest over many periods has too many digits to be exact, but a double holds it well.
  if (!exponent.isInteger || (size > MOST_DIGITS && !base.isInteger))
    return approximate('**', Math.pow, base, exponent);

  checkDigits(size);
  const times = largest === 1n && count > 2n ? 2n - (count % 2n) : count;
  const raised = new Rational(base.numerator ** times, base.denominator ** times);
  return exact(exponent.isNegative ? divide(whole(1n), raised) : raised);
}

export const CONSTANTS = new Map<string, Numeric>([
  ['pi', { value: Rational.parse('3.1415926535897932384626433832795028841972'), digits: ROOT_DIGITS }],
  ['e', { value: Rational.parse('2.7182818284590452353602874713526624977572'), digits: ROOT_DIGITS }],
]);

export function writeNumber({ value, digits }: Numeric): { text: string; isExact: boolean } {
  if (digits === DOUBLE_DIGITS && Number.isFinite(value.toNumber())) {
    return { text: String(value.toNumber()), isExact: false };
  }
  const full = digits === Infinity ? value.toExact() : undefined;
  const isShown = full !== undefined && (full.split('.')[1]?.length ?? 0) <= EXACT_DECIMALS_SHOWN;
  return isShown ? { text: full, isExact: true } : { text: value.toRounded(ROOT_DIGITS), isExact: false };
}
