import { OperationError } from '~/engine/errors';
import { Rational } from '~/formats/number/rational';
import { checkDigits, exact, type Numeric } from './numbers';

export const BIT_OPERATORS = ['&', '|', '<<', '>>', '>>>'];

function bitsOf(value: Rational, user: string): bigint {
  if (value.isInteger) return value.numerator;
  throw new OperationError(`${user} needs whole numbers.`);
}

function combine(left: bigint, operator: string, right: bigint): bigint {
  if (operator === '&') return left & right;
  if (operator === '|') return left | right;
  if (operator === 'xor') return left ^ right;
  if (right < 0n) throw new OperationError('A shift cannot be negative.');
  if (operator === '>>>' && left < 0n) {
    throw new OperationError('Numbers have no fixed width here, so mask a negative one first: (x & 0xffffffff) >> n.');
  }
  if (operator !== '<<') return left >> right;
  checkDigits(Number(right) * Math.log10(2));
  return left << right;
}

/** Whole numbers of any size, in two's complement. Nothing wraps. */
export function operateOnBits(left: Rational, operator: string, right: Rational): Numeric {
  return exact(new Rational(combine(bitsOf(left, operator), operator, bitsOf(right, operator))));
}

export const invertBits = (value: Rational) => new Rational(~bitsOf(value, '~'));
