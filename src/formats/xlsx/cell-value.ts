import { quote } from '~/engine/wording';
import { DataNumber } from '../data/model';
import { type Scalar, Special, specialFloat } from '../data/rich-data';
import { damaged } from './faults';
import { fillMask, type NumberFormat, PLAIN } from './number-format';
import { fromSerial } from './serials';
import { unescapeText } from './strings';
import { isTrue } from './xml-scanner';

export type CellValue = Scalar | Special;

/** A `c` element as it is stored (ECMA-376 part 1, 18.3.1.4). */
export interface StoredCell {
  type: string | undefined;
  style: number;
  hasFormula: boolean;
  value: string | undefined;
  inline: string | undefined;
}

/** What a cell's value depends on outside its sheet. */
export interface Lookups {
  strings: readonly string[];
  formats: readonly NumberFormat[] | undefined;
  is1904: boolean;
  isUncalculated: boolean;
}

/** Reports a loss or a doubt about the cell. */
type Doubt = (what: string) => void;

/** Every whole number, and a fraction too short to be anything but its own shortest spelling. */
const SPELLED_WELL = /^-?(?:0|[1-9]\d*|(?=.{0,16}$)(?:0|[1-9]\d*)\.\d*[1-9])$/;
const DOUBLE = /^([-+]?)(?=\.?\d)0*(\d*)(?:\.(\d*))?(e[-+]?\d+)?$/i;
const ISO_MOMENT = /^(?:(\d{4}-\d\d-\d\d)(?:T|$)|T)?(\d\d:\d\d:\d\d)?(?:(\.\d*[1-9])0*|\.0+)?(Z|[-+]\d\d:\d\d)?$/;

/** Excel writes 1.1 as 1.1000000000000001, which is only a longer spelling of the double. Other digits are all kept. */
function toNumber(stored: string): DataNumber | undefined {
  if (SPELLED_WELL.test(stored)) return new DataNumber(stored);
  const [, sign, whole, fraction = '', exponent = ''] = DOUBLE.exec(stored.trim()) ?? [];
  if (whole === undefined) return undefined;

  const double = Number(stored);
  const digits = (whole + fraction).replace(/^0+/, '');
  const isDouble = digits.length <= 100 && Number.isFinite(double) && (double !== 0 || digits === '');
  const [respelled = ''] = isDouble ? double.toExponential(Math.max(0, digits.length - 1)).split('e') : [];
  if (isDouble && (digits === '' || respelled.replace(/\D/g, '') === digits)) return new DataNumber(String(double));
  return new DataNumber(`${sign === '-' ? '-' : ''}${whole || '0'}${fraction && `.${fraction}`}${exponent}`);
}

function formatted(number: DataNumber, format: NumberFormat, { is1904 }: Lookups, doubt: Doubt): CellValue {
  const { spelling } = number;
  if (format.kind === 'number') return number;
  if (format.kind !== 'padded') {
    const moment = fromSerial(Number(spelling), format.kind, is1904, doubt);
    if (moment === undefined) doubt('A number has the format of a date but is none, so it stayed a number');
    return moment ?? number;
  }
  if (format.mask && /^\d+$/.test(spelling)) {
    doubt('Numbers whose format pads them with zeros became text, as they are shown');
    return fillMask(format.mask, spelling);
  }
  if (Math.abs(Number(spelling)) < 10 ** (format.digits - 1)) {
    doubt('A format shows zeros before a number, which were left out');
  }
  return number;
}

/** Strict workbooks may store a date as text. */
function isoMoment(stored: string, format: NumberFormat): CellValue {
  const [, date, time, fraction = '', zone = ''] = ISO_MOMENT.exec(stored) ?? [];
  if (!time) return date ? new Special('date', date) : stored;
  if (!date) return time < '24' ? new Special('date', time + fraction) : stored;
  const isDay = format.kind === 'date' && time + fraction + zone === '00:00:00';
  return new Special('date', isDay ? date : `${date}T${time}${fraction}${zone}`);
}

function formatOf({ style }: StoredCell, { formats }: Lookups): NumberFormat {
  if (!formats && style > 0) throw damaged('its styles are missing, so dates cannot be told from numbers');
  return formats?.[style] ?? PLAIN;
}

function numeric(cell: StoredCell, value: string, lookups: Lookups, doubt: Doubt): CellValue {
  if (cell.hasFormula && value === '0' && lookups.isUncalculated) {
    doubt('The workbook was saved without calculating, so the 0 of a formula may stand for no value');
  }
  const number = toNumber(value);
  if (number) return formatted(number, formatOf(cell, lookups), lookups, doubt);
  if (/^(?:[-+]?inf|nan)$/i.test(value)) return specialFloat(value);
  doubt('A cell is marked as a number but holds text, which was kept');
  return value;
}

/** A formula gives its last value. An empty cell is null. */
export function cellValue(cell: StoredCell, lookups: Lookups, doubt: Doubt): CellValue {
  const { type, value } = cell;
  if (cell.inline !== undefined && (type === 'inlineStr' || !value)) return cell.inline;
  if (value === undefined || (value === '' && type !== 'str')) {
    if (cell.hasFormula)
      doubt('A formula has no saved value, so it became null. Open and save the workbook to get one');
    return null;
  }

  switch (type) {
    case 's': {
      const text = lookups.strings[Number(value)];
      if (text === undefined) throw damaged(`a cell points to the shared text ${quote(value)}, which is missing`);
      return text;
    }
    case 'str':
    case 'inlineStr':
      return unescapeText(value);
    case 'b':
      return isTrue(value.trim().toLowerCase());
    case 'e':
      doubt('Errors such as #N/A became text');
      return value;
    case 'd':
      return isoMoment(value, formatOf(cell, lookups));
    default:
      return numeric(cell, value, lookups, doubt);
  }
}
