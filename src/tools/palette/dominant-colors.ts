import { formatHex, oklab } from 'culori';

interface Point {
  l: number;
  a: number;
  b: number;
  weight: number;
}

const ROUNDS = 12;
const LEAST_ALPHA = 128;

/** A photo varies far more in lightness than in hue, and would otherwise give a row of greys. */
const HUE_WEIGHT = 8;

const distance = (p: Point, q: Point) => (p.l - q.l) ** 2 + HUE_WEIGHT * ((p.a - q.a) ** 2 + (p.b - q.b) ** 2);

function pointsOf(pixels: Uint8ClampedArray): Point[] {
  const counts = new Map<number, number>();
  const view = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
  for (let offset = 0; offset < pixels.length; offset += 4) {
    const packed = view.getUint32(offset) >>> 8;
    if (view.getUint8(offset + 3) >= LEAST_ALPHA) counts.set(packed, (counts.get(packed) ?? 0) + 1);
  }
  return Array.from(counts, ([packed, weight]) => {
    const { l, a, b } = oklab({
      mode: 'rgb',
      r: (packed >> 16) / 255,
      g: ((packed >> 8) & 255) / 255,
      b: (packed & 255) / 255,
    });
    return { l, a, b, weight };
  });
}

function mean(points: Point[]): Point {
  const weight = points.reduce((sum, point) => sum + point.weight, 0);
  const along = (axis: 'l' | 'a' | 'b') => points.reduce((sum, point) => sum + point[axis] * point.weight, 0) / weight;
  return { l: along('l'), a: along('a'), b: along('b'), weight };
}

/**
 * Up to `count` colours of RGBA pixels, commonest first, by k-means in OKLab. It is written here because the usual
 * libraries cut boxes in sRGB, which muddies accents, or start at random, which gives another palette each time.
 */
export function dominantColors(pixels: Uint8ClampedArray, count: number): string[] {
  const points = pointsOf(pixels);
  let centres: Point[] = [];
  while (centres.length < Math.min(count, points.length)) {
    const scores = points.map(
      (point) => point.weight * Math.min(4, ...centres.map((centre) => distance(point, centre))),
    );
    const best = points[scores.indexOf(Math.max(...scores))];
    if (best) centres.push(best);
  }

  for (let round = 0; round < ROUNDS; round++) {
    const clusters = centres.map((): Point[] => []);
    for (const point of points) {
      const distances = centres.map((centre) => distance(point, centre));
      clusters[distances.indexOf(Math.min(...distances))]?.push(point);
    }
    centres = clusters.filter(({ length }) => length > 0).map(mean);
  }
  return centres.sort((p, q) => q.weight - p.weight).map(({ l, a, b }) => formatHex({ mode: 'oklab', l, a, b }));
}
