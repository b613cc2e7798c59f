import { Rational } from '~/formats/number/rational';
import { NOTATIONS } from './notations';
import type { Quantity } from './read-quantity';
import { type Dimension, findUnit } from './units';

const DIGITS = 15;
const LEAST = new Rational(1n, 1000n);

/** The first of each is always listed. */
const USEFUL: Record<Dimension, string[]> = {
  size: 'bytes kB MB GB TB PB EB KiB MiB GiB TiB PiB EiB bits Mbit Gbit'.split(' '),
  rate: 'bit/s kbit/s Mbit/s Gbit/s Tbit/s B/s kB/s MB/s GB/s KiB/s MiB/s GiB/s GB/h TB/day'.split(' '),
  duration: 'seconds nanoseconds microseconds milliseconds minutes hours days weeks'.split(' '),
  cpu: ['cores', 'millicores'],
};

export const toRounded = (value: Rational) => value.toRounded(DIGITS);

/** An amount in each unit in which it is not tiny, and in each notation that holds it. */
export function rowsOf({ amount, dimension }: Quantity): [label: string, value: string][] {
  const units = USEFUL[dimension].flatMap((name, index): [string, string][] => {
    const unit = findUnit(name, { notation: 'si', smallB: 'auto' });
    const value = unit && amount.over(unit.factor);
    if (!value || (index > 0 && (value.isNegative ? value.negated() : value).compare(LEAST) < 0)) return [];
    return [[name, value.toExact() ?? `≈ ${toRounded(value)}`]];
  });
  const notations = [...NOTATIONS.values()].flatMap(({ label, dimensions, write }): [string, string][] => {
    const text = dimensions.includes(dimension) && write(amount, dimension);
    return text ? [[label, text]] : [];
  });
  return [...units, ...notations];
}

export function writeTable(quantity: Quantity): string {
  const rows = rowsOf(quantity);
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, value]) => `${label.padEnd(width)}  ${value}`).join('\n');
}
