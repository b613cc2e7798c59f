import type { Config, Step } from '~/engine/steps';
import { localTimeZone } from '~/formats/date/names';
import { FILETIME_AT_EPOCH } from '~/formats/date/unix';
import type { Arguments, Translation } from './arguments';
import { FROM_HEX, TO_HEX } from './cryptography';
import { toDatePattern } from './date-patterns';
import { REPORT } from './differences';
import { replacePattern } from './replacing';

/** `ticks` is how many of a FILETIME's 100 ns make one, and `symbol` writes the count in a pattern. */
const UNITS = {
  'Seconds (s)': { unit: 'seconds', symbol: 't', ticks: '10000000' },
  'Milliseconds (ms)': { unit: 'milliseconds', symbol: 'tt', ticks: '10000' },
  'Microseconds (μs)': { unit: 'microseconds', symbol: 'ttt', ticks: '10' },
  'Nanoseconds (ns)': { unit: 'nanoseconds', symbol: 'tttt', ticks: '0.01' },
};
/** Old recipes have "Hex". */
const NOTATIONS = { Decimal: 'decimal', Hex: 'big', 'Hex (big endian)': 'big', 'Hex (little endian)': 'little' };

const IN_WORDS = 'EEE d MMMM yyyy HH:mm:ss';
const STANDARD_FORMAT = 'DD/MM/YYYY HH:mm:ss';
const SWAP_HEX: Step[] = [FROM_HEX, { id: 'reverse-bytes' }, TO_HEX];
const EVALUATE: Step = { id: 'evaluate' };

const EACH_LINE = 'Each line is a date here. CyberChef reads only one.';
const BY_TOOLROLL =
  "Dates are read by Toolroll's rules, to the nanosecond: more spellings are known, and a plain number is a Unix time.";

const rebase = (from: number, to: number): Step => ({ id: 'base-convert', config: { from, to } });

function readingOf(args: Arguments, format: string): Config {
  args.differs(EACH_LINE);
  if (format === '') {
    args.differs(BY_TOOLROLL);
    return { dateOrder: 'mdy' };
  }
  args.differs('A date that does not fit the format is an error here, where CyberChef takes what parts it can find.');
  // X reads the fraction too.
  return { inputPattern: toDatePattern(format.replace(/^X\.S+$/, 'X'), 'Input format string') };
}

function readInputFormat(args: Arguments): string {
  // The name of a preset, whose format is in the next argument too.
  args.pass(1);
  return args.escaped('Input format string', STANDARD_FORMAT);
}

function writingOf(args: Arguments, format: string): string {
  if (format.includes('z')) args.differs('A zone without a well-known abbreviation is written as its offset, as +09.');
  return toDatePattern(format.replace(/[<>]/g, ''), 'Output format string') || "yyyy-MM-dd'T'HH:mm:ssXXX";
}

/** CyberChef's operations on dates and timestamps. */
export const dates: Record<string, Translation> = {
  'Translate DateTime Format'(args) {
    const reading = readingOf(args, readInputFormat(args));
    const inputTimeZone = args.text('Input timezone', 'UTC');
    const pattern = writingOf(args, args.escaped('Output format string', 'dddd Do MMMM YYYY HH:mm:ss Z z'));
    const timeZone = args.text('Output timezone', 'UTC');
    return [{ id: 'date-format', config: { ...reading, inputTimeZone, pattern, timeZone } }];
  },
  'Parse DateTime'(args) {
    const reading = readingOf(args, readInputFormat(args));
    const timeZone = args.text('Input timezone', 'UTC');
    args.differs(REPORT);
    return [{ id: 'date-parse', config: { ...reading, inputTimeZone: timeZone, timeZone } }];
  },
  'DateTime Delta'(args) {
    const format = readInputFormat(args);
    const sign = args.choice('Time Operation', { Add: 1, Subtract: -1 });
    const parts = Object.entries({ Days: 86_400, Hours: 3600, Minutes: 60, Seconds: 1 });
    const seconds = parts.reduce((sum, [label, size]) => sum + sign * size * args.integer(label, 0), 0);
    return [
      { id: 'date-add', config: { ...readingOf(args, format), amount: seconds, unit: 'seconds' } },
      { id: 'date-format', config: { pattern: writingOf(args, format) } },
    ];
  },
  'From UNIX Timestamp'(args) {
    const { unit, symbol } = args.choice('Units', UNITS);
    args.differs(EACH_LINE, 'Text after the number is an error here, where CyberChef ignores it.');
    const pattern = `${IN_WORDS}${unit === 'seconds' ? '' : '.SSS'} 'UTC'`;
    return [{ id: 'date-format', config: { inputPattern: symbol, pattern } }];
  },
  'To UNIX Timestamp'(args) {
    const { symbol } = args.choice('Units', UNITS);
    const inputTimeZone = args.boolean('Treat as UTC', true) ? 'UTC' : localTimeZone();
    if (inputTimeZone !== 'UTC') args.differs(`The input zone was set to this device's, ${inputTimeZone}.`);
    const pattern = args.boolean('Show parsed datetime', true) ? `${symbol} (${IN_WORDS} 'UTC')` : symbol;
    return [{ id: 'date-format', config: { ...readingOf(args, ''), inputTimeZone, pattern } }];
  },
  'Windows Filetime to UNIX Timestamp'(args) {
    const { ticks } = args.choice('Output units', UNITS);
    const notation = args.choice('Input format', NOTATIONS);
    return [
      ...(notation === 'little' ? SWAP_HEX : []),
      rebase(notation === 'decimal' ? 10 : 16, 10),
      replacePattern('.+', `($& - ${FILETIME_AT_EPOCH}) / ${ticks}`),
      EVALUATE,
    ];
  },
  'UNIX Timestamp to Windows Filetime'(args) {
    const { ticks } = args.choice('Input units', UNITS);
    const notation = args.choice('Output format', NOTATIONS);
    return [
      replacePattern('.+', `($&) * ${ticks} + ${FILETIME_AT_EPOCH}`),
      EVALUATE,
      ...(notation === 'decimal' ? [] : [rebase(10, 16)]),
      ...(notation === 'little' ? [replacePattern('^.(?:..)*$', '0$&'), ...SWAP_HEX] : []),
    ];
  },
};
