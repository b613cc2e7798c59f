import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { showGuess } from '~/engine/guess';
import { quote } from '~/engine/wording';
import type { ReadingOptions } from '../options';
import { DAY, following, inYear } from './calendar';
import type { Timing } from './clock';
import type { Head, Layout, LogFormat, Wrapper } from './head';
import { isTraceLine, readHead, unwrap } from './lines';
import {
  ALL_FORMS,
  type DateOrder,
  type Form,
  searchStamp,
  type Stamp,
  stampAt,
  startOfDay,
  STRONG_FORMS,
} from './stamps';
import { HEADER_LENGTH, leadOf } from './text';
import { UNWRAP } from './wrappers';

const FORMAT_NAMES: Record<LogFormat, string> = {
  json: 'JSON',
  logfmt: 'logfmt',
  access: 'Access log',
  syslog: 'Syslog',
  text: 'Text',
};
const WRAPPERS: [Wrapper, string][] = [
  ['docker', 'Docker json-file'],
  ['cri', 'CRI'],
  ['compose', 'Docker Compose'],
];
const ORDER_NAMES: Record<DateOrder, string> = { ymd: 'year first', dmy: 'day first', mdy: 'month first' };

function describeLayout({ format, wrapper }: Layout): string {
  const around = WRAPPERS.find(([id]) => id === wrapper)?.[1];
  return FORMAT_NAMES[format] + (around ? ` in ${around}` : '');
}

/** The earliest of those with the highest count above zero. */
function commonest<Choice>(
  choices: readonly Choice[],
  countOf: (choice: Choice) => number,
): [Choice | undefined, number] {
  let best: [Choice | undefined, number] = [undefined, 0];
  for (const choice of choices) {
    const count = countOf(choice);
    if (count > best[1]) best = [choice, count];
  }
  return best;
}

function judgeForm(texts: readonly string[]): Pick<Layout, 'form' | 'isLate'> {
  const isAt = (text: string, at: number, form: Form) =>
    at !== -1 && (stampAt(text, at, form) ?? stampAt(text, at, form, 'dmy'));
  const [form, leading] = commonest(ALL_FORMS, (each) => {
    const count = texts.filter((text) => isAt(text, leadOf(text), each)).length;
    return STRONG_FORMS.includes(each) || count * 3 >= texts.length ? count : 0;
  });
  const [lateForm, late] = commonest(
    STRONG_FORMS,
    (each) => texts.filter((text) => isAt(text, searchStamp(text.slice(0, HEADER_LENGTH), each), each)).length,
  );
  return late > leading * 2 && late * 3 > texts.length ? { form: lateForm, isLate: true } : { form, isLate: false };
}

const SHORT_DATE = /(?<![\d./-])(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?:,?\s|:)\d\d?[:.]\d\d/;

/** The orders in which every date such as 03/04/2027 exists, the likeliest first. Nothing, if there are none. */
function dateOrdersOf(texts: readonly string[]): DateOrder[] {
  const dates = texts.flatMap((text) =>
    [SHORT_DATE.exec(text.slice(0, HEADER_LENGTH)) ?? []].filter((date) => date[0]),
  );
  const [, , separator, , year] = dates[0] ?? [];
  if (!year) return [];
  // Dots are Europe's. Two digits each, with slashes, is the default of Spark and Hadoop.
  const orders: DateOrder[] = separator === '.' ? ['dmy'] : year.length === 2 ? ['ymd', 'mdy', 'dmy'] : ['mdy', 'dmy'];
  return orders.filter((order) => dates.every(([found = '']) => stampAt(`${found}:00`, 0, 'numeric', order)));
}

export interface Judgement {
  layout: Layout;
  /** Of the lines that are no part of a stack trace. */
  heads: (Head | undefined)[];
  /** Other orders that fit the dates. */
  rivalOrders?: DateOrder[];
}

export function judgeLayout(
  lines: readonly string[],
  options: Pick<ReadingOptions, 'format' | 'dateOrder'>,
): Judgement {
  const written = lines.filter((line) => line.trim() !== '');
  const first = /^[ \t]*/.exec(written[0] ?? '')?.[0] ?? '';
  const indent = written.every((line) => line.startsWith(first)) ? first : '';
  const filled = written.map((line) => line.slice(indent.length));
  const wrapper = WRAPPERS.find(([id]) => filled.filter((line) => UNWRAP[id](line)).length * 2 > filled.length)?.[0];
  const texts = filled.map((line) => unwrap(line, { wrapper }).text).filter((text) => !isTraceLine(text));
  const [likeliest, ...rivals] = options.dateOrder === 'auto' ? dateOrdersOf(texts) : [options.dateOrder];

  const chosen = options.format === 'auto' ? undefined : options.format;
  const trial: Layout = {
    format: chosen ?? 'text',
    isChosen: chosen !== undefined,
    wrapper,
    indent,
    ...judgeForm(texts),
    dateOrder: likeliest ?? 'mdy',
    joinsAll: false,
  };
  const heads = texts.map((text) => readHead(text, trial));
  const count = (format: LogFormat) => heads.filter((head) => head?.format === format).length;
  // The kernel's lines have no process id, and so pass for text until the log is known to be syslog.
  const tagged = texts.filter((text) =>
    /^\w{3} [ \d]\d [\d:]{8} [\w.-]+ [\w./-]+: |^\S{25,32} \S+ kernel: /.test(text),
  );
  const isSyslog = (count('syslog') + tagged.length) * 4 > texts.length;
  const [found = 'text', most] = commonest<LogFormat>(['json', 'logfmt', 'access', 'syslog', 'text'], count);
  const format = chosen ?? (found === 'text' && isSyslog ? 'syslog' : found);
  const joinsAll = (format === 'text' || format === 'syslog') && most > 0 && most * 5 >= texts.length;
  const isOrderUsed = heads.some((head) => SHORT_DATE.test(head?.stamp?.text ?? ''));
  return {
    layout: { ...trial, format, joinsAll },
    heads,
    rivalOrders: isOrderUsed && options.dateOrder === 'auto' ? rivals : undefined,
  };
}

function readDate(date: string): number {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(date.trim()) ?? [];
  const start = startOfDay(Number(year), Number(month), Number(day));
  if (Number.isNaN(start))
    throw new OperationError(`${quote(date)} is no date. Write it as 2027-03-15.`, { option: 'date' });
  return start;
}

/** The latest start from which none of these times lies after `written`, give or take a zone. */
function guessStart(stamps: readonly Stamp[], first: Stamp, written: number): number {
  const [year, day] = [new Date(written + DAY).getUTCFullYear(), Math.floor(written / DAY)];
  const startAt = (back: number) =>
    first.lacks === 'date' ? (day - back) * DAY + first.wall : inYear(first.wall, year - back);
  const limit = first.lacks === 'date' ? (day + 1) * DAY : written + DAY;
  for (let back = 0; back < 8; back++) {
    if (stamps.reduce((previous, stamp) => following(stamp, previous), startAt(back)) < limit) return startAt(back);
  }
  return written;
}

async function judgeTiming(
  { heads }: Judgement,
  options: ReadingOptions,
  modified: number | undefined,
  context: Context,
): Promise<Timing> {
  const named = options.timeZone.trim();
  const zone = named && (await import('~/formats/date/zone')).resolveTimeZone(named, 'timeZone', context);
  const date = options.date.trim() === '' ? undefined : readDate(options.date);
  const year = options.year ?? (date === undefined ? undefined : new Date(date).getUTCFullYear());
  const stamps = heads.flatMap((head) => (head?.stamp?.lacks ? [head.stamp] : []));
  const [first] = stamps;

  let previous = modified ?? Date.now();
  if (first?.lacks === 'date' && date !== undefined) previous = date + first.wall;
  else if (first?.lacks !== 'date' && year !== undefined)
    previous = Date.UTC(year, new Date(first?.wall ?? 0).getUTCMonth());
  else if (first) previous = guessStart(stamps, first, previous);

  const start = new Date(previous).toISOString();
  const reason = modified === undefined ? "today's date" : "the file's date";
  const guess = (part: string, word: string, value: string | number) => ({
    message: `The times name no ${part}. Going by ${reason}, they were taken to start ${word} ${value}. Set the ${part} if that is wrong.`,
    fixes: [{ label: `They start ${word} ${value}`, config: { [part]: value } }],
  });
  return {
    zone,
    previous,
    guesses: {
      year: year === undefined ? guess('year', 'in', Number(start.slice(0, 4))) : undefined,
      date: date === undefined ? guess('date', 'on', start.slice(0, 10)) : undefined,
    },
  };
}

/** How a log is read. */
export interface Reading {
  layout: Layout;
  timing: Timing;
}

/** Judges a log by its first lines, and shows what was guessed. `modified` is when its file was last written. */
export async function judgeLog(
  lines: readonly string[],
  options: ReadingOptions,
  modified: number | undefined,
  context: Context,
): Promise<Reading> {
  const judgement = judgeLayout(lines, options);
  const { layout, heads, rivalOrders } = judgement;
  if (!layout.isChosen || layout.wrapper) context.note('Format', describeLayout(layout));
  const isUnread = heads.length > 0 && !heads.some(Boolean);
  if (/^\s*\[\s*\{\s*"/.test(lines.slice(0, 3).join(''))) {
    context.warn(
      'This is a JSON array, and was read line by line. Convert it to JSON Lines to read its items as entries.',
      [{ label: 'Convert it', steps: [{ id: 'json-to-jsonl' }] }],
    );
  } else if (isUnread && !layout.isChosen && !layout.wrapper && !lines.includes('{')) {
    context.warn('No time or level was recognised in the first lines, so they are plain messages.');
  } else if (isUnread && layout.isChosen && !lines.includes('{')) {
    const message = `None of the first lines reads as ${FORMAT_NAMES[layout.format]}. Lines that do not are kept as plain messages.`;
    context.warn(message, [{ label: 'Detect the format', config: { format: 'auto' } }]);
  }
  if (rivalOrders) {
    const rivals = rivalOrders.map((dateOrder) => ({ name: ORDER_NAMES[dateOrder], config: { dateOrder } }));
    showGuess(context, 'Dates', { name: ORDER_NAMES[layout.dateOrder] }, rivals);
  }
  return { layout, timing: await judgeTiming(judgement, options, modified, context) };
}
