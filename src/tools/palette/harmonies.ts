import { formatHex, hsl, interpolate, oklch } from 'culori';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { fitToHex, toOpaqueHex } from '~/formats/color/gamut';
import { colorsInPalette } from '~/formats/color/palette-text';
import { parseColor, readColor } from '~/formats/color/parse';
import { MOST_COLORS, type Scheme, type Wheel } from './options';

export interface Recipe {
  scheme: Scheme;
  wheel: Wheel;
  count?: number;
}

/** For each place, the colour that is locked there. */
export type Locks = (string | null)[];

/** Degrees round the wheel from the base. */
const TURNS: Partial<Record<Scheme, number[]>> = {
  complementary: [0, 180],
  analogous: [0, 30, -30],
  triadic: [0, 120, 240],
  split: [0, 150, 210],
  tetradic: [0, 90, 180, 270],
};
const RAMP_LENGTH = 5;
const MOST_CHARACTERS = 2000;

/** One colour, an exported palette, or a list parted by spaces, commas, semicolons or hyphens, as hex. */
export function readColors(text: string, warn?: Context['warn']): string[] {
  const isList = text.length <= MOST_CHARACTERS && !parseColor(text);
  const parts = (isList && (colorsInPalette(text) ?? text.match(/[a-z-]+\([^()]*\)|[^\s,;"'[\]-]+/gi))) || [text];
  const colors = parts.map((part) => toOpaqueHex(readColor(part, warn), warn));
  if (colors.length > MOST_COLORS)
    throw new OperationError(`A palette holds at most ${MOST_COLORS} colours. Remove some.`);
  return colors;
}

function turn(hex: string, degrees: number, wheel: Wheel): string {
  if (degrees === 0) return hex;
  const color = readColor(hex);
  if (wheel === 'hsl') return formatHex({ ...hsl(color), h: (hsl(color).h ?? 0) + degrees });
  const { l, c, h = 0 } = oklch(color);
  return fitToHex(l, c, h + degrees);
}

/** A relative of a colour for a further round of the same hues: by turns much lighter and much darker. */
function relative(hex: string, hue: number, round: number): string {
  const { l, c, h = 0 } = oklch(readColor(hex));
  const goesLighter = l < 0.35 || (l < 0.85 && (hue + round) % 2 === 1);
  const reach = 0.85 - (round - 1) * 0.18;
  return fitToHex(l + ((goesLighter ? 0.98 : 0.22) - l) * reach, c * (1 - reach * 0.7), h);
}

function ramp(hex: string, scheme: Scheme, count: number): string[] {
  const grey = fitToHex(oklch(readColor(hex)).l, 0, 0);
  const mix = interpolate([hex, scheme === 'tints' ? '#fff' : scheme === 'shades' ? '#000' : grey]);
  return Array.from({ length: count }, (_, place) => formatHex(mix(place / count)));
}

/** The base comes first. A list of several colours is a palette already. */
export function buildPalette(colors: string[], { scheme, wheel, count }: Recipe): string[] {
  const [base] = colors;
  if (base === undefined || colors.length > 1) return colors;
  const turns = TURNS[scheme];
  if (!turns) return ramp(base, scheme, count ?? RAMP_LENGTH);

  return Array.from({ length: count ?? turns.length }, (_, place) => {
    const hue = turn(base, turns[place % turns.length] ?? 0, wheel);
    const round = Math.floor(place / turns.length);
    return round === 0 ? hue : relative(hue, place % turns.length, round);
  });
}

export function applyLocks(palette: string[], locks: Locks): string[] {
  return palette.map((hex, place) => locks[place] ?? hex);
}

/** A new base colour. Where a colour is locked, the base is one whose harmony has about that hue in that place. */
export function shuffleBase(locks: Locks, { scheme, wheel }: Recipe, random: () => number): string {
  const place = locks.findIndex((lock) => lock !== null);
  const locked = locks[place];
  const turns = TURNS[scheme] ?? [0];
  const related = locked ? oklch(readColor(turn(locked, -(turns[place % turns.length] ?? 0), wheel))).h : undefined;
  const hue = related === undefined ? random() * 360 : related + (random() - 0.5) * 30;
  return fitToHex(0.48 + random() * 0.32, 0.07 + random() * 0.11, hue);
}
