import { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { offsetOfAbbreviation } from '~/formats/date/abbreviations';
import { MONTHS, WEEKDAYS } from '~/formats/date/names';
import type { DateSettings } from '~/formats/date/parse';
import { withinDateRange } from '~/formats/date/range';
import type { Reporter } from '~/formats/date/reporter';
import { readTimestamp } from '~/formats/date/timestamp';
import { placeInZone, resolveTimeZone } from '~/formats/date/zone';
import { type PatternPart, splitPattern, unixUnitOf } from './pattern';

type Settings = DateSettings & Reporter;
/** What stood for each symbol, by its letter. */
type Fields = Partial<Record<string, string>>;

const OPTION = 'inputPattern';
const OFFSET = 'Z|[+-]\\d\\d(?::?\\d\\d)?';
const SAME_MEANING: Fields = { P: 'a', X: 'x', Z: 'x' };

const anyOf = (names: string[]) => names.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|');
const numberIn = (names: string[], word: string) =>
  names.findIndex((name) => name.toLowerCase().startsWith(word.toLowerCase())) + 1;

/** A leading zero may be missing, except where numbers touch and only their widths part them. */
function expressionFor(letter: string, width: number, touches: boolean): string {
  const digits = (most: number) => (touches && width > 1 ? `\\d{${width}}` : `\\d{1,${most}}`);
  if (letter === 'M' && width > 2) return anyOf(MONTHS);
  if ('MdHhms'.includes(letter)) return digits(2);
  if ('XxZ'.includes(letter)) return OFFSET;
  const others: Fields = {
    y: width === 2 ? '\\d\\d' : '\\d{4}',
    D: digits(3),
    S: digits(9),
    E: anyOf(WEEKDAYS),
    o: 'st|nd|rd|th',
    a: '[ap]m',
    P: '[ap]m',
    z: `[a-z]{1,5}|${OFFSET}`,
    V: '[\\w/+:-]+',
    t: '-?\\d+(?:\\.\\d+)?',
  };
  const expression = others[letter];
  if (expression) return expression;
  throw new OperationError(`A date cannot be read by the symbol ${quote(letter)}.`, { option: OPTION });
}

function compile(parts: PatternPart[]): RegExp {
  const isNumber = (part?: PatternPart) =>
    typeof part === 'object' && ('ydDHhmsS'.includes(part.letter) || (part.letter === 'M' && part.width < 3));
  const expressions = parts.map((part, index) =>
    typeof part === 'string'
      ? part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/\s+/g, '\\s+')
      : `(${expressionFor(part.letter, part.width, isNumber(parts[index - 1]) || isNumber(parts[index + 1]))})`,
  );
  return new RegExp(`^${expressions.join('')}$`, 'i');
}

/** Parts that are larger than any in the text are today's, and smaller ones are the first. */
function dayOf({ y, M, d, D }: Fields, today: Temporal.PlainDate, { warn }: Reporter): Temporal.PlainDate {
  if (!y) warn(`The pattern has no ${M || D ? 'year' : d ? 'month or year' : 'date'}, so today's was taken.`);
  // As in POSIX, 69 is 1969 and 68 is 2068.
  const year = y?.length === 2 ? Number(y) + (Number(y) < 69 ? 2000 : 1900) : Number(y ?? today.year);
  if (D && !M && !d) {
    const date = new Temporal.PlainDate(year, 1, 1).add({ days: Number(D) - 1 });
    if (date.year !== year) throw new RangeError();
    return date;
  }
  const month = M ? (/\d/.test(M) ? Number(M) : numberIn(MONTHS, M)) : y ? 1 : today.month;
  return new Temporal.PlainDate(year, month, Number(d ?? (y || M ? 1 : today.day)));
}

function clockOf({ H, h, a, m = '0', s = '0', S = '' }: Fields): Temporal.PlainTime {
  const given = Number(H ?? h ?? 0);
  if (h && given > 12) throw new RangeError();
  const hour = a && given <= 12 ? (given % 12) + (/p/i.test(a) ? 12 : 0) : given;
  return new Temporal.PlainTime(hour, Number(m), Number(s)).add({ nanoseconds: Number(S.padEnd(9, '0')) });
}

function zoneOf({ x, z, V }: Fields, inputZone: string, reporter: Reporter): string {
  const named = x ?? V ?? z;
  if (!named) return inputZone;
  return (!x && !V && offsetOfAbbreviation(named, inputZone, reporter)) || resolveTimeZone(named);
}

/** Reads dates that have exactly the form of a pattern, which `formatDate` could have written. */
export function createPatternReader(pattern: string, settings: Settings): (text: string) => Temporal.ZonedDateTime {
  const parts = splitPattern(pattern.trim(), OPTION);
  const symbols = parts.filter((part) => typeof part !== 'string');
  const has = (letters: string) => symbols.some(({ letter }) => letters.includes(letter));
  if (!has('yMdDHhmst')) throw new OperationError('The pattern has no symbol for a date or time.', { option: OPTION });
  if (has('D') && has('Md')) {
    throw new OperationError('D is the day of the year. The day of the month is d.', { option: OPTION });
  }
  if (has('h') && !has('aP')) settings.warn('h counts to 12, and the pattern has no a. The hour from 0 to 23 is H.');

  const expression = compile(parts);
  const inputZone = resolveTimeZone(settings.inputTimeZone ?? 'UTC', 'inputTimeZone', settings);
  const today = Temporal.Instant.fromEpochMilliseconds(settings.now ?? Date.now())
    .toZonedDateTimeISO(inputZone)
    .toPlainDate();
  const unit = unixUnitOf(symbols.find(({ letter }) => letter === 't')?.width ?? 1);

  return (line) => {
    const text = line.trim();
    const found = expression.exec(text);
    if (!found) throw new OperationError(`${quote(text)} does not fit the pattern ${quote(pattern)}.`);
    const fields: Fields = Object.fromEntries(
      symbols.map(({ letter }, index) => [SAME_MEANING[letter] ?? letter, found[index + 1]]),
    );
    const { t, E } = fields;
    if (t) return withinDateRange(() => readTimestamp(t, unit, inputZone, settings.warn));

    let wall: Temporal.PlainDateTime;
    try {
      wall = dayOf(fields, today, settings).toPlainDateTime(clockOf(fields));
    } catch (error) {
      throw error instanceof RangeError ? new OperationError(`There is no date or time ${quote(text)}.`) : error;
    }
    if (E && numberIn(WEEKDAYS, E) !== wall.dayOfWeek) {
      throw new OperationError(
        `${wall.toPlainDate().toString()} is a ${WEEKDAYS[wall.dayOfWeek - 1]}, not ${quote(E)}.`,
      );
    }
    return placeInZone(wall, zoneOf(fields, inputZone, settings), settings.warn);
  };
}
