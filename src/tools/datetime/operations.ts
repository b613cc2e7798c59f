import { defineOperation } from '~/engine/operation';
import { choice, number, text } from '~/engine/options';
import { dateOrderOption, timeZoneOption } from '~/formats/date/options';
import { SPAN_UNITS } from '~/formats/date/span-units';

const timeZone = timeZoneOption('Time zone', 'The zone of the result.');

const reading = {
  inputTimeZone: timeZoneOption('Input zone', 'The zone of a time that has no offset, and of calendar arithmetic.'),
  dateOrder: dateOrderOption,
  inputPattern: text({
    label: 'Input pattern',
    help: 'Read each date by Unicode date symbols, such as yyMMddHHmmss, and in no other way.',
    placeholder: 'Automatic',
    advanced: true,
  }),
};

const unixUnit = choice({
  label: 'Unix unit',
  help: 'What a number counts.',
  advanced: true,
  choices: [
    ['auto', 'Guess'],
    ['seconds', 'Seconds'],
    ['milliseconds', 'Milliseconds'],
    ['microseconds', 'Microseconds'],
    ['nanoseconds', 'Nanoseconds'],
    ['filetime', 'Windows FILETIME'],
    ['ticks', '.NET ticks'],
    ['excel', 'Excel serial'],
  ],
});

export const dateParse = defineOperation({
  id: 'date-parse',
  title: 'Parse date',
  summary: 'Read a Unix time or a written date, and give its parts.',
  keywords: ['timestamp', 'epoch', 'unix time', 'iso 8601', 'week number'],
  input: 'text',
  output: 'json',
  random: true,
  options: { timeZone, ...reading, unit: unixUnit },
  examples: [{ input: '1800000000', output: /"iso": "2027-01-15T08:00:00.000Z".*"isoWeek": 2,/s }],
  async detect({ text = '', isWhole }) {
    const mayBeDate = isWhole && text.length <= 80 && /\d{4}|\d\d:\d\d|\d\.\d\d\.\d\d|\d.* ago\s*$/.test(text);
    return mayBeDate ? (await import('./detect')).detectDate(text) : undefined;
  },
  inWords: async (_input, _options, result) => (await import('./in-words')).dateInWords(result),
  run: async (input, options, context) => (await import('./convert')).parseDates(input, { ...options, ...context }),
});

export const dateFormat = defineOperation({
  id: 'date-format',
  title: 'Format date',
  summary: 'Write dates by a pattern, one a line.',
  keywords: ['timestamp', 'strftime', 'pattern'],
  input: 'text',
  random: true,
  options: {
    pattern: text({
      label: 'Pattern',
      default: 'yyyy-MM-dd HH:mm:ss',
      help: "Unicode date symbols, such as EEE d MMM yyyy 'at' h:mm a XXX.",
    }),
    timeZone,
    ...reading,
    unit: unixUnit,
  },
  examples: [
    { input: '1800000000', config: { pattern: 'EEE d MMM yyyy, h:mm a' }, output: 'Fri 15 Jan 2027, 8:00 AM' },
  ],
  run: async (input, options, context) => (await import('./convert')).formatDates(input, { ...options, ...context }),
});

export const dateAdd = defineOperation({
  id: 'date-add',
  title: 'Add to date',
  summary: 'Move dates forward or back by the calendar.',
  keywords: ['subtract', 'shift', 'plus', 'deadline', 'delta'],
  input: 'text',
  random: true,
  options: {
    amount: number({ label: 'Amount', default: 1, help: 'A negative amount goes back.' }),
    unit: choice({ label: 'Unit', choices: SPAN_UNITS, default: 'days' }),
    timeZone,
    ...reading,
    inputUnit: unixUnit,
  },
  examples: [{ input: '2026-01-31', config: { amount: 1, unit: 'months' }, output: '2026-02-28T00:00:00.000Z' }],
  run: async (input, { inputUnit, amount, unit, ...options }, context) =>
    (await import('./convert')).addToDates(input, amount, unit, {
      ...options,
      ...context,
      unit: inputUnit,
      unitOption: 'inputUnit',
    }),
});

export const dateDiff = defineOperation({
  id: 'date-diff',
  title: 'Time between dates',
  summary: 'Count the time from a date until another.',
  keywords: ['difference', 'duration', 'age', 'days between'],
  input: 'text',
  random: true,
  options: {
    until: text({ label: 'Until', default: 'now' }),
    unit: choice({ label: 'Unit', choices: SPAN_UNITS, default: 'milliseconds' }),
    ...reading,
    inputUnit: unixUnit,
  },
  examples: [{ input: '2026-01-01', config: { until: '2026-01-06 12:00', unit: 'days' }, output: '5.5' }],
  run: async (input, { inputUnit, until, unit, ...options }, context) =>
    (await import('./convert')).diffDates(input, until, unit, {
      ...options,
      ...context,
      unit: inputUnit,
      unitOption: 'inputUnit',
    }),
});

export const timezoneConvert = defineOperation({
  id: 'timezone-convert',
  title: 'Convert time zone',
  summary: 'Write dates as ISO 8601 in another time zone.',
  keywords: ['utc', 'offset', 'local time'],
  input: 'text',
  random: true,
  options: { timeZone, ...reading, unit: unixUnit },
  examples: [
    { input: '2026-01-31T05:00:00Z', config: { timeZone: 'Asia/Tokyo' }, output: '2026-01-31T14:00:00.000+09:00' },
  ],
  run: async (input, options, context) => (await import('./convert')).convertDates(input, { ...options, ...context }),
});

export const operations = [dateParse, dateFormat, dateAdd, dateDiff, timezoneConvert];
