import { MONTHS, WEEKDAYS } from '~/formats/date/names';
import type { Dialect } from './dialects';

export type FieldName = 'second' | 'minute' | 'hour' | 'day' | 'month' | 'weekday' | 'year';

export interface FieldSpec {
  name: FieldName;
  label: string;
  min: number;
  max: number;
  /** Of the values from `min` on. */
  names?: string[];
}

export const DAYS_FROM_SUNDAY = [...WEEKDAYS.slice(6), ...WEEKDAYS.slice(0, 6)];

const second: FieldSpec = { name: 'second', label: 'Second', min: 0, max: 59 };
const minute: FieldSpec = { name: 'minute', label: 'Minute', min: 0, max: 59 };
const hour: FieldSpec = { name: 'hour', label: 'Hour', min: 0, max: 23 };
const day: FieldSpec = { name: 'day', label: 'Day', min: 1, max: 31 };
const month: FieldSpec = { name: 'month', label: 'Month', min: 1, max: 12, names: MONTHS };
const weekday: FieldSpec = { name: 'weekday', label: 'Weekday', min: 1, max: 7, names: DAYS_FROM_SUNDAY };
const year: FieldSpec = { name: 'year', label: 'Year', min: 1970, max: 2199 };

export const UNIX_FIELDS = { minute, hour, day, month, weekday: { ...weekday, min: 0, max: 6 } };

/** Each dialect's fields, in their written order. */
export const LAYOUTS: Record<Dialect, FieldSpec[]> = {
  unix: Object.values(UNIX_FIELDS),
  kubernetes: Object.values(UNIX_FIELDS),
  jenkins: Object.values(UNIX_FIELDS).map((spec) => ({ ...spec, names: undefined })),
  spring: [second, ...Object.values(UNIX_FIELDS)],
  quartz: [second, minute, hour, day, month, weekday, year],
  aws: [minute, hour, day, month, weekday, year],
};

export const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

export const ascending = (values: Iterable<number>) => [...new Set(values)].sort((a, b) => a - b);

/** Sorted values as stretches, `[first, last]`. Fewer than three in a row stay single. */
export function stretchesOf(values: number[]): [number, number][] {
  const stretches: [number, number][] = [];
  for (const value of values) {
    const last = stretches.at(-1);
    if (last?.[1] === value - 1) last[1] = value;
    else stretches.push([value, value]);
  }
  const single = (value: number): [number, number] => [value, value];
  return stretches.flatMap(([from, to]) => (to - from === 1 ? [single(from), single(to)] : [[from, to]]));
}

/** The distance between sorted values, if it is always the same. */
export function strideOf(values: number[]): number | undefined {
  const [first = 0, next] = values;
  if (next === undefined) return undefined;
  return values.every((value, index) => value === first + index * (next - first)) ? next - first : undefined;
}
