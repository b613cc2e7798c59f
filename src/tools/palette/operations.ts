import { defineOperation } from '~/engine/operation';
import { options } from './options';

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
