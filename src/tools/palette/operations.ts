import { defineOperation } from '~/engine/operation';
import { choice, integer } from '~/engine/options';

export const MOST_COLORS = 10;

const options = {
  scheme: choice({
    label: 'Scheme',
    choices: [
      ['complementary', 'Complementary'],
      ['analogous', 'Analogous'],
      ['triadic', 'Triadic'],
      ['split', 'Split'],
      ['tetradic', 'Tetradic'],
      ['tints', 'Tints'],
      ['shades', 'Shades'],
      ['tones', 'Tones'],
    ],
  }),
  count: integer({
    label: 'Colours',
    min: 2,
    max: MOST_COLORS,
    help: 'Unless set, one for each hue of a harmony, or five.',
  }),
  wheel: choice({
    label: 'Wheel',
    choices: [
      ['hsl', 'HSL'],
      ['oklch', 'OKLCH'],
    ],
    help: 'HSL gives the classic pairs. OKLCH keeps the hues equally light.',
  }),
  format: choice({
    label: 'Format',
    choices: [
      ['json', 'JSON'],
      ['css', 'CSS'],
      ['scss', 'SCSS'],
      ['theme', 'Tailwind'],
      ['svg', 'SVG'],
      ['list', 'List'],
    ],
  }),
};

export type Scheme = typeof options.scheme.default;
export type Wheel = typeof options.wheel.default;
export type PaletteFormat = typeof options.format.default;

export const SYNTAX = { json: 'json', css: 'css', scss: 'text', theme: 'css', svg: 'svg', list: 'text' } as const;

export const colorPalette = defineOperation({
  id: 'color-palette',
  title: 'Colour palette',
  summary: 'Build a harmony, tints, shades or tones from a colour. A list of colours is exported as it is.',
  keywords: ['color', 'harmony', 'scheme'],
  input: 'text',
  output: ({ format }) => SYNTAX[format],
  options,
  examples: [
    { input: 'red', config: { scheme: 'triadic', format: 'list' }, output: '#ff0000\n#00ff00\n#0000ff' },
    { input: '#336699', output: '[\n  "#336699",\n  "#996633"\n]' },
  ],
  async run(source, { format, ...recipe }, { warn }) {
    const [{ buildPalette, readColors }, { exportPalette }] = await Promise.all([
      import('./harmonies'),
      import('./export'),
    ]);
    return exportPalette(buildPalette(readColors(source, warn), recipe), format);
  },
});

export const operations = [colorPalette];
