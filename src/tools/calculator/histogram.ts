import { Rational } from '~/formats/number/rational';
import type { Dataset } from './statistics';

export interface Bin {
  from: string;
  /** Not included. */
  to: string;
  count: number;
}

const MOST_BINS = 30;

/** The least of 1, 2, 5, 10, 20… that is over `rough`. */
function roundWidth(rough: bigint): bigint {
  const power = 10n ** BigInt(String(rough).length - 1);
  return power * ([1n, 2n, 5n].find((factor) => factor * power > rough) ?? 10n);
}

/** Bins of a round width. Their number grows with the cube root of the count, as in Rice's rule. */
export function histogram({ sorted, scale }: Dataset): Bin[] {
  const [min = 0n, max = 0n] = [sorted[0], sorted.at(-1)];
  const wanted = Math.min(MOST_BINS, Math.ceil(4 * Math.cbrt(sorted.length)));
  const width = roundWidth((max - min) / BigInt(wanted));
  const start = new Rational(min, width).floor() * width;
  const edge = (index: number) => new Rational(start + BigInt(index) * width, scale).toExact() ?? '';

  const length = Number((max - start) / width) + 1;
  const bins = Array.from({ length }, (_, index) => ({ from: edge(index), to: edge(index + 1), count: 0 }));
  for (const value of sorted) {
    const bin = bins[Number((value - start) / width)];
    if (bin) bin.count++;
  }
  return bins;
}
