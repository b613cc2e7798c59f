import { clampRgb, type Color, formatHex, formatHex8, p3, type Rgb, rgb, toGamut } from 'culori';

export type Gamut = 'srgb' | 'p3';

/** Half an 8-bit step, so that a colour written with few digits is not called out of gamut. */
const TOLERANCE = 0.5 / 255;
export const MOST_CHROMA = 0.37;

const mapIntoSrgb = toGamut('rgb', 'oklch');

export function isInside(color: Color, gamut: Gamut = 'srgb', tolerance = TOLERANCE): boolean {
  const { r, g, b } = gamut === 'p3' ? p3(color) : rgb(color);
  return Math.min(r, g, b) >= -tolerance && Math.max(r, g, b) <= 1 + tolerance;
}

/** Gamut mapping as in CSS Color 4, section 13.2: chroma falls in OKLCH until clipping is no longer noticeable. */
export function toSrgb(color: Color, warn?: (message: string) => void): Rgb {
  const fits = isInside(color);
  if (!fits) warn?.('The colour is outside sRGB. Its sRGB forms are gamut-mapped as in CSS Color 4.');
  const { r = 0, g = 0, b = 0 } = clampRgb(fits ? rgb(color) : mapIntoSrgb(color));
  return { mode: 'rgb', r, g, b, alpha: color.alpha };
}

/** Six digits, or eight where the colour is translucent. */
export function toHex(color: Color): string {
  return ((color.alpha ?? 1) < 1 ? formatHex8 : formatHex)(toSrgb(color));
}

/** For palettes, which hold only opaque sRGB colours. */
export function toOpaqueHex(color: Color, warn?: (message: string) => void): string {
  if ((color.alpha ?? 1) < 1) warn?.('The colour’s transparency was dropped.');
  return formatHex(toSrgb(color, warn));
}

/** The gamut's edge at an OKLCH lightness and hue. */
export function mostChroma(l: number, h: number, gamut: Gamut = 'srgb'): number {
  let [inside, outside] = [0, MOST_CHROMA];
  while (outside - inside > 0.0002) {
    const c = (inside + outside) / 2;
    if (isInside({ mode: 'oklch', l, c, h }, gamut, 1e-6)) inside = c;
    else outside = c;
  }
  return inside;
}

/** An OKLCH colour in sRGB with its lightness and hue kept, where `toSrgb` lets both drift a little. */
export function fitToHex(l: number, c: number, h: number): string {
  return formatHex({ mode: 'oklch', l, c: Math.min(c, mostChroma(l, h)), h });
}
