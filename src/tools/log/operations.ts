import { defineOperation } from '~/engine/operation';
import { integer } from '~/engine/options';
import { readingOptions } from './options';

const EXAMPLE = `2027-03-15T10:00:00Z INFO Order 1040 placed
2027-03-15T10:00:07Z ERROR Payment failed
\tat shop.Checkout.submit(Checkout.java:41)
2027-03-15T10:00:09Z INFO Order 1042 placed
`;

export const logParse = defineOperation({
  id: 'log-parse',
  title: 'Parse log',
  summary: 'Write each entry of a log as a line of JSON, with its time, level, message and fields.',
  keywords: ['syslog', 'logfmt', 'nginx', 'apache', 'access log', 'docker', 'pino'],
  input: 'lines',
  output: 'jsonl',
  options: readingOptions,
  examples: [
    { input: EXAMPLE, output: /^\{"time":"2027-03-15T10:00:00\.000Z","level":"info","message":"Order 1040 placed/ },
  ],
  detect: async (sample) => (await import('./detect')).detectLog(sample),
  run: async (input, options, context) => (await import('./parse')).parseLog(input, options, context),
});

export const logSummary = defineOperation({
  id: 'log-summary',
  title: 'Summarize log',
  summary: 'Count the entries of a log by level and over time, and list its commonest messages.',
  keywords: ['histogram', 'top errors'],
  input: 'lines',
  output: 'json',
  options: {
    ...readingOptions,
    top: integer({ label: 'Messages', help: 'How many of the commonest to list.', default: 20, min: 0, max: 1000 }),
  },
  examples: [{ input: EXAMPLE, output: /"entries": 3,.*"message": "Order <n> placed"/s }],
  run: async (input, options, context) => (await import('./summary')).summarizeLog(input, options, context),
});

export const operations = [logParse, logSummary];
