import {
  type Color,
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  filterGrayscale,
  formatHex,
  lrgb,
  rgb,
} from 'culori';
import { readColor } from '~/formats/color/parse';

const VISIONS: [label: string, filter: (color: Color) => Color][] = [
  ['Deuteranopia', filterDeficiencyDeuter(1)],
  ['Protanopia', filterDeficiencyProt(1)],
  ['Tritanopia', filterDeficiencyTrit(1)],
  ['Achromatopsia', filterGrayscale(1)],
];

/** In CIEDE2000. Below it, two areas of colour are easily taken for each other. */
const LEAST_DIFFERENCE = 6;
const difference = differenceCiede2000();

/** The palette with each colour-vision deficiency, and the pairs of places, from 1, that it makes hard to tell apart. */
export function simulateVisions(palette: string[]) {
  return VISIONS.map(([label, filter]) => {
    // The matrices (Machado, 2009) are for linear light, and the library applies them to whatever is called RGB.
    const colors = palette.map((hex) =>
      formatHex({ ...rgb(filter({ ...lrgb(readColor(hex)), mode: 'rgb' })), mode: 'lrgb' }),
    );
    const areAlike = (list: string[], a: number, b: number) =>
      difference(list[a] ?? '', list[b] ?? '') < LEAST_DIFFERENCE;
    const confused = colors
      .flatMap((_, a) => [...colors.keys()].slice(a + 1).map((b) => [a, b] as const))
      .filter(([a, b]) => areAlike(colors, a, b) && !areAlike(palette, a, b))
      .map(([a, b]) => `${a + 1} and ${b + 1}`);
    return { label, colors, confused };
  });
}
