import { defineOperation } from '~/engine/operation';
import { choice, text } from '~/engine/options';
import { flavor } from '~/engine/patterns/flavor';
import { textResult } from '~/engine/text-source';

export const regexExtract = defineOperation({
  id: 'regex-extract',
  title: 'Extract matches',
  summary: 'List the matches of a regular expression, with their places and groups.',
  keywords: ['regexp', 'grep -o', 'find all', 'capture'],
  input: 'lines',
  output: ({ output }) => (output === 'json' ? 'json' : 'text'),
  options: {
    pattern: text({ label: 'Pattern', required: true }),
    flags: text({ label: 'Flags', help: 'Any of g, i, m, s, y and u or v. RE2 has g, i, m, s and U.', default: 'g' }),
    flavor,
    output: choice({
      label: 'Output',
      help: 'Lines lists the matches, and Groups puts each group of each match on a line.',
      choices: [
        ['json', 'JSON'],
        ['lines', 'Lines'],
        ['groups', 'Groups'],
      ],
    }),
    group: text({
      label: 'Group',
      help: 'List this group, by number or name, in place of the match.',
      when: { output: ['lines'] },
      advanced: true,
    }),
  },
  examples: [
    { input: 'margin: 4px 12px 0 8px', config: { pattern: '\\d+px', output: 'lines' }, output: '4px\n12px\n8px' },
    { input: 'a=1 b=2', config: { pattern: '(.)=(.)', output: 'groups' }, output: 'a\n1\nb\n2' },
    {
      input: '7',
      config: { pattern: '(\\d+)(px)?' },
      output: /"match": "7",\s+"index": 0,\s+"groups": \[\s+"7",\s+null\s+\]/,
    },
  ],
  detect: async ({ text = '' }) =>
    text.length < 10_000 && /^\s*\//.test(text) ? (await import('./detect')).detectLiteral(text) : undefined,
  run: async (input, options, context) =>
    textResult(input, (await import('./matches')).extract(input, options, context.warn), context),
});

export const operations = [regexExtract];
