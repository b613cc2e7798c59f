import type { Variant } from '../catalog';

/** Every system in use has the emoji of earlier releases, so they are not tested. */
const FIRST_DOUBTFUL_VERSION = 14;
const SIZE = 16;

const known = new Map<string, boolean>();
let context: CanvasRenderingContext2D | null | undefined;

function probe(emoji: string): boolean {
  context ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!context) return true;
  context.font = `${SIZE}px sans-serif`;
  context.clearRect(0, 0, SIZE * 2, SIZE * 2);
  // A missing glyph takes the fill's colour, where an emoji has its own. A sequence that is not joined is too wide.
  context.fillStyle = '#000';
  context.fillText(emoji, 0, SIZE);
  const hasColor = context.getImageData(0, 0, SIZE, SIZE).data.some((byte, index) => index % 4 !== 3 && byte > 0);
  return hasColor && context.measureText(emoji).width < SIZE * 1.8;
}

/** Whether this system's font can draw an emoji. */
export function isDrawable({ emoji, version }: Variant): boolean {
  if (version < FIRST_DOUBTFUL_VERSION) return true;
  if (!known.has(emoji)) known.set(emoji, probe(emoji));
  return known.get(emoji) === true;
}
