import { inDialect } from './crontab-line';
import { type Dialect, RULES } from './dialects';
import { type FieldName, type FieldSpec, UNIX_FIELDS, LAYOUTS, stretchesOf, strideOf } from './fields';
import { hasSpecialDays, type Schedule } from './schedule';

/** The shortest usual spelling of sorted values. None or all of them is `*`. */
export function writeField(values: number[], { name, names, min, max }: FieldSpec): string {
  if (values.length === 0 || values.length > max - min) return '*';
  const stride = strideOf(values) ?? 0;
  const [first = min, last = max] = [values[0], values.at(-1)];
  if (stride > 1 && values.length > 3 && name !== 'weekday') {
    // A star at the start of a day field would change how the two day fields combine.
    return first === min && last + stride > max && name !== 'day' ? `*/${stride}` : `${first}-${last}/${stride}`;
  }
  const spell = (value: number) => names?.[value - min]?.slice(0, 3).toUpperCase() ?? value;
  return stretchesOf(values)
    .map(([from, to]) => (from === to ? spell(from) : `${spell(from)}-${spell(to)}`))
    .join(',');
}

/** The schedule's whole line with one field replaced. In Quartz and AWS the other day field gives way with `?`. */
export function replaceField({ dialect, line }: Schedule, name: FieldName, text: string): string {
  const texts = new Map(line.words.map((word, index) => [LAYOUTS[dialect][index]?.name, word.text]));
  texts.set(name, text);
  if (RULES[dialect].days === 'one' && (name === 'day' || name === 'weekday')) {
    const other = name === 'day' ? 'weekday' : 'day';
    if (text !== '*' || texts.get(other) === '*') texts.set(other, '?');
    else if (texts.get(other) !== '?') texts.set(name, '?');
  }
  return line.before + [...texts.values()].join(' ') + line.after;
}

/** The same schedule in another dialect, where every dialect can say it. */
export function translate(schedule: Schedule, dialect: Dialect): string | undefined {
  const { seconds, years, isExample, days, weekdays, months, line } = schedule;
  if (seconds.join() !== '0' || years || hasSpecialDays(schedule) || (days && weekdays)) return undefined;
  if (isExample || line.before.includes('(')) return undefined;
  const unix = [
    writeField(schedule.minutes, UNIX_FIELDS.minute),
    writeField(schedule.hours, UNIX_FIELDS.hour),
    writeField(days ?? [], UNIX_FIELDS.day),
    writeField(months ?? [], LAYOUTS[dialect].find(({ name }) => name === 'month') ?? UNIX_FIELDS.month),
    writeField(weekdays ?? [], UNIX_FIELDS.weekday),
  ];
  return line.before + inDialect(unix.join(' '), dialect) + line.after;
}
