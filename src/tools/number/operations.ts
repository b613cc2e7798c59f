import { defineOperation } from '~/engine/operation';
import { boolean, integer } from '~/engine/options';

const FORMS = [
  { label: 'Hex number', from: 16, pattern: /^-?0x[\da-f][\da-f_]{0,31}$/i },
  { label: 'Binary number', from: 2, pattern: /^-?0b[01][01_]*$/ },
  { label: 'Octal number', from: 8, pattern: /^-?0o[0-7][0-7_]*$/ },
  { label: 'Whole number', from: 10, pattern: /^-?\d+$/ },
];

export const baseConvert = defineOperation({
  id: 'base-convert',
  title: 'Convert number base',
  summary: 'Write whole numbers of any size in another base, one a line.',
  keywords: ['radix', 'binary', 'octal', 'decimal', 'hexadecimal'],
  input: 'text',
  options: {
    from: integer({ label: 'From base', default: 10, min: 2, max: 36 }),
    to: integer({ label: 'To base', default: 16, min: 2, max: 36 }),
    group: boolean({ label: 'Group digits', help: 'In threes for decimal and octal, and otherwise in fours.' }),
    places: integer({
      label: 'Places',
      help: 'The most digits after the point. With 0, a fraction is an error.',
      default: 0,
      min: 0,
      max: 1000,
      advanced: true,
    }),
  },
  examples: [
    { input: '18446744073709551615', output: 'ffffffffffffffff' },
    { input: '-0b1010_0101', config: { from: 2, to: 10 }, output: '-165' },
    { input: '0xDEADBEEF', config: { from: 16, to: 10, group: true }, output: '3 735 928 559' },
  ],
  detect({ text = '' }) {
    const form = text.length < 1000 ? FORMS.find(({ pattern }) => pattern.test(text.trim())) : undefined;
    return form && { label: form.label, confidence: form.from === 10 ? 0.3 : 0.9, config: { from: form.from } };
  },
  run: async (text, { from, to, ...layout }, { warn }) =>
    (await import('./radix')).convertBase(text, from, to, warn, layout),
});

export const operations = [baseConvert];
