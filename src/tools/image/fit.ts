import { type Raster, release, scaleSize, type Size } from '~/formats/image/raster';
import { resize } from '~/formats/image/resize';

export interface Attempt {
  blob: Blob;
  size: Size;
  quality: number;
}

interface Search {
  mostBytes: number;
  /** The lowest quality worth trying. */
  leastQuality: number;
  mayShrink: boolean;
  encode: (raster: Raster, quality: number) => Promise<Blob>;
}

/** Each step is a whole encoding, so the search stops when it is this close. */
const QUALITY_STEP = 3;

/** The best picture that fits, starting from an attempt that does not: first by quality, then by dimensions. */
export async function fit(raster: Raster, first: Attempt, search: Search): Promise<Attempt | undefined> {
  const { mostBytes, mayShrink, encode } = search;
  const leastQuality = Math.min(search.leastQuality, first.quality);
  const attempt = async (source: Raster, quality: number): Promise<Attempt> => ({
    blob: await encode(source, quality),
    size: { width: source.width, height: source.height },
    quality,
  });

  let scaled = raster;
  let best = leastQuality === first.quality ? first : await attempt(raster, leastQuality);
  try {
    for (let factor = 1; best.blob.size > mostBytes; best = await attempt(scaled, leastQuality)) {
      if (!mayShrink || scaled.width * scaled.height === 1) return undefined;
      // Size goes roughly with area. Aiming a little low makes sure that each round gains something.
      factor *= Math.sqrt(mostBytes / best.blob.size) * 0.95;
      if (scaled !== raster) release(scaled);
      scaled = await resize(raster, scaleSize(raster, factor));
    }

    for (let tooHigh = first.quality; tooHigh - best.quality > QUALITY_STEP;) {
      const next = await attempt(scaled, Math.round((best.quality + tooHigh) / 2));
      if (next.blob.size <= mostBytes) best = next;
      else tooHigh = next.quality;
    }
    return best;
  } finally {
    if (scaled !== raster) release(scaled);
  }
}
