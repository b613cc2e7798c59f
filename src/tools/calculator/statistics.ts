import { DataNumber } from '~/formats/data/model';
import { writeJson } from '~/formats/json/write';
import { Rational } from '~/formats/number/rational';

/** Numbers as sorted integers over one power of ten, so that sums of any length are exact and nothing cancels. */
export interface Dataset {
  sorted: bigint[];
  scale: bigint;
}

export type Summary = ReturnType<typeof summarize>;

function splitDecimal(decimal: string): [digits: string, exponent: number] {
  const [mantissa = '', exponent = '0'] = decimal.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  return [whole + fraction, Number(exponent) - fraction.length];
}

export function toDataset(decimals: string[]): Dataset {
  const places = decimals.reduce((most, decimal) => Math.max(most, -splitDecimal(decimal)[1]), 0);
  const scaled = decimals.map((decimal) => {
    const [digits, exponent] = splitDecimal(decimal);
    return BigInt(digits) * 10n ** BigInt(exponent + places);
  });
  return { sorted: scaled.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0)), scale: 10n ** BigInt(places) };
}

/** Interpolates between the two nearest ranks, as a spreadsheet's PERCENTILE.INC and NumPy do. */
function percentile({ sorted, scale }: Dataset, percent: number): Rational {
  const rank = (sorted.length - 1) * percent;
  const below = sorted[Math.floor(rank / 100)] ?? 0n;
  const above = sorted[Math.ceil(rank / 100)] ?? 0n;
  return new Rational(below * 100n + (above - below) * BigInt(rank % 100), scale * 100n);
}

export function summarize(dataset: Dataset) {
  const { sorted, scale } = dataset;
  const count = BigInt(sorted.length);
  const sum = sorted.reduce((total, value) => total + value, 0n);
  const spread = count * sorted.reduce((total, value) => total + value * value, 0n) - sum * sum;
  const varianceOver = (divisor: bigint) => new Rational(spread, count * divisor * scale * scale);

  return {
    count: new Rational(count),
    sum: new Rational(sum, scale),
    min: percentile(dataset, 0),
    max: percentile(dataset, 100),
    mean: new Rational(sum, count * scale),
    median: percentile(dataset, 50),
    stddev: varianceOver(count).squareRoot(),
    sampleStddev: count > 1n ? varianceOver(count - 1n).squareRoot() : undefined,
    variance: varianceOver(count),
    p25: percentile(dataset, 25),
    p75: percentile(dataset, 75),
    p95: percentile(dataset, 95),
    p99: percentile(dataset, 99),
  };
}

const QUOTIENTS = new Set(['mean', 'stddev', 'sampleStddev', 'variance']);

/** Each figure as a decimal. Only quotients and roots are rounded, and never in their whole part. */
export function spellSummary(summary: Summary, significant: number): Map<string, string | undefined> {
  const spell = (name: string, value?: Rational) =>
    QUOTIENTS.has(name) ? value?.toRounded(significant) : value?.toExact();
  return new Map(Object.entries(summary).map(([name, value]) => [name, spell(name, value)]));
}

export function writeSummary(summary: Summary): string {
  const figures = [...spellSummary(summary, 20)];
  return writeJson(new Map(figures.map(([name, text]) => [name, text === undefined ? null : new DataNumber(text)])));
}
