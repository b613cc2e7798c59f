import { defineOperation } from '~/engine/operation';
import { integer } from '~/engine/options';

export const baseConvert = defineOperation({
  id: 'base-convert',
  title: 'Convert number base',
  summary: 'Write whole numbers of any size in another base, one a line.',
  keywords: ['radix', 'binary', 'octal', 'decimal', 'hexadecimal'],
  input: 'text',
  options: {
    from: integer({ label: 'From base', default: 10, min: 2, max: 36 }),
    to: integer({ label: 'To base', default: 16, min: 2, max: 36 }),
  },
  examples: [
    { input: '18446744073709551615', output: 'ffffffffffffffff' },
    { input: '-0b1010_0101', config: { from: 2, to: 10 }, output: '-165' },
  ],
  run: async (text, { from, to }, { warn }) => (await import('./radix')).convertBase(text, from, to, warn),
});

export const operations = [baseConvert];
