import { defineOperation } from '~/engine/operation';
import { choice, integer, text } from '~/engine/options';
import { timeZoneOption } from '~/formats/date/options';
import { DIALECTS, RULES } from './dialects';

const dialect = choice({
  label: 'Dialect',
  help: 'Spring and Quartz start with seconds, and AWS ends with a year. Sunday is 1 in Quartz and AWS, and else 0.',
  choices: [...DIALECTS.map((value) => [value, RULES[value].name] as const), ['auto', 'Detect']],
});

const job = text({
  label: 'Job',
  help: 'The full name of the Jenkins job, which settles each H.',
  placeholder: 'folder/job',
  when: { dialect: ['jenkins', 'unix', 'auto'] },
  advanced: true,
});

const MAY_BE_CRON = /^\s*(@[a-zS]|cron\(|(CRON_)?TZ=|["']?[\dH*][\dH*,/()-]*\s.*[*?])/;

export const cronNext = defineOperation({
  id: 'cron-next',
  title: 'Next cron runs',
  summary: 'List the next times that a cron schedule fires, in UTC.',
  keywords: ['crontab', 'schedule', 'quartz', 'eventbridge', 'spring', 'kubernetes', 'jenkins'],
  input: 'text',
  output: 'json',
  random: true,
  options: {
    from: text({ label: 'From', default: 'now', help: 'Runs after this time are listed.' }),
    count: integer({ label: 'Runs', default: 5, min: 1, max: 100 }),
    timeZone: timeZoneOption('Time zone', 'The zone whose clock the schedule follows.'),
    dialect,
    job,
  },
  examples: [
    {
      input: '30 9 * * MON-FRI',
      config: { from: '2027-01-01', count: 2, timeZone: 'Europe/Paris' },
      output: '[\n  "2027-01-01T08:30:00.000Z",\n  "2027-01-04T08:30:00.000Z"\n]',
    },
  ],
  async detect({ text = '', isWhole }) {
    const mayBeCron = isWhole && text.length < 2000 && MAY_BE_CRON.test(text);
    return mayBeCron ? (await import('./detect')).detectCron(text) : undefined;
  },
  inWords: async (input, options, result) => (await import('./in-words')).scheduleInWords(input, options, result),
  async run(input, options, context) {
    const { runs } = (await import('./forecast')).forecast(input, options, context);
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
  options: { dialect, job },
  examples: [{ input: '30 9 * * MON-FRI', output: 'At 09:30, on Monday through Friday' }],
  run: async (input, options, context) => (await import('./forecast')).explain(input, options, context),
});

export const operations = [cronNext, cronDescribe];
