import { decodeImage } from '~/formats/image/decode';
import type { ImageFile } from '~/formats/image/image-file';
import { turnPixels, turnSize } from '~/formats/image/orientation';
import {
  checkPixels,
  contextOf,
  type Decoded,
  describeSize,
  isPixels,
  type Pixels,
  pixelsOf,
  type Raster,
  release,
  scaleSize,
  type Size,
  toRaster,
} from '~/formats/image/raster';
import { resize } from '~/formats/image/resize';
import { type Box, type Edits, isReshaped, type Plan, planEdits, type Sizing } from './geometry';

type Warn = (message: string) => void;

/** An SVG is drawn this small to learn its size, and at most this large to take a part of it. */
const [PROBE_SIDE, MOST_SVG_SIDE] = [512, 8192];

const isSame = (a: Size, b: Size) => a.width === b.width && a.height === b.height;

/** The pixels of a box, which are clear where it reaches past the picture. */
function cut(raster: Raster, { x, y, width, height }: Box): Pixels {
  if (!isPixels(raster)) return contextOf(raster).getImageData(x, y, width, height);
  const data = new Uint8ClampedArray(4 * width * height);
  const [left, right] = [Math.max(0, x), Math.min(raster.width, x + width)];
  for (let row = Math.max(0, y); row < Math.min(raster.height, y + height); row++) {
    const start = row * raster.width;
    data.set(raster.data.subarray(4 * (start + left), 4 * (start + right)), 4 * ((row - y) * width + left - x));
  }
  return { width, height, data };
}

/** `zoom` is the size of the source against that of the picture which the plan is for. */
async function follow(source: Raster, { region, orientation, drawn, frame }: Plan, zoom: number): Promise<Raster> {
  checkPixels(frame);
  const [x, y] = [Math.round(region.x * zoom), Math.round(region.y * zoom)];
  const turned = toRaster(turnPixels(cut(source, { x, y, ...scaleSize(region, zoom) }), orientation));
  const scaled = isSame(turned, drawn) ? turned : await resize(turned, drawn);
  if (scaled !== turned) release(turned);
  if (isSame(drawn, frame)) return scaled;

  const corner = { x: Math.ceil((drawn.width - frame.width) / 2), y: Math.ceil((drawn.height - frame.height) / 2) };
  const padded = cut(pixelsOf(scaled), { ...corner, ...frame });
  release(scaled);
  return toRaster(padded);
}

const growthOf = ({ region, orientation, drawn }: Plan) => {
  const { width, height } = turnSize(region, orientation);
  return Math.max(drawn.width / width, drawn.height / height);
};

/** A picture that is decoded once and drawn in any number of ways. An SVG is drawn anew for each, and so stays sharp. */
export async function openPicture(file: ImageFile, warn: Warn, warnOfColors = warn) {
  const isDrawing = file.type.extension === 'svg';
  const decoded = await decodeImage(file, isDrawing ? PROBE_SIDE : undefined, warn, warnOfColors);
  const { fullSize } = decoded;

  async function draw(options: Edits & Sizing, warnOfShape = warn): Promise<Raster> {
    const plan = planEdits({ ...fullSize, isDrawing }, options, warnOfShape);
    if (!isDrawing) {
      const from = describeSize(turnSize(plan.region, plan.orientation));
      if (growthOf(plan) > 1)
        warnOfShape(`It was enlarged from ${from} to ${describeSize(plan.drawn)}, and may look soft.`);
      return follow(decoded.raster, plan, 1);
    }
    const longest = Math.max(fullSize.width, fullSize.height);
    const side = Math.min(MOST_SVG_SIDE, Math.max(1, Math.round(longest * growthOf(plan))));
    const { raster } = await decodeImage(file, side, () => undefined);
    return follow(raster, plan, side / longest).finally(() => release(raster));
  }

  return { fullSize, density: decoded.density, draw, close: () => release(decoded.raster) };
}

/** The picture upright, and then cropped, turned and sized. */
export async function decodeReshaped(
  file: ImageFile,
  options: Edits & Sizing,
  warn: Warn,
  warnOfColors = warn,
): Promise<Decoded> {
  if (!isReshaped(options)) return decodeImage(file, options.maxSide, warn, warnOfColors);
  if (options.maxSide && (options.width ?? options.height)) warn('Longest side is ignored beside a width or a height.');
  const { fullSize, density, draw, close } = await openPicture(file, warn, warnOfColors);
  return { raster: await draw(options).finally(close), fullSize, density };
}
