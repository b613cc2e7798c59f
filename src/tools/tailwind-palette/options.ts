import { choice, text, type Values } from '~/engine/options';

export const STOPS = ['50', '100', '200', '300', '400', '500', '600', '700', '800', '900', '950'] as const;

export const options = {
  format: choice({
    label: 'Format',
    choices: [
      ['json', 'JSON'],
      ['theme', 'Tailwind 4'],
      ['config', 'Tailwind 3'],
      ['css', 'CSS variables'],
    ],
  }),
  name: text({ label: 'Name', default: 'brand', help: 'The colour’s name in classes and variables.' }),
  notation: choice({
    label: 'Notation',
    choices: [
      ['hex', 'HEX'],
      ['oklch', 'OKLCH'],
      ['hsl', 'HSL'],
      ['rgb', 'RGB'],
    ],
  }),
  stop: choice({
    label: 'Brand at',
    choices: [['nearest', 'Nearest stop'], ...STOPS],
    help: 'The stop that holds the colour itself.',
  }),
};

export type ScaleOptions = Values<typeof options>;
