// A date is stored as days since an epoch, and a time as a fraction of one (ECMA-376 part 1, 18.17.4).
import { Special } from '../data/rich-data';
import type { MomentKind } from './number-format';

const DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY_ZERO_OF_1904 = Date.UTC(1904, 0, 1);
/** Excel counts a 29 February 1900, so its serials before March are a day off those of other programs. */
const LEAP_DAY = 60;
const FIRST_MOMENT = Date.parse('0001-01-01T00:00:00Z');
const END_OF_9999 = Date.UTC(10_000, 0, 1);

const pad = (value: number, length = 2) => String(value).padStart(length, '0');

function clockText(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const clock = `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)}`;
  return milliseconds % 1000 === 0 ? clock : `${clock}.${pad(milliseconds % 1000, 3)}`;
}

/**
 * A serial as the date, time or duration that it is shown as, to Excel's millisecond. A part that the format hides is
 * kept. There is no result for a serial that is no date.
 */
export function fromSerial(
  serial: number,
  kind: MomentKind,
  is1904: boolean,
  doubt: (what: string) => void,
): Special | string | undefined {
  const total = Math.round(serial * DAY);
  if (!Number.isSafeInteger(total)) return undefined;
  if (kind === 'duration' || (kind === 'time' && total < 0)) return (total < 0 ? '-' : '') + clockText(Math.abs(total));

  const days = Math.floor(total / DAY);
  const time = total - days * DAY;
  if (days === 0 && (kind === 'time' || !is1904)) {
    return kind === 'date' && time === 0 ? undefined : new Special('date', clockText(time));
  }
  const clock = kind === 'date' && time === 0 ? '' : `T${clockText(time)}`;
  if (!is1904 && days === LEAP_DAY) {
    doubt('Excel has a 29 February 1900, which never was, so it became text');
    return `1900-02-29${clock}`;
  }

  const isEarly = !is1904 && days < LEAP_DAY;
  const midnight = (is1904 ? DAY_ZERO_OF_1904 : DAY_ZERO) + (isEarly && days > 0 ? days + 1 : days) * DAY;
  if (midnight < FIRST_MOMENT || midnight >= END_OF_9999) return undefined;
  if (isEarly && days > 0) doubt('A date before March 1900 was read as Excel shows it, a day later than LibreOffice');
  else if (days < 0) doubt('A date before the epoch, which Excel cannot show, was read as LibreOffice shows it');
  const date = new Date(midnight);
  return new Special(
    'date',
    `${pad(date.getUTCFullYear(), 4)}-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}${clock}`,
  );
}

export interface Serial {
  days: number;
  kind: Exclude<MomentKind, 'duration'>;
  hasMilliseconds: boolean;
}

const LOCAL_MOMENT = /^(?:(\d{4}-\d\d-\d\d)(?:[Tt ](?=\d)|$))?(\d\d:\d\d(?::\d\d(?:\.\d{1,3}0*)?)?)?$/;

/** There is none for a moment with a zone, one finer than a millisecond, or one that programs read differently. */
export function toSerial(text: string): Serial | undefined {
  const [, date, time] = LOCAL_MOMENT.exec(text) ?? [];
  if (!date && !time) return undefined;
  const total = Date.parse(`${date ?? '1899-12-30'}T${time ?? '00:00'}Z`) - DAY_ZERO;
  const isReal = !Number.isNaN(total) && new Date(total + DAY_ZERO).toISOString().startsWith(date ?? '1899-12-30');
  if (!isReal || (date && total < (LEAP_DAY + 1) * DAY)) return undefined;
  return { days: total / DAY, kind: date ? (time ? 'datetime' : 'date') : 'time', hasMilliseconds: total % 1000 !== 0 };
}
