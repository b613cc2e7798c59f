import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { formatCount, plural, quote } from '~/engine/wording';
import { WEEKDAYS } from '~/formats/date/names';
import { type Dialect, DIALECT_NAMES, LAYOUTS } from './fields';

const MOST_LENGTH = 10_000;

const MACROS = new Map([
  ['@yearly', '0 0 1 1 *'],
  ['@annually', '0 0 1 1 *'],
  ['@monthly', '0 0 1 * *'],
  ['@weekly', '0 0 * * SUN'],
  ['@daily', '0 0 * * *'],
  ['@midnight', '0 0 * * *'],
  ['@hourly', '0 * * * *'],
]);

const UNSUPPORTED: [RegExp, string][] = [
  [/^@reboot/i, '@reboot runs at start-up, so it has no times to list.'],
  [/^(@every|rate\(|at\()/i, '@every, rate() and at() are not cron schedules, and are not supported.'],
  [/^(CRON_)?TZ\s*=/, 'A TZ or CRON_TZ line is not read. Remove it, and choose that time zone instead.'],
];

export interface Word {
  text: string;
  offset: number;
}

export interface CrontabLine {
  words: Word[];
  /** The text around the fields, which an edit keeps. */
  before: string;
  after: string;
  command: string;
}

/** A five-field Unix schedule that names its weekdays, and restricts at most one day field, in any dialect. */
export function inDialect(unix: string, dialect: Dialect): string {
  if (dialect === 'unix') return unix;
  const [minute, hour, day, month, weekday] = unix.split(' ');
  const shared = weekday === '*' ? `${minute} ${hour} ${day} ${month} ?` : `${minute} ${hour} ? ${month} ${weekday}`;
  return dialect === 'quartz' ? `0 ${shared}` : `${shared} *`;
}

function wordsOf(text: string, start: number): Word[] {
  return Array.from(text.matchAll(/\S+/g), (match) => ({ text: match[0], offset: start + match.index }));
}

const isEntry = (line: string) => !/^(#|(?!(CRON_)?TZ\b)\w+\s*=)/.test(line);

/** A crontab's lines, without its comments and the variables that do not bear on when it runs. */
export const entriesOf = (crontab: string) => (crontab.match(/\S.*/g) ?? []).filter(isEntry);

/** The one line that is neither blank, a comment nor a variable. */
function findSchedule(input: string): Word {
  if (input.length > MOST_LENGTH) {
    throw new OperationError(`The input is over the limit of ${formatCount(MOST_LENGTH)} characters.`);
  }
  const lines = Array.from(input.matchAll(/\S.*/g), (match) => ({ text: match[0].trimEnd(), offset: match.index }));
  for (const { text, offset } of lines) {
    const reason = UNSUPPORTED.find(([pattern]) => pattern.test(text))?.[1];
    if (reason) throw new OperationError(reason, positionAt(input, offset));
  }
  const [line, another] = lines.filter(({ text }) => isEntry(text));
  if (!line) throw new OperationError('There is no schedule. Write one such as 30 9 * * MON-FRI.');
  if (another) throw new OperationError('Give one schedule at a time.', positionAt(input, another.offset));
  return line;
}

const WEEKDAY = WEEKDAYS.flatMap((name) => [name, name.slice(0, 3)]).join('|');
const LAST_FIELD = new RegExp(String.raw`^([\d*?]|${WEEKDAY})([\d*?,/#LW-]|${WEEKDAY})*$|^L$`, 'i');

/** A weekday or a year, which must not pass for the start of a command. */
const looksLikeField = (word?: Word) => LAST_FIELD.test(word?.text ?? '');

function wrongDialect(message: string, others: Dialect[]): OperationError {
  const fixes = others.map((dialect) => ({ label: `Read as ${DIALECT_NAMES[dialect]}`, config: { dialect } }));
  return new OperationError(message, { fixes });
}

/** Finds the fields in a crontab line, a quoted or YAML value, or AWS's `cron(…)`. A macro gives its fields. */
export function readCrontabLine(input: string, dialect: Dialect): CrontabLine {
  const line = findSchedule(input);
  const opening = /^(?:-\s+)?(?:(?:cron|schedule):\s*)?["'`]?(?:cron\()?/i.exec(line.text)?.[0] ?? '';
  if (opening.endsWith('(') && dialect !== 'aws') throw wrongDialect("cron(…) is AWS's form.", ['aws']);
  const inner = line.text.slice(opening.length);
  const all = wordsOf(/["'`(]/.test(opening) ? inner.replace(/["'`)].*/, '') : inner, line.offset + opening.length);

  function around(count: number): Omit<CrontabLine, 'words'> {
    const last = all[count - 1];
    const [start, end] = [all[0]?.offset ?? 0, last ? last.offset + last.text.length : 0];
    const command = all.length > count ? input.slice(end, line.offset + line.text.length).trim() : '';
    return { before: input.slice(0, start), after: input.slice(end), command };
  }

  const [first] = all;
  if (first?.text.startsWith('@')) {
    const macro = MACROS.get(first.text.toLowerCase());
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

  const found = looksLikeField(all[count]) ? count + all.slice(count).filter(looksLikeField).length : all.length;
  if (all.length >= count && !looksLikeField(all[count])) return { ...around(count), words: all.slice(0, count) };

  const names = layout.slice(0, count).map(({ name }) => name);
  const fitting: Record<number, Dialect[]> = { 5: ['unix'], 6: ['quartz', 'aws'], 7: ['quartz'] };
  throw wrongDialect(
    `${DIALECT_NAMES[dialect]} cron has ${count} fields (${names.join(', ')}), but this has ${plural(found, 'field')}.`,
    fitting[found] ?? [],
  );
}
