import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { type Dialect, RULES } from './dialects';
import { ascending, type FieldSpec, range } from './fields';
import type { Hash } from './jenkins-hash';

/** The forms with `L`, `W` and `#`, each of which picks one day of a month. Weekdays count from Sunday as 0. */
export type SpecialDay =
  | { kind: 'last-day'; before: number; isWorkday: boolean }
  | { kind: 'nearest-workday'; day: number }
  | { kind: 'last-weekday'; weekday: number }
  | { kind: 'nth-weekday'; weekday: number; nth: number };

export interface Field {
  spec: FieldSpec;
  text: string;
  /** As the dialect numbers them, sorted, without the special days. */
  values: number[];
  specials: SpecialDay[];
}

export interface FieldReading {
  spec: FieldSpec;
  dialect: Dialect;
  hash: Hash;
  warn?: (message: string) => void;
}

const isUnixWeekday = (spec: FieldSpec) => spec.name === 'weekday' && spec.min === 0;

/** Where weekdays count from 0, all but Kubernetes take 7 for Sunday as well. */
const highestOf = ({ spec, dialect }: FieldReading) => (isUnixWeekday(spec) && dialect !== 'kubernetes' ? 7 : spec.max);

function readValue(text: string, reading: FieldReading): number {
  const { spec, dialect } = reading;
  const named = spec.names?.findIndex((name) => [name, name.slice(0, 3)].some((form) => form.toUpperCase() === text));
  if (named === 0 && dialect === 'spring' && spec.name === 'weekday') return 7;
  if (named !== undefined && named >= 0) return named + spec.min;

  const max = highestOf(reading);
  if (/^\d+$/.test(text) && Number(text) >= spec.min && Number(text) <= max) return Number(text);
  const names = spec.names ? `, or a name such as ${spec.names[1]?.slice(0, 3).toUpperCase()}` : '';
  throw new OperationError(`The ${spec.name} must be from ${spec.min} to ${max}${names}, not ${quote(text)}.`);
}

function readSpecialDay(text: string, reading: FieldReading): SpecialDay | undefined {
  const { spec } = reading;
  if (spec.name === 'day') {
    const [last, before = '0', workday] = /^L(?:-([12]?\d|30))?(W)?$/.exec(text) ?? [];
    if (last) return { kind: 'last-day', before: Number(before), isWorkday: workday !== undefined };
    if (/^\d+W$/.test(text)) return { kind: 'nearest-workday', day: readValue(text.slice(0, -1), reading) };
  }
  const [, name, nth] = (spec.name === 'weekday' && /^(\d|[A-Z]{3})(?:L|#([1-5]))$/.exec(text)) || [];
  if (!name) return undefined;
  const weekday = (readValue(name, reading) - spec.min) % 7;
  return nth ? { kind: 'nth-weekday', weekday, nth: Number(nth) } : { kind: 'last-weekday', weekday };
}

function readRange(span: string, hasStep: boolean, reading: FieldReading): number[] {
  const { spec, dialect, warn } = reading;
  // Spring's week runs from Monday as 1 to Sunday as 7, which shows in a step.
  const isSpringWeek = dialect === 'spring' && spec.name === 'weekday';
  const isAll =
    span === '*' || (span === '?' && dialect === 'kubernetes') || (span === '' && hasStep && dialect === 'quartz');
  if (isAll) return isSpringWeek ? range(1, 7) : range(spec.min, spec.max);
  const [start = '', end, ...extra] = span.split('-');
  if (extra.length > 0) throw new OperationError(`A range has two ends, unlike ${quote(span)}.`);

  const from = readValue(start, reading);
  if (end === undefined) {
    if (!hasStep) return [from];
    const instead = `${from}-${spec.max} before the slash`;
    if (dialect === 'jenkins') throw new OperationError(`Jenkins has no step after one value. Write ${instead}.`);
    if (dialect === 'unix') warn?.(`Some crons refuse a step after one value. ${instead} is safer.`);
    return range(from, isSpringWeek ? 7 : Math.max(from, spec.max));
  }
  const to = readValue(end, reading);
  if (isSpringWeek && from === 7) return range(0, to);
  if (from <= to) return range(from, to);
  if (to === 0 && isUnixWeekday(spec) && dialect === 'unix') return range(from, 7);
  if (RULES[dialect].days === 'one' && spec.name !== 'year') return [...range(from, spec.max), ...range(spec.min, to)];
  const forwards = from > spec.max ? `${spec.min}-${to}` : `${from}-${spec.max},${spec.min}-${to}`;
  throw new OperationError(`The range ${span} runs backwards. Write ${forwards}.`);
}

/** `H` picks one value, and `H/15` where the steps start. It keeps to the days that every month has. */
function readHashed(span: string, step: number, reading: FieldReading): number[] {
  const { spec, hash } = reading;
  const [isHashed, limits] = /^H(?:\((\d+-\d+)\))?$/.exec(span) ?? [];
  if (!isHashed) throw new OperationError(`Write H, H/15, H(0-29) or H(0-29)/10, not ${quote(span)}.`);
  const values = limits ? readRange(limits, false, reading) : range(spec.min, spec.name === 'day' ? 28 : spec.max);
  if (step > values.length) throw new OperationError(`The step after ${span} must be from 1 to ${values.length}.`);
  const stride = step === 1 ? values.length : step;
  const first = hash(stride);
  return values.filter((_, index) => index % stride === first);
}

function readItem(item: string, reading: FieldReading): number[] {
  const { spec, dialect, warn } = reading;
  const [span = '', step, ...extra] = item.split('/');
  if (step !== undefined && (!/^0*[1-9]\d{0,5}$/.test(step) || extra.length > 0)) {
    throw new OperationError(`The step in ${quote(item)} must be a whole number, 1 or more.`);
  }
  if (/^H\b/.test(span)) {
    if (dialect === 'jenkins') return readHashed(span, Number(step ?? 1), reading);
    throw new OperationError(`${RULES[dialect].name} cron has no H. It belongs to Jenkins.`);
  }

  const values = readRange(span, step !== undefined, reading);
  if (dialect === 'quartz' && step !== undefined && /^[A-Z]/.test(span)) {
    throw new OperationError(`Quartz ignores a step after a name, as in ${item}. Write the ${spec.name}s as numbers.`);
  }
  if (Number(step) > values.length) {
    warn?.(`The step in ${item} is longer than its range, so it picks only ${spec.name} ${values[0]}.`);
  } else if (span === '*' && values.length % Number(step ?? 1) !== 0 && spec.name !== 'year') {
    warn?.(`${item} starts again at ${spec.name} ${values[0]}, so the runs are not evenly spaced.`);
  }
  return values.filter((_, index) => index % Number(step ?? 1) === 0);
}

const SPECIAL_MARK = /[?#]|(?<![A-Z])L|(?<![A-Z])W(?!ED)|(?<=[A-Z]{3})L$/;

export function parseField(written: string, reading: FieldReading): Field {
  const { spec, dialect } = reading;
  const { name, specialDays } = RULES[dialect];
  const text = written.toUpperCase();
  if (text.includes('~')) throw new OperationError('A random range, with ~, is not supported: it has no fixed times.');

  const values: number[] = [];
  const specials: SpecialDay[] = [];
  for (const item of text.split(',')) {
    const mark = spec.name === 'day' || spec.name === 'weekday' ? SPECIAL_MARK.exec(item)?.[0] : undefined;
    if (!mark || (mark === '?' && dialect === 'kubernetes')) values.push(...readItem(item, reading));
    else if (!specialDays) throw new OperationError(`${name} cron has no ${quote(mark)}. Spring, Quartz and AWS do.`);
    else if (text === '?') values.push(...range(spec.min, spec.max));
    else if (text === 'L' && spec.name === 'weekday' && specialDays === 'alone') values.push(spec.max);
    else {
      const special = item === text || specialDays === 'listed' ? readSpecialDay(item, reading) : undefined;
      const forms = spec.name === 'day' ? '?, L, L-2, LW or 15W' : '?, 6L, or 6#1 to 6#5';
      const advice = specialDays === 'alone' ? 'Alone in its field, write' : 'Write';
      if (!special) throw new OperationError(`${quote(written)} is not supported. ${advice} ${forms}.`);
      specials.push(special);
    }
  }
  const numbered = isUnixWeekday(spec) ? values.map((value) => value % 7) : values;
  return { spec, text: written, values: ascending(numbered), specials };
}
