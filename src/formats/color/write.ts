import {
  type Color,
  colorsNamed,
  differenceCiede2000,
  hsl,
  hsv,
  hwb,
  lab,
  lch,
  nearest,
  oklab,
  oklch,
  p3,
  rgb,
} from 'culori';
import { isInside, toHex, toOpaqueHex, toSrgb } from './gamut';
import type { Notation } from './notations';
import { parseColor } from './parse';

/** A value, the decimals that it has at least, and its unit. */
type Channel = [value: number | undefined, decimals: number, unit?: string];

const MOST_EXTRA_DECIMALS = 4;
const UNBOUNDED: readonly Notation[] = ['oklch', 'oklab', 'lch', 'lab', 'p3'];

export const round = (value: number, decimals: number) => Number(value.toFixed(decimals)) + 0;

const percent = (fraction: number, decimals = 0): Channel => [fraction * 100, decimals, '%'];

function channelsOf(color: Color, notation: Exclude<Notation, 'hex' | 'rgb' | 'name'>): Channel[] {
  switch (notation) {
    case 'hsl': {
      const { h, s, l } = hsl(color);
      return [[h, 0], percent(s), percent(l)];
    }
    case 'hsv': {
      const { h, s, v } = hsv(color);
      return [[h, 0], percent(s), percent(v)];
    }
    case 'hwb': {
      const { h, w, b } = hwb(color);
      return [[h, 0], percent(w), percent(b)];
    }
    case 'cmyk': {
      // The naive conversion of CSS Color 5, which knows no printer's profile.
      const { r, g, b } = rgb(color);
      const most = Math.max(r, g, b);
      return [...[r, g, b].map((light) => percent(most === 0 ? 0 : 1 - light / most)), percent(1 - most)];
    }
    case 'oklch': {
      const { l, c, h } = oklch(color);
      return [percent(l, 1), [c, 3], [h, 1]];
    }
    case 'oklab': {
      const { l, a, b } = oklab(color);
      return [percent(l, 1), [a, 3], [b, 3]];
    }
    case 'lch': {
      const { l, c, h } = lch(color);
      return [
        [l, 1, '%'],
        [c, 1],
        [h, 1],
      ];
    }
    case 'lab': {
      const { l, a, b } = lab(color);
      return [
        [l, 1, '%'],
        [a, 1],
        [b, 1],
      ];
    }
    case 'p3': {
      const { r, g, b } = p3(color);
      return [
        [r, 3],
        [g, 3],
        [b, 3],
      ];
    }
  }
}

function bytesOf(color: Color): string {
  const { r, g, b } = rgb(color);
  return [r, g, b].map((channel = 0) => Math.round(channel * 255)).join(' ');
}

const findNearestName = nearest(Object.keys(colorsNamed), differenceCiede2000());

/** The nearest of CSS's named colours, by CIEDE2000. */
export function nameOf(color: Color): { name: string; isExact: boolean } {
  if (color.alpha === 0) return { name: 'transparent', isExact: toHex(color) === '#00000000' };
  const [name = 'black'] = findNearestName(toOpaqueHex(color));
  const named = parseColor(name);
  return { name, isExact: named !== undefined && toHex(named) === toHex(color) && isInside(color) };
}

/** In modern CSS syntax, with the fewest decimals that read back as the same 8-bit colour. */
export function writeColor(source: Color, notation: Notation, warn?: (message: string) => void): string {
  const color = UNBOUNDED.includes(notation) ? source : toSrgb(source, warn);
  const alpha = (color.alpha ?? 1) < 1 ? ` / ${round(color.alpha ?? 1, 3)}` : '';
  if (notation === 'hex') return toHex(color);
  if (notation === 'rgb') return `rgb(${bytesOf(color)}${alpha})`;
  if (notation === 'name') {
    const { name, isExact } = nameOf(source);
    if (!isExact) warn?.('A colour has no CSS name, so the nearest one is given.');
    return name;
  }

  const opening = notation === 'p3' ? 'color(display-p3 ' : notation === 'cmyk' ? 'device-cmyk(' : `${notation}(`;
  const channels = channelsOf(color, notation);
  for (let extra = 0; ; extra++) {
    const spelled = channels.map(([value = 0, decimals, unit = '']) => `${round(value, decimals + extra)}${unit}`);
    const text = `${opening}${spelled.join(' ')}${alpha})`;
    const readBack = parseColor(text);
    if (extra === MOST_EXTRA_DECIMALS || (readBack && bytesOf(readBack) === bytesOf(color))) return text;
  }
}
