import { damagedTiff, type Directory } from './directory';
import type { Layout } from './layout';

/** Turns a row of samples into the RGBA pixels of `target`, as many as it holds. */
type Painter = (row: Uint16Array, target: Uint8ClampedArray) => void;

/** All the reds, then the greens, then the blues. */
function readPalette(page: Directory, bits: number): Uint8ClampedArray {
  const map = page.numbers('colorMap');
  if (map.length !== 3 << bits) throw damagedTiff();
  // Entries have 16 bits, but some writers fill in 8. Others shift by 8 where they should multiply by 257.
  const divisor = map.every((value) => value < 256) ? 1 : map.every((value) => value % 256 === 0) ? 256 : 257;
  return Uint8ClampedArray.from(map, (value) => value / divisor);
}

export function makePainter(page: Directory, { model, bits, samples, colors, alpha }: Layout): Painter {
  const full = (1 << bits) - 1;
  const palette = model === 'palette' ? readPalette(page, bits) : undefined;
  const step = colors === 1 ? 0 : 1;
  const isInverted = model === 'white-zero' || model === 'cmyk';

  return (row, target) => {
    for (let from = 0, to = 0; to < target.length; from += samples, to += 4) {
      const opacity = alpha ? (row[from + alpha.sample] ?? 0) : full;
      const top = alpha?.isPremultiplied ? opacity : full;
      const brightest = model === 'cmyk' ? 255 * (1 - (row[from + 3] ?? 0) / top) : 255;
      for (let channel = 0; channel < 3; channel++) {
        const value = row[from + channel * step] ?? 0;
        if (palette) target[to + channel] = palette[(channel << bits) + value] ?? 0;
        else target[to + channel] = ((isInverted ? top - value : value) * brightest) / top;
      }
      target[to + 3] = (opacity * 255) / full;
    }
  };
}
