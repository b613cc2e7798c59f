/** Round values, 1, 2 or 5 times a power of ten apart, that enclose the range in about `count` steps. */
export function roundTicks(low: number, high: number, count: number, leastStep = 0): number[] {
  const rough = Math.max((high - low || 1) / count, leastStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const last = Math.max(Math.ceil(high / step), first + 1);
  return Array.from({ length: last - first + 1 }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}
