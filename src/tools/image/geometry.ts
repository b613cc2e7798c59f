import { OperationError } from '~/engine/errors';
import type { Values } from '~/engine/options';
import { quote } from '~/engine/wording';
import { turnSize } from '~/formats/image/orientation';
import { describeSize, scaleSize, type Size } from '~/formats/image/raster';
import type { editOptions } from './options';

export interface Box extends Size {
  x: number;
  y: number;
}

export type Edits = Values<typeof editOptions>;

export interface Sizing {
  width?: number;
  height?: number;
  fit: 'cover' | 'contain' | 'stretch';
  maxSide?: number;
}

/** A region of the upright picture is turned, scaled to `drawn`, and put in the middle of `frame`. */
export interface Plan {
  region: Box;
  orientation: number;
  drawn: Size;
  frame: Size;
}

/** The EXIF orientation that makes each turn and then each flip. */
const ORIENTATIONS = {
  0: { none: 1, horizontal: 2, vertical: 4, both: 3 },
  90: { none: 6, horizontal: 5, vertical: 7, both: 8 },
  180: { none: 3, horizontal: 4, vertical: 2, both: 1 },
  270: { none: 8, horizontal: 7, vertical: 5, both: 6 },
};

const hasEdits = ({ crop, rotate, flip }: Edits) => crop.trim() !== '' || ORIENTATIONS[rotate][flip] !== 1;
export const isReshaped = (options: Edits & Sizing) =>
  hasEdits(options) || (options.width ?? options.height) !== undefined;

export const writeBox = ({ x, y, width, height }: Box) => [x, y, width, height].join(',');

export function readBox(text: string): Box | undefined {
  if (!/^\d{1,9}([\s,]+\d{1,9}){3}$/.test(text.trim())) return undefined;
  const [x = 0, y = 0, width = 0, height = 0] = text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** The part of a box that lies on the picture, if any does. */
export function clipBox(box: Box, picture: Size): Box | undefined {
  const [width, height] = [Math.min(box.width, picture.width - box.x), Math.min(box.height, picture.height - box.y)];
  return width > 0 && height > 0 ? { ...box, width, height } : undefined;
}

/** The largest box of a shape in the middle of another. */
export function centreBox(outer: Box, shape: Size): Box {
  const { width, height } = scaleSize(shape, Math.min(outer.width / shape.width, outer.height / shape.height));
  return { x: outer.x + ((outer.width - width) >> 1), y: outer.y + ((outer.height - height) >> 1), width, height };
}

function cropOf(crop: string, picture: Size, warn: (message: string) => void): Box {
  if (crop.trim() === '') return { x: 0, y: 0, ...picture };
  const refuse = (message: string) => new OperationError(message, { option: 'crop' });
  const asked = readBox(crop);
  if (!asked) throw refuse(`The crop must be left, top, width and height, such as 0,0,800,600, not ${quote(crop)}.`);
  const box = clipBox(asked, picture);
  if (!box) throw refuse(`The crop lies outside this picture, which is ${describeSize(picture)}. Change or reset it.`);
  if (writeBox(box) !== writeBox(asked))
    warn(`The crop reaches past the picture, so it was cut to ${describeSize(box)}.`);
  return box;
}

/** A drawing has no pixels of its own, so it also grows to the longest side. */
export function planEdits(
  picture: Size & { isDrawing: boolean },
  options: Edits & Sizing,
  warn: (message: string) => void,
): Plan {
  const { width, height, fit, maxSide } = options;
  const orientation = ORIENTATIONS[options.rotate][options.flip];
  const region = cropOf(options.crop, { width: picture.width, height: picture.height }, warn);
  const turned = turnSize(region, orientation);

  if (width === undefined || height === undefined) {
    const toSide = maxSide === undefined ? 1 : maxSide / Math.max(turned.width, turned.height);
    const exact = width ? width / turned.width : height && height / turned.height;
    const drawn = scaleSize(turned, exact ?? (picture.isDrawing ? toSide : Math.min(1, toSide)));
    return { region, orientation, drawn, frame: drawn };
  }
  const frame = { width, height };
  return {
    region: fit === 'cover' ? centreBox(region, turnSize(frame, orientation)) : region,
    orientation,
    drawn: fit === 'contain' ? scaleSize(turned, Math.min(width / turned.width, height / turned.height)) : frame,
    frame,
  };
}
