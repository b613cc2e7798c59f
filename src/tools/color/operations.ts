import { defineOperation } from '~/engine/operation';
import { choice, text } from '~/engine/options';
import { NOTATIONS } from '~/formats/color/notations';

const COLOR_SHAPE = /^\s*(#[\da-f]{3,8}|[a-z-]{3,20}(\s*\([^()]{1,100}\))?);?\s*$/i;
/** A platform's code for a colour, or the bare channels of HSL. */
const CODE_SHAPE = /color[\w.]*\(|colorWith|<color |^\s*(--[\w-]+:\s*)?[\d.]+(deg)?,? [\d.]+%,? [\d.]+%/i;

export const colorConvert = defineOperation({
  id: 'color-convert',
  title: 'Convert colour',
  summary: 'Write the colour on each line in another notation, in modern CSS syntax.',
  keywords: ['color', 'hex', 'rgb', 'hsl', 'oklch', 'cmyk'],
  input: 'text',
  options: { to: choice({ label: 'To', choices: NOTATIONS }) },
  examples: [
    { input: 'rgb(255, 111, 97)', output: '#ff6f61' },
    { input: '#33669980', config: { to: 'hsl' }, output: 'hsl(210 50% 40% / 0.502)' },
    { input: '#639\n#f00\n', config: { to: 'name' }, output: 'rebeccapurple\nred\n' },
  ],
  async detect({ text: sample = '' }) {
    if (sample.length > 200 || !(COLOR_SHAPE.test(sample) || CODE_SHAPE.test(sample))) return undefined;
    return (await import('./convert')).detectColor(sample);
  },
  run: async (source, { to }, { warn }) => (await import('./convert')).convertColors(source, to, warn),
});

export const colorContrast = defineOperation({
  id: 'color-contrast',
  title: 'Colour contrast',
  summary: 'Give the WCAG contrast of a text colour on a background, and the nearest colours that pass.',
  keywords: ['color', 'wcag', 'accessibility', 'a11y'],
  input: 'text',
  output: 'json',
  options: { background: text({ label: 'Background', default: '#ffffff' }) },
  examples: [{ input: '#777777', output: /"ratio": 4.47,\s+"aa": false,\s+"aaLarge": true.*"nearestAa": "#767676"/s }],
  run: async (source, { background }, { warn }) =>
    JSON.stringify((await import('./verdicts')).judgeContrast(source, background, warn), null, 2),
});

export const operations = [colorConvert, colorContrast];
