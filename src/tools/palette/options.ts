import { choice, integer } from '~/engine/options';

export const MOST_COLORS = 10;

export const options = {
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
