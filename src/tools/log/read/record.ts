import { bodyOf, type Entry, stampOf } from './entries';
import { type Field, textField } from './head';

let [lastSecond, lastPrefix] = [NaN, ''];

/** `toISOString` takes longer than parsing a line does, and neighbours mostly share their second. */
export function isoTime(time: number): string {
  const second = Math.floor(time / 1000);
  if (second !== lastSecond) [lastSecond, lastPrefix] = [second, new Date(second * 1000).toISOString().slice(0, -4)];
  return `${lastPrefix}${String(time - second * 1000).padStart(3, '0')}Z`;
}

/** An entry's time, level and message, and then its own fields. A name that is taken gains an underscore. */
export function recordOf(entry: Entry, time: number): Field[] {
  const { message, fields } = bodyOf(entry);
  const [stamp, level] = [stampOf(entry), entry.head?.level];
  const record: Field[] = [
    ['time', Number.isNaN(time) ? 'null' : `"${isoTime(time)}"`],
    ['level', JSON.stringify(level ?? null)],
    textField('message', message),
  ];
  if (stamp && (stamp.isFine || Number.isNaN(time))) fields.push(textField('exactTime', stamp.text));
  const taken = new Set(['time', 'level', 'message']);
  for (const [name, json] of fields) {
    let free = name;
    for (let copy = 1; taken.has(free); copy++) free = copy === 1 ? `_${name}` : `_${name}${taken.size + copy}`;
    taken.add(free);
    record.push([free, json]);
  }
  return record;
}

export function toJsonLine(entry: Entry, time: number): string {
  let line = '';
  for (const [name, json] of recordOf(entry, time)) line += `${line ? ',' : '{'}${JSON.stringify(name)}:${json}`;
  return `${line}}\n`;
}
