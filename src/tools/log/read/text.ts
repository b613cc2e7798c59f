import { type Body, fieldsOf, type Head, type Layout } from './head';
import { membersOf, parseObject } from './json';
import { type Level, LEVEL_WORDS, levelOfWord } from './levels';
import { type Form, searchStamp, type Stamp, stampAt, STRONG_FORMS } from './stamps';

/** A time or a level further along than this is part of the message. */
export const HEADER_LENGTH = 120;

const UPPER = LEVEL_WORDS.toUpperCase();
const TITLE = LEVEL_WORDS.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
const ANY = `(?:${UPPER}|${LEVEL_WORDS}|${TITLE})`;

/** A thread, a logger or a process may stand before the level: fewer words than this, and anything in brackets. */
const MOST_WORDS_BEFORE = 5;

/** A word is a level where it is in capitals or marked off, which "connection error" and "Note that" are not. */
const LEVEL = new RegExp(
  [
    String.raw`^[\s,|:-]*(?:(${UPPER})\b(?![./-]\w)|(${ANY})(?:: |:$|\t| {2}| ?\|)|(info|warn|warning|error|err|debug|trace|verbose) )`,
    String.raw`^ +\d+ +\d+ ([VDIWEF]) |^ ([VDIWEF])/|^\[: (${UPPER})/`,
    String.raw`[[<(] ?(?:\w*:)?(${ANY}\d?) *[\]>)]|\blevel=(${ANY})\b|(?<![^\s|,.:[\]])(${UPPER}|LOG(?=:  ))(?=$|[\s:\]|,[])`,
  ].join('|'),
);

const CAPITALS = new Map(UPPER.split('|').map((word) => [word, levelOfWord(word)]));

/** The level among the first words of a text. Mostly it is the very next. */
export function findLevel(text: string): Level | undefined {
  const word = text.slice(1, Math.max(0, text.indexOf(' ', 2)));
  return (text.startsWith(' ') ? CAPITALS.get(word) : undefined) ?? searchLevel(text);
}

function searchLevel(text: string): Level | undefined {
  const match = LEVEL.exec(text.slice(0, HEADER_LENGTH));
  if (!match) return undefined;
  const before = text.slice(0, match.index).replace(/\[[^\]]*\]/g, ' ');
  if ((before.match(/[^\s|,:-][^\s|]*/g)?.length ?? 0) >= MOST_WORDS_BEFORE) return undefined;
  const word = match.findLast(Boolean);
  // PostgreSQL's ordinary level.
  return word === 'LOG' ? 'info' : word ? levelOfWord(word) : undefined;
}

/** A line that has no time and opens with its level, as those of Python's `basicConfig`, Maven, logrus and .NET do. */
const OPENING_LEVEL = new RegExp(
  String.raw`^(?:(${UPPER})(?=[ :[\t])|\[(${ANY}) *\]|(trce|dbug|info|warn|fail|crit): (?=\S+\[\d+\])|[\w.]+ - (${UPPER}) - )`,
);
const LEVEL_BEFORE_TIME = new RegExp(String.raw`^(?:\[?${ANY} *\]?[ \t:|-]*(?:\[[^\]]*\] *)?\[?|[VDIWEF], \[)(?=\d)`);

const LOGGER = String.raw`(?<logger>[\w.$/<>-]+)`;
const THREAD = String.raw`\[ *(?<thread>(?:[^[\]]|\[[^\]]*\])*?) *\]`;
/** The ids of a trace and a span, or blanks outside one. */
const CORRELATION = String.raw`[\da-f]{16,32}-[\da-f]{16}`;

/** The default layouts of common loggers, less the time. What follows the match is the message. */
const HEADERS = [
  // Spring Boot.
  String.raw`${ANY} +(?:\[(?<trace>[^\]]*)\] )?(?<pid>\d+) --- (?:\[(?<app>[^\]]*)\] )??${THREAD} (?:\[(?: +|(?<correlation>${CORRELATION}))\] )?(?<logger>\S+?) *:(?: |$)`,
  // Celery and Gunicorn.
  String.raw`\[: (?:${UPPER})/(?<process>[^\]]+)\] `,
  String.raw`\[(?<pid>\d+)\] \[(?:${UPPER})\] `,
  // Logback and Log4j, with the thread before the level or after it.
  String.raw`${THREAD} +${ANY} +(?:${LOGGER} +[-:] )?`,
  String.raw`${ANY} +${THREAD} +(?:- |${LOGGER} *(?: -|:) )?`,
  // Python.
  String.raw`${LOGGER} - ${ANY} - `,
  String.raw`(?:${UPPER}):(?<logger>[\w.]+):`,
  // nginx and Apache.
  String.raw`\[${ANY}\] (?<pid>\d+)#(?<tid>\d+): (?:\*(?<connection>\d+) )?`,
  String.raw`\[(?:(?<module>\w*):)?${ANY}\d?\] (?:\[pid (?<pid>\d+)(?::tid (?<tid>\d+))?\] )?(?:\[client (?<client>[^\]]+)\] )?`,
  // zap's console, and Android.
  String.raw`${ANY}\t(?:(?<logger>[^\t]+)\t(?=\S+:\d+\t))?(?:(?<caller>\S+:\d+)\t)?`,
  String.raw`(?<pid>\d+) +(?<tid>\d+) [VDIWEF] (?<logger>[^:]*?) *: `,
  // Any other level at the start, and a dotted logger after it.
  String.raw`(?:${UPPER}) +(?<logger>\w+(?:\.[\w$]+)+)(?::| +-) `,
  String.raw`(?:\[ ?${ANY} *\]|(?:${UPPER})\b(?![./-]\w)|${ANY}(?=:| {2}))(?::| +[|-](?= ))? *`,
].map((source) => new RegExp(`^${source}`));
const LONGEST_HEADER = 500;
const GLOG_HEADER = /^(?<tid>\d+) (?<caller>\S+:\d+)\] /;

function bodyOf(rest: string, headers: readonly RegExp[]): Body {
  const text = rest.replace(/^(?:[,:]|\s*[|-](?= )|\|)?\s*/, '');
  for (const header of headers) {
    const match = header.exec(text.slice(0, LONGEST_HEADER));
    if (!match) continue;
    const [message, fields] = [text.slice(match[0].length), fieldsOf(match.groups ?? {})];
    // zap's console ends in its fields, as JSON.
    const tab = message.indexOf('\t{');
    if (tab === -1 || !parseObject(message.slice(tab + 1))) return { message, fields };
    return { message: message.slice(0, tab), fields: [...fields, ...membersOf(message.slice(tab + 1))] };
  }
  return { message: text, fields: [] };
}

/** Where the time stands in a line that opens with it: after a bracket, glog's letter or a level. */
export function leadOf(line: string): number {
  const code = line.charCodeAt(0);
  if (code >= 0x30 && code <= 0x39) return 0;
  return LEVEL_BEFORE_TIME.exec(line.slice(0, HEADER_LENGTH))?.[0].length ?? Number(/^(?:[["(]|[IWEF]\d)/.test(line));
}

function locate(line: string, { form, isLate, dateOrder }: Layout): [Stamp, at: number, Form] | undefined {
  const lead = leadOf(line);
  if (form) {
    const own = stampAt(line, lead, form, dateOrder);
    if (own) return [own, lead, form];
    const at = isLate ? searchStamp(line.slice(0, HEADER_LENGTH), form) : -1;
    const late = at === -1 ? undefined : stampAt(line, at, form, dateOrder);
    if (late) return [late, at, form];
  }
  for (const other of STRONG_FORMS) {
    const stamp = stampAt(line, lead, other, dateOrder);
    if (stamp) return [stamp, lead, other];
  }
  return undefined;
}

function readUntimed(line: string): Head | undefined {
  const word = OPENING_LEVEL.exec(line.slice(0, HEADER_LENGTH))?.findLast(Boolean);
  if (!word) return undefined;
  return { format: 'text', level: word === 'fail' ? 'error' : levelOfWord(word), body: () => bodyOf(line, HEADERS) };
}

export function readText(line: string, layout: Layout): Head | undefined {
  const located = locate(line, layout);
  if (!located) return readUntimed(line);
  const [stamp, at, form] = located;
  const end = at + stamp.text.length;
  if (form === 'glog') {
    return {
      format: 'text',
      stamp,
      level: levelOfWord(line.charAt(0)),
      body: () => bodyOf(line.slice(end), [GLOG_HEADER]),
    };
  }

  if (at > 0 && at > leadOf(line)) {
    const level = findLevel(line.slice(0, at)) ?? findLevel(line.slice(end));
    return { format: 'text', stamp, level, body: () => ({ message: line, fields: [] }) };
  }

  let [before, after] = [line.slice(0, at), line.slice(end)];
  if (at > 0 && ['[]', '""', '()', '<>'].includes(before.slice(-1) + after.charAt(0))) {
    [before, after] = [before.slice(0, -1), after.slice(1)];
  }
  // Serilog's console has the level inside the time's bracket, and Ruby's logger the process.
  const rest = before === '[' ? `[${after.trimStart()}` : before && `${before.trimEnd()} ${after.trimStart()}`;
  const text = rest || after;
  const level = (at > 1 && line.startsWith(', [', 1) ? levelOfWord(line.charAt(0)) : undefined) ?? findLevel(text);
  return { format: 'text', stamp, level, body: () => bodyOf(text, HEADERS) };
}
