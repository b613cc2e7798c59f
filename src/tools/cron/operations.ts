import { defineOperation } from '~/engine/operation';
import { choice, integer, text } from '~/engine/options';
import { timeZoneOption } from '~/formats/date/options';

const dialect = choice({
  label: 'Dialect',
  help: 'Quartz adds seconds and a year, AWS a year. Both count weekdays from Sunday as 1.',
  choices: [
    ['unix', 'Unix'],
    ['quartz', 'Quartz'],
    ['aws', 'AWS'],
  ],
});

export const cronNext = defineOperation({
  id: 'cron-next',
  title: 'Next cron runs',
  summary: 'List the next times that a cron schedule fires, in UTC.',
  keywords: ['crontab', 'schedule', 'quartz', 'eventbridge'],
  input: 'text',
  output: 'json',
  random: true,
  options: {
    from: text({ label: 'From', default: 'now', help: 'Runs after this time are listed.' }),
    count: integer({ label: 'Runs', default: 5, min: 1, max: 100 }),
    timeZone: timeZoneOption('Time zone', 'The zone whose clock the schedule follows.'),
    dialect,
  },
  examples: [
    {
      input: '30 9 * * MON-FRI',
      config: { from: '2027-01-01', count: 2, timeZone: 'Europe/Paris' },
      output: '[\n  "2027-01-01T08:30:00.000Z",\n  "2027-01-04T08:30:00.000Z"\n]',
    },
  ],
  async detect({ text = '', isWhole }) {
    const mayBeCron = isWhole && text.length < 2000 && /^\s*(@[a-z]|cron\(|["']?[\d*][\d*,/-]*\s.*[*?])/.test(text);
    return mayBeCron ? (await import('./detect')).detectCron(text) : undefined;
  },
  async run(input, options, { warn }) {
    const { runs } = (await import('./forecast')).forecast(input, options, warn);
    const times = runs.map((time) => new Date(time).toISOString());
    return JSON.stringify(times, null, 2);
  },
});

export const cronDescribe = defineOperation({
  id: 'cron-describe',
  title: 'Describe cron',
  summary: 'Put a cron schedule in plain words.',
  keywords: ['crontab', 'schedule', 'explain'],
  input: 'text',
  options: { dialect },
  examples: [{ input: '30 9 * * MON-FRI', output: 'At 09:30, on Monday through Friday' }],
  run: async (input, options, { warn }) => (await import('./forecast')).explain(input, options.dialect, warn),
});

export const operations = [cronNext, cronDescribe];
