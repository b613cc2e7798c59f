import { formatHex, wcagContrast, wcagLuminance } from 'culori';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { toSrgb } from '../color/gamut';
import { parseColor } from '../color/parse';

/** A colour that is safe to write into an SVG. */
export interface Paint {
  /** `#rrggbb`. */
  hex: string;
  opacity: number;
}

/** Reads a colour option: whatever a colour field takes. */
export function readPaint(option: string, value: string): Paint {
  const color = parseColor(value);
  if (color) return { hex: formatHex(toSrgb(color)), opacity: color.alpha ?? 1 };
  throw new OperationError(`The option "${option}" must be a colour such as #1a73e8 or white, not ${quote(value)}.`, {
    option,
  });
}

export function fillAttributes({ hex, opacity }: Paint): string {
  return opacity === 1 ? `fill="${hex}"` : `fill="${hex}" fill-opacity="${Number(opacity.toFixed(3))}"`;
}

const LEAST_CONTRAST = 3;

/** Why scanners may refuse a code in these colours. A transparent background counts as white paper. */
export function colorRisk(foreground: Paint, background: Paint): string | undefined {
  const paper = background.opacity < 0.5 ? '#ffffff' : background.hex;
  if (wcagContrast(foreground.hex, paper) < LEAST_CONTRAST || foreground.opacity < 0.5) {
    return 'The colours have little contrast, so a camera may not tell them apart.';
  }
  const isInverted = wcagLuminance(foreground.hex) > wcagLuminance(paper);
  return isInverted ? 'The code is lighter than its background, which some scanners cannot read.' : undefined;
}
