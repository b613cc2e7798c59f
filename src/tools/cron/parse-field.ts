import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { ascending, type Dialect, type FieldSpec, range } from './fields';

/** The forms with `L`, `W` and `#`, each of which picks one day of a month. Weekdays count from Sunday as 0. */
export type SpecialDay =
  | { kind: 'last-day'; before: number; isWorkday: boolean }
  | { kind: 'nearest-workday'; day: number }
  | { kind: 'last-weekday'; weekday: number }
  | { kind: 'nth-weekday'; weekday: number; nth: number };

export interface Field {
  spec: FieldSpec;
  text: string;
  /** As the dialect numbers them, sorted. None where the field is a special day. */
  values: number[];
  special?: SpecialDay;
}

type Warn = ((message: string) => void) | undefined;

const isUnixWeekday = (spec: FieldSpec) => spec.name === 'weekday' && spec.min === 0;

function readValue(text: string, spec: FieldSpec): number {
  const named = spec.names?.findIndex((name) => [name, name.slice(0, 3)].some((form) => form.toUpperCase() === text));
  if (named !== undefined && named >= 0) return named + spec.min;

  const max = isUnixWeekday(spec) ? 7 : spec.max;
  if (/^\d+$/.test(text) && Number(text) >= spec.min && Number(text) <= max) return Number(text);
  const names = spec.names ? `, or a name such as ${spec.names[1]?.slice(0, 3).toUpperCase()}` : '';
  throw new OperationError(`The ${spec.name} must be from ${spec.min} to ${max}${names}, not ${quote(text)}.`);
}

function readSpecialDay(text: string, spec: FieldSpec): SpecialDay | undefined {
  if (spec.name === 'day') {
    const [last, before = '0', workday] = /^L(?:-([12]?\d|30))?(W)?$/.exec(text) ?? [];
    if (last) return { kind: 'last-day', before: Number(before), isWorkday: workday !== undefined };
    if (/^\d+W$/.test(text)) return { kind: 'nearest-workday', day: readValue(text.slice(0, -1), spec) };
  }
  const [, name, nth] = (spec.name === 'weekday' && /^(\d|[A-Z]{3})(?:L|#([1-5]))$/.exec(text)) || [];
  if (!name) return undefined;
  const weekday = readValue(name, spec) - 1;
  return nth ? { kind: 'nth-weekday', weekday, nth: Number(nth) } : { kind: 'last-weekday', weekday };
}

function readRange(span: string, hasStep: boolean, spec: FieldSpec, dialect: Dialect, warn: Warn): number[] {
  if (span === '*' || (span === '' && hasStep && dialect === 'quartz')) return range(spec.min, spec.max);
  const [start = '', end, ...extra] = span.split('-');
  if (extra.length > 0) throw new OperationError(`A range has two ends, unlike ${quote(span)}.`);

  const from = readValue(start, spec);
  if (end === undefined) {
    if (!hasStep) return [from];
    if (dialect === 'unix')
      warn?.(`Some crons refuse a step after one value. ${from}-${spec.max} before the slash is safer.`);
    return range(from, Math.max(from, spec.max));
  }
  const to = readValue(end, spec);
  if (from <= to) return range(from, to);
  if (to === 0 && isUnixWeekday(spec)) return range(from, 7);
  if (dialect !== 'unix' && spec.name !== 'year') return [...range(from, spec.max), ...range(spec.min, to)];
  const forwards = from > spec.max ? `${spec.min}-${to}` : `${from}-${spec.max},${spec.min}-${to}`;
  throw new OperationError(`The range ${span} runs backwards. Write ${forwards}.`);
}

function readItem(item: string, spec: FieldSpec, dialect: Dialect, warn: Warn): number[] {
  const [span = '', step, ...extra] = item.split('/');
  if (step !== undefined && (!/^0*[1-9]\d{0,5}$/.test(step) || extra.length > 0)) {
    throw new OperationError(`The step in ${quote(item)} must be a whole number, 1 or more.`);
  }
  const values = readRange(span, step !== undefined, spec, dialect, warn);
  if (dialect === 'quartz' && step !== undefined && /^[A-Z]/.test(span)) {
    throw new OperationError(`Quartz ignores a step after a name, as in ${item}. Write the ${spec.name}s as numbers.`);
  }
  if (Number(step) > values.length) {
    warn?.(`The step in ${item} is longer than its range, so it picks only ${spec.name} ${values[0]}.`);
  } else if (span === '*' && values.length % Number(step ?? 1) !== 0 && spec.name !== 'year') {
    warn?.(`${item} starts again at ${spec.name} ${spec.min}, so the runs are not evenly spaced.`);
  }
  return values.filter((_, index) => index % Number(step ?? 1) === 0);
}

export function parseField(written: string, spec: FieldSpec, dialect: Dialect, warn?: Warn): Field {
  const text = written.toUpperCase();
  const field = { spec, text: written };
  const isDay = spec.name === 'day' || spec.name === 'weekday';
  if (/^H\b/.test(text)) throw new OperationError("Jenkins's H is not supported: its value depends on the job's name.");
  if (text.includes('~')) throw new OperationError('A random range, with ~, is not supported: it has no fixed times.');

  const mark = isDay ? /[?#]|(?<![A-Z])L|(?<![A-Z])W(?!ED)|(?<=[A-Z]{3})L$/.exec(text)?.[0] : undefined;
  if (mark && dialect === 'unix') {
    throw new OperationError(`Unix cron has no ${quote(mark)}. It belongs to the Quartz and AWS dialects.`);
  }
  if (mark) {
    if (text === '?') return { ...field, values: range(spec.min, spec.max) };
    if (text === 'L' && spec.name === 'weekday') return { ...field, values: [spec.max] };
    const special = readSpecialDay(text, spec);
    if (special) return { ...field, values: [], special };
    const forms = spec.name === 'day' ? '?, L, L-2, LW or 15W' : '?, 6L, or 6#1 to 6#5';
    throw new OperationError(`${quote(written)} is not supported. Alone in its field, write ${forms}.`);
  }

  const values = text.split(',').flatMap((item) => readItem(item, spec, dialect, warn));
  return { ...field, values: ascending(isUnixWeekday(spec) ? values.map((value) => value % 7) : values) };
}
