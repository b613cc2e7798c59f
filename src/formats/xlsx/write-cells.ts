import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import type { Losses } from '../data/losses';
import { DataNumber } from '../data/model';
import { isScalar, type RichData, type Scalar, Special } from '../data/rich-data';
import { type Serial, toSerial } from './serials';
import { STYLE } from './write-parts';

const MOST_CHARACTERS = 32_767;
const MOST_DIGITS = 15;
const RANGE = { least: 2.2251e-308, most: 9.99999999999999e307 };
/** From here on the general format shows a whole number with an exponent. */
const LONG_INTEGER = /^-?\d{12,}$/;
/** What Excel would take for a formula, a number or a date once the cell is edited. */
const RETYPED = /^[=+\-@\d]/;
const ESCAPED = /[&<>\r]|_(?=x[\dA-Fa-f]{4})|[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]|\p{Surrogate}/gu;
const REFERENCES = new Map(Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' }));

const ROUND = [{ label: 'Write them as numbers', config: { roundNumbers: true } }];

/** A date is a number to a spreadsheet, and passes as one through the table's layout. */
export class DateCell extends DataNumber {
  constructor(readonly serial: Serial) {
    super(String(serial.days));
  }
}

/** Replaces each date that a cell can hold. What lies deeper in a row that is a list becomes JSON, and is left. */
export function withDateCells(data: RichData, isInList = true): RichData {
  if (isScalar(data)) return data;
  if (data instanceof Special) {
    const serial = data.kind === 'date' && toSerial(data.text);
    return serial ? new DateCell(serial) : data;
  }
  if (Array.isArray(data))
    return data.map((item) => (isInList && !(item instanceof Special) ? item : withDateCells(item)));
  let copy: typeof data | undefined;
  for (const [key, item] of data) {
    const replaced = withDateCells(item, false);
    if (replaced !== item) (copy ??= new Map(data)).set(key, replaced);
  }
  return copy ?? data;
}

function fitsExcel(spelling: string): boolean {
  if (spelling.length <= MOST_DIGITS && !/e/i.test(spelling)) return true;
  const digits = spelling.replace(/e.*/i, '').replace(/\D/g, '');
  const [first, last] = [digits.search(/[1-9]/), digits.search(/[1-9]0*$/)];
  return first < 0 || (last - first < MOST_DIGITS && isInRange(spelling));
}

function isInRange(spelling: string): boolean {
  const size = Math.abs(Number(spelling));
  return size >= RANGE.least && size <= RANGE.most;
}

/** What a value becomes in a cell. `losses` stands at its path. */
export function fitCell(value: Scalar, roundNumbers: boolean, losses: Losses): Scalar {
  if (!(value instanceof DataNumber) || value instanceof DateCell || fitsExcel(value.spelling)) return value;
  if (roundNumbers && isInRange(value.spelling)) {
    losses.add('Excel will round numbers to 15 digits');
    return value;
  }
  losses.add('Numbers that Excel would round were written as text', roundNumbers ? undefined : ROUND);
  return value.spelling;
}

function escape(character: string): string {
  const code = character.charCodeAt(0).toString(16).toUpperCase();
  return REFERENCES.get(character) ?? `_x${code.padStart(4, '0')}_`;
}

/** Inline, so that nothing is held. A string has no `f` element, and so is never a formula. */
export function textCell(address: string, text: string, style?: number): string {
  if (text.length > MOST_CHARACTERS) {
    const [length, most] = [formatCount(text.length), formatCount(MOST_CHARACTERS)];
    throw new OperationError(`The cell ${address} would hold ${length} characters, and Excel's limit is ${most}.`);
  }
  const chosen = style ?? (RETYPED.test(text) ? STYLE.quoted : undefined);
  const space = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : '';
  const content = `<is><t${space}>${text.replace(ESCAPED, escape)}</t></is>`;
  return `<c r="${address}"${chosen ? ` s="${chosen}"` : ''} t="inlineStr">${content}</c>`;
}

function numberStyle(value: DataNumber): number | undefined {
  if (!(value instanceof DateCell)) return LONG_INTEGER.test(value.spelling) ? STYLE.integer : undefined;
  const { kind, hasMilliseconds } = value.serial;
  return STYLE[kind !== 'date' && hasMilliseconds ? (`${kind}Exact` as const) : kind];
}

export function cellXml(address: string, value: Scalar | undefined): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return textCell(address, value);
  if (typeof value === 'boolean') return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
  const style = numberStyle(value);
  return `<c r="${address}"${style ? ` s="${style}"` : ''}><v>${value.spelling}</v></c>`;
}
