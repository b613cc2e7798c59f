import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { Rational } from '~/formats/number/rational';
import { type Dimension, durationUnit, findUnit, type Spelling, type Unit } from './units';

/** An amount in base units, and what was in doubt about its unit. */
export interface Quantity extends Omit<Unit, 'factor'> {
  amount: Rational;
}

const NUMBER = String.raw`(?:(?:[1-9]\d{0,2}(?:[, \u00a0\u202f]\d{3})+|\d+(?:_\d+)*)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,3})?`;
const SINGLE = new RegExp(String.raw`^(${NUMBER})\s*(\p{L}[\p{L} /]*)?$`, 'u');
const TERM = /(\d+\.?\d*|\.\d+) ?(\p{L}+)(?:,? and |,? ?)/guy;
const CLOCK = /^(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;
const isoParts = (letters: string) =>
  [...letters].map((letter) => String.raw`(?:(\d+(?:[.,]\d+)?)${letter})?`).join('');
const ISO = new RegExp(`^P(?=.)${isoParts('YMWD')}(?:T(?=.)${isoParts('HMS')})?$`);

const toNumber = (text: string) => Rational.parse(text.replace(/[,_\s]/g, ''));

export function unknownUnit(name: string, option?: string): OperationError {
  return new OperationError(`${quote(name)} is no unit of size, rate or time. Try MB, GiB, Mbit/s, ms or h.`, {
    option,
  });
}

/** The numbers and units of a duration in several parts: ISO 8601's, a clock's, Go's, or words. */
function termsOf(text: string): (readonly [count: string | undefined, unit: string])[] {
  const iso = ISO.exec(text);
  if (iso)
    return ['y', 'mo', 'w', 'd', 'h', 'min', 's'].map((unit, index) => [iso[index + 1]?.replace(',', '.'), unit]);
  const clock = CLOCK.exec(text);
  if (clock) return ['h', 'min', 's'].map((unit, index) => [clock[index + 1], unit]);
  const terms = [...text.matchAll(TERM)];
  return terms.map(([all]) => all).join('') === text ? terms.map(([, count, unit = '']) => [count, unit]) : [];
}

function readDuration(text: string): Quantity {
  const terms = termsOf(text);
  if (terms.length === 0) {
    const advice = /\d,\d/.test(text)
      ? 'Write decimals with a point.'
      : 'Write one such as 1.5 GiB, 100 Mbit/s, 1h30m or PT90M.';
    throw new OperationError(`${quote(text)} is no size, rate or duration. ${advice}`);
  }
  const sum: Quantity = { dimension: 'duration', amount: new Rational(0n), doubts: [] };
  for (const [count = '0', name] of terms) {
    const unit = durationUnit(name);
    if (!unit)
      throw new OperationError(`Only a duration may have several parts, and ${quote(name)} is no unit of time.`);
    const amount = toNumber(count).times(unit.factor);
    sum.amount = sum.amount.plus(amount);
    sum.isAverage ||= unit.isAverage && !amount.isZero;
  }
  return sum;
}

/** `bareUnit` is asked for the unit of a number that has none. */
export function readQuantity(
  written: string,
  spelling: Spelling,
  wanted: Dimension | undefined,
  bareUnit: () => string,
): Quantity {
  const text = written.replace(/^[-−+]/, '');
  const [, count, name = count && bareUnit()] = SINGLE.exec(text) ?? [];
  let quantity: Quantity;
  if (count && name) {
    const unit = findUnit(name, spelling, wanted);
    if (!unit) throw unknownUnit(name);
    quantity = { ...unit, amount: toNumber(count).times(unit.factor) };
  } else quantity = readDuration(text);
  return /^[-−]/.test(written) ? { ...quantity, amount: quantity.amount.negated() } : quantity;
}
