import { scaleSize, type Size } from '~/formats/image/raster';
import type { Box } from './geometry';

export interface Point {
  x: number;
  y: number;
}

/** The side that a handle holds on each axis: -1 is the left or top, 1 the other, and 0 neither. */
export type Grip = Point;

const within = (value: number, least: number, most: number) => Math.min(most, Math.max(least, Math.round(value)));

export function moveBox(box: Box, by: Point, picture: Size): Box {
  const x = within(box.x + by.x, 0, picture.width - box.width);
  return { ...box, x, y: within(box.y + by.y, 0, picture.height - box.height) };
}

/** One axis of a box whose side is dragged. It grows from `anchor`, towards `direction`, with `room` to do so. */
function dragSide(start: number, length: number, side: number, by: number, limit: number) {
  const anchor = side < 0 ? start + length : start;
  const end = side === 0 ? start + length : within((side < 0 ? start : start + length) + by, 0, limit);
  const isBackwards = end < anchor || anchor === limit;
  return {
    length: Math.max(1, Math.abs(end - anchor)),
    room: side === 0 ? limit : isBackwards ? anchor : limit - anchor,
    startFor: (wanted: number) => (isBackwards ? anchor - wanted : Math.min(anchor, limit - wanted)),
  };
}

/** A side may be dragged past its opposite. With a `shape`, the box keeps those proportions. */
export function dragBox(box: Box, grip: Grip, by: Point, picture: Size, shape?: Size): Box {
  const across = dragSide(box.x, box.width, grip.x, by.x, picture.width);
  const down = dragSide(box.y, box.height, grip.y, by.y, picture.height);
  let size = { width: across.length, height: down.length };
  if (shape) {
    const wanted = Math.max(grip.x ? size.width / shape.width : 0, grip.y ? size.height / shape.height : 0);
    size = scaleSize(shape, Math.min(wanted, across.room / shape.width, down.room / shape.height));
  }
  return { x: across.startFor(size.width), y: down.startFor(size.height), ...size };
}
