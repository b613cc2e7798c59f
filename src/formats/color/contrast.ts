import { blend, type Color, oklch, type Rgb, wcagContrast } from 'culori';
import { fitToHex, toSrgb } from './gamut';
import { readColor } from './parse';

/** The least ratios of WCAG 2.2, criteria 1.4.3 and 1.4.6. */
export const LEAST_RATIOS = { aa: 4.5, aaLarge: 3, aaa: 7, aaaLarge: 4.5 };

const LIGHTNESS_STEP = 0.0002;

const over = (top: Color, bottom: Color | string): Rgb => blend([bottom, toSrgb(top)], 'normal', 'rgb');

/** Translucent text is laid over the background, and a translucent background over white. */
export function contrastRatio(text: Color, background: Color): number {
  const ground = over(background, 'white');
  return wcagContrast(over(text, ground), ground);
}

/** Cut, not rounded, so that 4.499 is never shown as a passing 4.5. */
export function floorRatio(ratio: number): number {
  return Math.floor(ratio * 100 + 1e-9) / 100;
}

/** Black or white, whichever is more readable on a colour. */
export function inkOn(background: string): string {
  return wcagContrast(background, '#fff') >= wcagContrast(background, '#000') ? '#ffffff' : '#000000';
}

/** The opaque colour of the same hue, nearest in OKLCH lightness, that reaches a ratio. Mid-greys allow none for 7. */
export function nearestPassing(text: Color, background: Color, least: number): string | undefined {
  const { l, c, h = 0 } = oklch(over(text, over(background, 'white')));
  const passesAt = (lightness: number) => contrastRatio(readColor(fitToHex(lightness, c, h)), background) >= least;

  const found = [0, 1].filter(passesAt).map((end) => {
    let [failing, passing] = [l, end];
    while (Math.abs(passing - failing) > LIGHTNESS_STEP) {
      const middle = (failing + passing) / 2;
      if (passesAt(middle)) passing = middle;
      else failing = middle;
    }
    return passing;
  });
  const [nearest] = found.sort((a, b) => Math.abs(a - l) - Math.abs(b - l));
  return nearest === undefined ? undefined : fitToHex(nearest, c, h);
}
