import { isInside } from '../color/gamut';
import { fitWithin, release, type Size } from './raster';

const SAMPLED_SIDE = 128;
/** Rounding to 8 bits in P3 moves a colour on the edge of sRGB this far out of it. */
const TOLERANCE = 0.06;
const LEAST_SHARE = 0.001;

/** The warning for a picture with a colour profile, if drawing it in sRGB changes its colours. */
export function describeClipping(image: CanvasImageSource, size: Size): string | undefined {
  const { width, height } = fitWithin(size, SAMPLED_SIDE);
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { colorSpace: 'display-p3', willReadFrequently: true });
  context?.drawImage(image, 0, 0, width, height);
  const sample = context?.getImageData(0, 0, width, height);
  release(canvas);
  if (sample?.colorSpace !== 'display-p3') {
    return 'The picture was converted from its colour profile to sRGB, which clips any colours that are more vivid.';
  }

  let outside = 0;
  for (let at = 0; at < sample.data.length; at += 4) {
    const [r = 0, g = 0, b = 0, alpha = 0] = Array.from(sample.data.subarray(at, at + 4), (value) => value / 255);
    if (alpha > 0.5 && !isInside({ mode: 'p3', r, g, b }, 'srgb', TOLERANCE)) outside++;
  }
  const share = outside / (width * height);
  if (share < LEAST_SHARE) return undefined;
  const percent = Math.max(1, Math.round(share * 100));
  return `About ${percent}% of the picture has colours outside sRGB, such as Display P3’s. They were clipped, and look duller.`;
}
