import type { Context } from '~/engine/context';
import { contrastRatio, floorRatio, LEAST_RATIOS, nearestPassing } from '~/formats/color/contrast';
import { toSrgb } from '~/formats/color/gamut';
import { readColor } from '~/formats/color/parse';

export interface Verdicts extends Record<keyof typeof LEAST_RATIOS, boolean> {
  ratio: number;
  /** Only where the level is failed, and some colour passes it. */
  nearestAa?: string;
  nearestAaa?: string;
}

export function judgeContrast(foreground: string, background: string, warn?: Context['warn']): Verdicts {
  const text = toSrgb(readColor(foreground, warn), warn);
  const ground = toSrgb(readColor(background, warn, { option: 'background' }), warn);
  if ((ground.alpha ?? 1) < 1) warn?.('The background is translucent, so it was laid over white.');

  const ratio = contrastRatio(text, ground);
  const fixFor = (least: number) => (ratio >= least ? undefined : nearestPassing(text, ground, least));
  return {
    ratio: floorRatio(ratio),
    aa: ratio >= LEAST_RATIOS.aa,
    aaLarge: ratio >= LEAST_RATIOS.aaLarge,
    aaa: ratio >= LEAST_RATIOS.aaa,
    aaaLarge: ratio >= LEAST_RATIOS.aaaLarge,
    nearestAa: fixFor(LEAST_RATIOS.aa),
    nearestAaa: fixFor(LEAST_RATIOS.aaa),
  };
}
