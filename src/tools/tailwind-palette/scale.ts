import { oklch } from 'culori';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { fitToHex, toOpaqueHex } from '~/formats/color/gamut';
import { readColor } from '~/formats/color/parse';
import { type ScaleOptions, STOPS } from './options';

export interface Shade {
  stop: string;
  hex: string;
  isBrand: boolean;
}

/** OKLCH lightness at 50 and at 950. Between them it is linear in the stop's number. */
const LIGHTEST = 0.975;
const DARKEST = 0.28;
/** Darker than this, 8 bits cannot tell the stops apart. */
const DARKEST_END = 0.16;
/** Each stop's chroma as a share of the strongest, after the shape of Tailwind's own scales. */
const CHROMA_SHARES = [0.06, 0.14, 0.27, 0.48, 0.76, 0.95, 1, 0.9, 0.74, 0.58, 0.42];
/** The chroma that those shares are of, at most, for stops lighter than the brand: tints must stay pale. */
const MOST_TINT_CHROMA = 0.42;
/** A colour this vivid cannot serve as the background that 50 is for, however light it is. */
const VIVID = 0.08;

const LAST = STOPS.length - 1;
const positionOf = (index: number) => (Number(STOPS[index]) - 50) / 900;
const between = (from: number, to: number, share: number) => from + (to - from) * share;

function nearestStop(lightness: number, chroma: number): number {
  const distances = STOPS.map((_, index) => Math.abs(between(LIGHTEST, DARKEST, positionOf(index)) - lightness));
  return Math.max(chroma > VIVID ? 1 : 0, distances.indexOf(Math.min(...distances)));
}

/** Darkened at a steady hue, yellow turns olive. So it leans towards amber, by this many degrees from white to black. */
const amberLean = (hue: number) => 60 * Math.exp(-(((hue - 98) / 24) ** 2));

export function buildScale(source: string, pinned: ScaleOptions['stop'], warn?: Context['warn']): Shade[] {
  const brand = toOpaqueHex(readColor(source, warn), warn);
  const { l, c, h = 0 } = oklch(readColor(brand));
  const anchor = pinned === 'nearest' ? nearestStop(l, c) : STOPS.indexOf(pinned);
  const lightEnd = Math.max(LIGHTEST, between(l, 1, 0.6));
  const darkEnd = Math.min(DARKEST, l * 0.85);

  function shadeAt(index: number): string {
    const share = CHROMA_SHARES[index] ?? 1;
    const chroma = (c * share) / (CHROMA_SHARES[anchor] ?? 1);
    if (index < anchor) {
      const lightness = between(
        lightEnd,
        anchor === LAST ? Math.max(l, DARKEST_END) : l,
        positionOf(index) / positionOf(anchor),
      );
      return fitToHex(lightness, Math.min(chroma, share * MOST_TINT_CHROMA), h);
    }
    const lightness = between(l, darkEnd, (positionOf(index) - positionOf(anchor)) / (1 - positionOf(anchor)));
    return fitToHex(lightness, chroma, h - amberLean(h) * (l - lightness));
  }

  const scale = STOPS.map((stop, index) => ({
    stop,
    hex: index === anchor ? brand : shadeAt(index),
    isBrand: index === anchor,
  }));
  const lightnesses = scale.map(({ hex }) => oklch(readColor(hex)).l);
  if (lightnesses.some((lightness, index) => lightness >= (lightnesses[index - 1] ?? Infinity))) {
    throw new OperationError(
      `${brand} is too ${l > 0.5 ? 'light' : 'dark'} to stand at ${pinned}. Choose another stop.`,
      {
        option: 'stop',
      },
    );
  }
  return scale;
}
