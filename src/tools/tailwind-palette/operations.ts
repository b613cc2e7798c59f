import { defineOperation } from '~/engine/operation';
import { options } from './options';
export const SYNTAX = { json: 'json', theme: 'css', config: 'javascript', css: 'css' } as const;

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
