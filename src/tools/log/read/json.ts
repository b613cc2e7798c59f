import { isRecord } from '~/engine/steps';
import type { Field, Head, Layout } from './head';
import { levelOfStatus, levelOfWord, SYSLOG_LEVELS } from './levels';
import { LEVEL_NAMES, MESSAGE_NAMES, TIME_NAMES } from './names';
import { readEpoch, readStamp, type Stamp } from './stamps';

type JsonObject = Record<string, unknown>;

/** The numbers of pino and Bunyan. */
const NUMBERED_LEVELS: Record<number, string> = {
  10: 'trace',
  20: 'debug',
  30: 'info',
  40: 'warn',
  50: 'error',
  60: 'fatal',
};

const [QUOTE, BACKSLASH, COMMA, COLON] = [0x22, 0x5c, 0x2c, 0x3a];

function closingQuote(json: string, opening: number): number {
  for (let at = json.indexOf('"', opening + 1); ; at = json.indexOf('"', at + 1)) {
    let before = at - 1;
    while (json.charCodeAt(before) === BACKSLASH) before--;
    if ((at - before) % 2 === 1 || at === -1) return at === -1 ? json.length : at;
  }
}

/** The members of a valid JSON object, each value exactly as it is written. */
export function membersOf(json: string): Field[] {
  const members: Field[] = [];
  let [depth, start, colon] = [0, 0, -1];
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    const isClosing = code === 0x7d || code === 0x5d;
    if (code === QUOTE) at = closingQuote(json, at);
    else if (code === 0x7b || code === 0x5b) start = depth++ === 0 ? at + 1 : start;
    else if (depth > 1) depth -= Number(isClosing);
    else if (code === COLON) colon = at;
    else if ((code === COMMA || isClosing) && colon > start) {
      const name = json.slice(start, colon).trim();
      members.push([
        name.includes('\\') ? String(JSON.parse(name)) : name.slice(1, -1),
        json.slice(colon + 1, at).trim(),
      ]);
      start = at + 1;
    }
  }
  return members;
}

export function parseObject(text: string): JsonObject | undefined {
  if (!text.startsWith('{') || !text.trimEnd().endsWith('}')) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function stampOf(value: unknown, written: () => string, layout: Layout): Stamp | undefined {
  if (typeof value === 'string') return readStamp(value, layout.dateOrder);
  if (typeof value === 'number') return readEpoch(value > Number.MAX_SAFE_INTEGER ? written() : String(value));
  if (!isRecord(value)) return undefined;
  // MongoDB, and Log4j's JSON layout.
  const { $date, epochSecond, nanoOfSecond } = value;
  if (typeof $date === 'string') return readStamp($date, layout.dateOrder);
  if (typeof epochSecond !== 'number' || typeof nanoOfSecond !== 'number') return undefined;
  return readEpoch(`${epochSecond}.${String(nanoOfSecond).padStart(9, '0')}`);
}

function levelOf(record: JsonObject, name: string): string | undefined {
  const value = record[name];
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  // journald and GELF have syslog's numbers. Elsewhere small numbers mean what each logger likes, and stay as they are.
  if (name === 'PRIORITY' || 'short_message' in record) return SYSLOG_LEVELS[Number(value)];
  const known = levelOfWord(String(value)) ?? NUMBERED_LEVELS[Number(value)];
  return known ?? (name.length > 1 && value !== '' ? String(value).toLowerCase() : undefined);
}

/** ECS, Rust's tracing and Logstash's first format have some of an entry one level down. */
function nestedText(record: JsonObject, names: readonly string[]): string | undefined {
  const objects = [record.log, record.fields, record['@fields']].filter(isRecord);
  return objects.flatMap((object) => names.map((name) => object[name])).find((value) => typeof value === 'string');
}

/** A level that is no member of its own: nested, or implied by an HTTP status. */
function impliedLevel(record: JsonObject): string | undefined {
  const nested = nestedText(record, ['level', 'lvl']);
  if (nested) return levelOfWord(nested);
  // Serilog's compact form leaves the level out where it is Information.
  if ('@t' in record) return 'info';
  const isRequest = 'request' in record || 'method' in record || 'request_method' in record;
  const status = isRequest ? Number(record.status) : NaN;
  return status >= 100 && status < 600 ? levelOfStatus(status) : undefined;
}

export function readJson(line: string, layout: Layout): Head | undefined {
  const record = parseObject(line);
  if (!record) return undefined;
  let stamp: Stamp | undefined;
  let level: string | undefined;
  const written = (name: string) => membersOf(line).findLast(([key]) => key === name)?.[1] ?? '';
  const timeName = TIME_NAMES.find((name) => (stamp = stampOf(record[name], () => written(name), layout)));
  const levelName = LEVEL_NAMES.find((name) => (level = levelOf(record, name)));

  return {
    format: 'json',
    stamp,
    level: level ?? impliedLevel(record),
    body() {
      const messageName = MESSAGE_NAMES.find((name) => typeof record[name] === 'string');
      const message = messageName ? String(record[messageName]) : (nestedText(record, ['message', 'msg']) ?? '');
      const fields = membersOf(line);
      // Of a name that occurs twice, JSON.parse gave the last.
      for (const name of [timeName, levelName, messageName]) {
        const at = fields.findLastIndex(([key]) => key === name);
        if (at !== -1) fields.splice(at, 1);
      }
      return { message, fields };
    },
  };
}
