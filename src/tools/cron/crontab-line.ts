import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { plural, quote } from '~/engine/wording';
import { WEEKDAYS } from '~/formats/date/names';
import { type Dialect, RULES } from './dialects';
import { onlyEntry } from './entries';
import { DAYS_FROM_SUNDAY, LAYOUTS } from './fields';

/** Each one's fields, and those that Jenkins gives it. */
const MACROS = new Map([
  ['@yearly', ['0 0 1 1 *', 'H H H H *']],
  ['@annually', ['0 0 1 1 *', 'H H H H *']],
  ['@monthly', ['0 0 1 * *', 'H H H * *']],
  ['@weekly', ['0 0 * * SUN', 'H H * * H']],
  ['@daily', ['0 0 * * *', 'H H * * *']],
  ['@midnight', ['0 0 * * *', 'H H(0-2) * * *']],
  ['@hourly', ['0 * * * *', 'H * * * *']],
]);

const UNSUPPORTED: [RegExp, string][] = [
  [/^@reboot/i, '@reboot runs at start-up, so it has no times to list.'],
  [/^(rate|at)\(/i, 'rate() and at() are not cron schedules, and are not supported.'],
];

/** What may stand before the fields: a list's dash, a key or a call, a quote, AWS's `cron(`, and a zone. */
const OPENING =
  /^(?:-\s+)?(?:"?(?:cron|schedule)"?:\s*|(?<spring>@Scheduled\(.*?\bcron\s*=\s*)|(?<jenkins>(?:triggers\s*\{\s*)?(?:cron|pollSCM)\s*\(?(?=["'])))?(?<mark>["'`])?(?<aws>cron\()?(?:(?:CRON_)?TZ=(?<zone>[\w/+:-]+)(?:\s+|\\n))?/i;

export interface Word {
  text: string;
  offset: number;
}

/** A schedule's words before any dialect has read them. */
export interface Written {
  words: Word[];
  /** Where its line ends. */
  end: number;
  zone?: string;
  variableZone?: string;
  /** The only dialect that is written so. */
  dialect?: Dialect;
}

export interface CrontabLine extends Pick<Written, 'words' | 'zone' | 'variableZone'> {
  /** The text around the fields, which an edit keeps. */
  before: string;
  after: string;
  command: string;
}

/** Jenkins knows no names. */
export function spellWeekdays(text: string, dialect: Dialect): string {
  const numberOf = (name: string) => DAYS_FROM_SUNDAY.findIndex((day) => day.toUpperCase().startsWith(name));
  return dialect === 'jenkins' ? text.replace(/[A-Z]{3}/g, (name) => String(numberOf(name))) : text;
}

/** A five-field Unix schedule that names its weekdays, and restricts at most one day field, in any dialect. */
export function inDialect(unix: string, dialect: Dialect): string {
  if (dialect === 'spring') return `0 ${unix}`;
  if (RULES[dialect].days !== 'one') return spellWeekdays(unix, dialect);
  const [minute, hour, day, month, weekday] = unix.split(' ');
  const shared = weekday === '*' ? `${minute} ${hour} ${day} ${month} ?` : `${minute} ${hour} ? ${month} ${weekday}`;
  return dialect === 'quartz' ? `0 ${shared}` : `${shared} *`;
}

const WEEKDAY = WEEKDAYS.flatMap((name) => [name, name.slice(0, 3)]).join('|');
const LAST_FIELD = new RegExp(String.raw`^([\d*?]|${WEEKDAY})([\d*?,/#LW-]|${WEEKDAY})*$|^L$`, 'i');

/** A weekday or a year, which must not pass for the start of a command. */
const looksLikeField = (word?: Word) => LAST_FIELD.test(word?.text ?? '');

/** Finds the words in a crontab line, a quoted or YAML value, an annotation or a call. */
export function readWritten(input: string): Written {
  const entry = onlyEntry(input);
  const reason = UNSUPPORTED.find(([pattern]) => pattern.test(entry.text))?.[1];
  if (reason) throw new OperationError(reason, positionAt(input, entry.offset));

  const match = OPENING.exec(entry.text);
  const { spring, jenkins, aws, mark, zone } = match?.groups ?? {};
  const start = match?.[0].length ?? 0;
  const inner = entry.text.slice(start).replace(aws ? /\).*/ : mark ? /["'`].*/ : /$/, '');
  const words = Array.from(inner.matchAll(/\S+/g), ({ 0: text, index }) => ({
    text,
    offset: entry.offset + start + index,
  }));

  const fields = words.slice(0, 5).map(({ text }) => text);
  const isFive = words.length >= 5 && !looksLikeField(words[5]);
  const signs: [Dialect, unknown][] = [
    ['aws', aws],
    ['spring', spring],
    ['jenkins', jenkins ?? fields.some((text) => /(^|,)H\b/.test(text))],
    ['kubernetes', fields[0] === '@every' || (isFive && (zone ?? fields.includes('?')))],
  ];
  return {
    words,
    end: entry.offset + entry.text.length,
    zone: zone ?? (spring && /\bzone\s*=\s*"([^"]+)"/.exec(entry.text)?.[1]) ?? entry.zone,
    variableZone: entry.variableZone,
    dialect: entry.dialect ?? signs.find(([, sign]) => sign)?.[0],
  };
}

/** Parts a dialect's fields from the command. A macro gives its fields. */
export function readCrontabLine(input: string, dialect: Dialect): CrontabLine {
  const { words: all, end: lineEnd, zone, variableZone, dialect: own } = readWritten(input);
  if (own === 'aws' && dialect !== 'aws') throw new OperationError("cron(…) is AWS's form.");

  function around(count: number): Omit<CrontabLine, 'words'> {
    const last = all[count - 1];
    const [start, end] = [all[0]?.offset ?? 0, last ? last.offset + last.text.length : 0];
    const command = all.length > count ? input.slice(end, lineEnd).trim() : '';
    return { before: input.slice(0, start), after: input.slice(end), command, zone, variableZone };
  }

  const [first] = all;
  if (first?.text.startsWith('@')) {
    const macro = MACROS.get(first.text.toLowerCase())?.[dialect === 'jenkins' ? 1 : 0];
    if (!macro) throw new OperationError(`There is no ${quote(first.text)}. Use ${[...MACROS.keys()].join(', ')}.`);
    const words = inDialect(macro, dialect).split(' ');
    return { ...around(1), words: words.map((text) => ({ text, offset: first.offset })) };
  }

  const layout = LAYOUTS[dialect];
  const count = dialect === 'quartz' && !/^[\d*]/.test(all[6]?.text ?? '') ? 6 : layout.length;
  const next = all[count];
  if (next && /^([-–—,]|\/\d*$)/.test(next.text)) {
    throw new OperationError(
      `A field cannot hold a space. Remove the one before ${quote(next.text)}.`,
      positionAt(input, next.offset),
    );
  }
  if (all.length >= count && !looksLikeField(next)) return { ...around(count), words: all.slice(0, count) };

  const found = next ? count + all.slice(count).filter(looksLikeField).length : all.length;
  const names = layout.slice(0, count).map(({ name }) => name);
  throw new OperationError(
    `${RULES[dialect].name} cron has ${count} fields (${names.join(', ')}), but this has ${plural(found, 'field')}.`,
  );
}
