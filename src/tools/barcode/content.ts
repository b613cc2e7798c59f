import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { formatCount, quote } from '~/engine/wording';
import { type BarcodeOptions, options } from './options';

type BarcodeType = BarcodeOptions['type'];

const GTIN_LENGTHS: Partial<Record<BarcodeType, number>> = { ean13: 13, ean8: 8, upca: 12 };
const MOST_LINEAR_CHARACTERS = 200;

export const nameOf = (type: BarcodeType) => options.type.choices.find(({ value }) => value === type)?.label ?? type;

function refuseAny(text: string, forbidden: RegExp, advice: string): void {
  const found = forbidden.exec(text);
  if (found) throw new OperationError(`${quote(found[0])} is not allowed. ${advice}`, positionAt(text, found.index));
}

/** GS1 General Specifications, 7.9.1: from the right, digits weigh 3, 1, 3 and so on. */
function checkDigit(digits: string): string {
  const sum = [...digits].reverse().reduce((total, digit, place) => total + Number(digit) * (place % 2 ? 1 : 3), 0);
  return String((10 - (sum % 10)) % 10);
}

function readGtin(text: string, name: string, length: number, note: Context['note']): string {
  refuseAny(text, /[^\d\s-]/u, `${name} holds only digits.`);
  const digits = text.replace(/\D/g, '');
  if (digits.length !== length && digits.length !== length - 1) {
    const actual = formatCount(digits.length);
    throw new OperationError(
      `${name} takes ${length - 1} digits, or ${length} with the check digit, and this has ${actual}.`,
    );
  }

  const body = digits.slice(0, length - 1);
  const [expected, given] = [checkDigit(body), digits.slice(length - 1)];
  if (given && given !== expected) {
    throw new OperationError(
      `The check digit should be ${expected}, not ${given}. Look for a mistyped digit, or leave the last one off.`,
      positionAt(text, text.lastIndexOf(given)),
    );
  }
  note('Check digit', `${expected}, ${given ? 'verified' : 'added'}`);
  return body + expected;
}

/** What a barcode of this type will hold, or an error that points at what it cannot. */
export function readContent(text: string, type: BarcodeType, { warn, note }: Pick<Context, 'warn' | 'note'>): string {
  const gtinLength = GTIN_LENGTHS[type];
  if (gtinLength) return readGtin(text, nameOf(type), gtinLength, note);

  const isLinear = type === 'code128' || type === 'code39';
  const content = isLinear ? text.replace(/\r?\n$/, '') : text;
  if (content === '') throw new OperationError('There is nothing to put in the barcode. Give it a value.');
  if (!isLinear) return content;

  if (content !== text) warn('The line break at the end was left out.');
  if (content.length > MOST_LINEAR_CHARACTERS) {
    throw new OperationError(
      `${nameOf(type)} is limited to ${MOST_LINEAR_CHARACTERS} characters. Use Data Matrix or PDF417.`,
    );
  }
  if (type === 'code39')
    refuseAny(
      content,
      /[^A-Z\d .$/+%-]/u,
      'Code 39 holds capitals, digits, spaces and - . $ / + %. Code 128 holds more.',
    );
  else refuseAny(content, /[^\0-\x7f]/u, 'Code 128 holds ASCII. Data Matrix and PDF417 hold any text.');
  return content;
}
