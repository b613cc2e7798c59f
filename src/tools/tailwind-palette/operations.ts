import { defineOperation } from '~/engine/operation';
import { choice, text, type Values } from '~/engine/options';

export const STOPS = ['50', '100', '200', '300', '400', '500', '600', '700', '800', '900', '950'] as const;
export const SYNTAX = { json: 'json', theme: 'css', config: 'javascript', css: 'css' } as const;

const options = {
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

export const tailwindPalette = defineOperation({
  id: 'tailwind-palette',
  title: 'Tailwind palette',
  summary: 'Build eleven shades, 50 to 950, that are even in OKLCH and hold the colour itself.',
  keywords: ['color', 'scale', 'shades', 'theme'],
  input: 'text',
  output: ({ format }) => SYNTAX[format],
  options,
  examples: [
    { input: '#3b82f6', output: /"50": "#\w{6}".*"500": "#3b82f6".*"950": "#\w{6}"/s },
    {
      input: '#3b82f6',
      config: { format: 'theme', name: 'ocean' },
      output: /^@theme \{.*--color-ocean-500: #3b82f6;/s,
    },
  ],
  async run(source, values, { warn }) {
    const [{ buildScale }, { exportScale }] = await Promise.all([import('./scale'), import('./export')]);
    return exportScale(buildScale(source, values.stop, warn), values);
  },
});

export const operations = [tailwindPalette];
