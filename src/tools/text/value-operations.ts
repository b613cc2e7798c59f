import { defineOperation } from '~/engine/operation';
import { integer, text } from '~/engine/options';
import { flavor } from '~/engine/patterns/flavor';

export const firstMatch = defineOperation({
  id: 'first-match',
  title: 'First match',
  summary: 'Keep just the first match of a regular expression, or one of its groups.',
  keywords: ['capture', 'register'],
  input: 'lines',
  options: {
    pattern: text({ label: 'Pattern', required: true }),
    group: integer({ label: 'Group', help: '0 for the whole match.', default: 0, min: 0 }),
    flags: text({ label: 'Flags', help: 'Any of i, m, s and u or v.', advanced: true }),
    flavor: { ...flavor, advanced: true },
  },
  examples: [{ input: 'GET /orders?id=4711&page=2', config: { pattern: 'id=(\\d+)', group: 1 }, output: '4711' }],
  run: async (input, options, context) => (await import('./first-match')).firstMatch(input, options, context),
});

export const fixedText = defineOperation({
  id: 'fixed-text',
  title: 'Fixed text',
  summary: 'Give a text of your own in place of the input, for later steps to start from or use.',
  keywords: ['constant', 'literal', 'variable', 'template'],
  input: 'none',
  options: { text: text({ label: 'Text', document: 'text', required: true }) },
  examples: [{ config: { text: 'eu-west-1' }, output: 'eu-west-1' }],
  run: (_input, options) => options.text,
});
