import { OperationError } from '~/engine/errors';
import { mapLines } from '~/engine/lines';
import { positionAt } from '~/engine/position';
import { formatCount, plural, quote } from '~/engine/wording';

const MOST_CHARACTERS = 2_000_000;
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';
const PREFIXES: Record<string, number> = { b: 2, o: 8, x: 16 };

/** Ten digits of base 36 still fit a double. Halving keeps a long number from taking quadratic time. */
function digitsToValue(digits: string, base: number): bigint {
  if (digits.length <= 10) return BigInt(parseInt(digits, base));
  const low = digits.length >> 1;
  const high = digitsToValue(digits.slice(0, -low), base);
  return high * BigInt(base) ** BigInt(low) + digitsToValue(digits.slice(-low), base);
}

function describeDigits(base: number): string {
  return base <= 10 ? `0 to ${base - 1}` : `0 to 9 and a${base === 11 ? '' : ` to ${DIGITS[base - 1]}`}`;
}

const groupSize = (base: number) => (base === 10 || base === 8 ? 3 : 4);

/** Puts a space between the groups of a number's digits, counted from the right. */
export function groupDigits(number: string, base: number, size: number = groupSize(base)): string {
  const first = Number(number.startsWith('-'));
  const groups: string[] = [];
  for (let end = number.length; end > first; end -= size) groups.push(number.slice(Math.max(first, end - size), end));
  return number.slice(0, first) + groups.reverse().join(' ');
}

/** Reads a whole number. A prefix sets the base, unless its letter is a digit of `from`, as in the hex `0b1`. */
export function parseInteger(text: string, from: number, warn?: (message: string) => void) {
  const [lead = '', sign] = /^\s*([+\-−]?)/.exec(text) ?? [];
  const letter = /^0([box])/i.exec(text.slice(lead.length))?.[1]?.toLowerCase() ?? '0';
  const prefixed = DIGITS.indexOf(letter) >= from ? PREFIXES[letter] : undefined;
  const base = prefixed ?? from;
  if (base !== from) warn?.(`The prefix 0${letter} made it base ${base}, not base ${from}.`);

  const start = lead.length + (prefixed ? 2 : 0);
  const written = text.slice(start).trimEnd();
  const isInThousands = base === 10 && /^\d{1,3}([,\s'’]\d{3})+$/.test(written);
  if (isInThousands) warn?.('The digits were read as one number, grouped in thousands.');
  const takesSpaces = base === 2 || base === 16;
  const isGrouped =
    !isInThousands &&
    !takesSpaces &&
    written.includes(' ') &&
    groupDigits(written.replaceAll(' ', ''), base) === written;
  if (isGrouped) warn?.('The groups of digits were read as one number.');
  const separators = isInThousands ? ",\\s'’" : takesSpaces || isGrouped ? '_ ' : '_';

  const valid = DIGITS.slice(0, base);
  const bad = new RegExp(`[^${valid}${valid.toUpperCase()}${separators}]`, 'u').exec(written);
  if (bad) {
    const advice = bad[0] === '.' ? 'Only whole numbers are converted.' : `The digits are ${describeDigits(base)}.`;
    const position = positionAt(text, start + bad.index);
    throw new OperationError(`${quote(bad[0])} is not a digit in base ${base}. ${advice}`, position);
  }
  const digits = written.replace(/[^\da-z]/gi, '');
  if (digits === '') throw new OperationError('The number has no digits.', positionAt(text, start));

  const size = digitsToValue(digits, base);
  return { value: sign === '' || sign === '+' ? size : -size, base };
}

/** A number with a point, rounded to so many places, with halves away from zero. */
function convertFraction(text: string, from: number, to: number, places: number, warn: (message: string) => void) {
  const [, lead = '', whole = '', fraction = ''] = /^(\s*[+\-−]?)([\da-z]*)\.([\da-z]+)\s*$/i.exec(text) ?? [];
  if (fraction === '') throw new OperationError('A fraction has only a sign, digits and one point.');
  // An underscore is skipped, and keeps the digits from being read as a prefix.
  const numerator = parseInteger(`${lead}_${whole}${fraction}`, from).value;
  const denominator = BigInt(from) ** BigInt(fraction.length);
  const scaled = (numerator < 0n ? -numerator : numerator) * BigInt(to) ** BigInt(places);
  if (scaled % denominator !== 0n) warn(`A fraction was rounded to ${plural(places, 'place')}.`);

  const rounded = (2n * scaled + denominator) / (2n * denominator);
  const digits = rounded.toString(to).padStart(places + 1, '0');
  const sign = numerator < 0n && rounded > 0n ? '-' : '';
  return [sign + digits.slice(0, -places), digits.slice(-places).replace(/0+$/, '')];
}

export function convertBase(
  text: string,
  from: number,
  to: number,
  warn: (message: string) => void,
  { group = false, places = 0 } = {},
): string {
  if (text.length > MOST_CHARACTERS) {
    throw new OperationError(`The input is over the limit of ${formatCount(MOST_CHARACTERS)} characters.`);
  }
  function convert(number: string): string {
    const [digits = '', fraction] =
      places > 0 && number.includes('.')
        ? convertFraction(number, from, to, places, warn)
        : [parseInteger(number, from, warn).value.toString(to)];
    return (group ? groupDigits(digits, to) : digits) + (fraction ? `.${fraction}` : '');
  }
  if (!/[\r\n]/.test(text.trim())) return convert(text);

  return mapLines(text, (line, index) => {
    try {
      return line.trim() && convert(line);
    } catch (error) {
      throw error instanceof OperationError ? Object.assign(error, { line: index + 1 }) : error;
    }
  });
}
