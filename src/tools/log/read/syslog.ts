import { type Field, fieldsOf, type Head, type Layout } from './head';
import { levelOfWord, SYSLOG_LEVELS } from './levels';
import { stampAt } from './stamps';
import { findLevel } from './text';

/** RFC 5424 section 6.2.1, by the names of syslog.conf. */
const FACILITIES = `kern user mail daemon auth syslog lpr news uucp cron authpriv ftp ntp audit alert clock
  local0 local1 local2 local3 local4 local5 local6 local7`.split(/\s+/);
const SEVERITIES = 'emerg alert crit err warning notice info debug'.split(' ');

const PRIORITY = /^<(\d\d?|1[0-8]\d|19[01])>/;
const VALUE = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"`;
const ELEMENT = String.raw`\[([^\s\]="]+)((?: [^\s\]="]+=${VALUE})*)\]`;
/** RFC 5424 section 6. */
const MODERN = new RegExp(String.raw`^1 (\S+) (\S+) (\S+) (\S+) (\S+) (-|(?:${ELEMENT})+)(?: \ufeff?|$)`);
/** RFC 3164 section 4.1, after the time. A local socket's message has no host, and BusyBox adds the priority in words. */
const TRADITIONAL =
  /^ (?:([\w.:%/-]*\w) )?(?:([a-z]+\d?)\.(emerg|alert|crit|err|warn|notice|info|debug) )?(?:([^\s[\]:]+(?: [^\s[\]:]+){0,3}(?=\[\d)|[^\s[\]:]+)(?:\[([^\]\s]+)\])?:(?: |$))?/;

function priorityFields(priority: number | undefined) {
  return priority === undefined ? {} : { facility: FACILITIES[priority >> 3], severity: SEVERITIES[priority & 7] };
}

/** Each element is an object. A parameter that is repeated, as section 6.3.3 allows, is a list. */
function structuredData(text: string): Field[] {
  return Array.from(text.matchAll(new RegExp(ELEMENT, 'g')), ([, id = '', parameters = '']) => {
    const values = new Map<string, string[]>();
    for (const [, name = '', value = ''] of parameters.matchAll(new RegExp(` ([^=]+)=${VALUE}`, 'g'))) {
      values.set(name, [...(values.get(name) ?? []), value.replace(/\\(["\\\]])/g, '$1')]);
    }
    const members = [...values].map(
      ([name, list]) => `${JSON.stringify(name)}:${JSON.stringify(list.length > 1 ? list : list[0])}`,
    );
    return [id, `{${members.join(',')}}`];
  });
}

function readModern(line: string, priority: number): Head | undefined {
  const [header, time = '', host, app, pid, messageId, data = ''] = MODERN.exec(line) ?? [];
  const stamp = stampAt(time, 0, 'iso');
  if (header === undefined || (stamp?.text ?? '-') !== time) return undefined;
  return {
    format: 'syslog',
    stamp,
    level: SYSLOG_LEVELS[priority & 7],
    body: () => ({
      message: line.slice(header.length),
      fields: [...fieldsOf({ host, app, pid, messageId, ...priorityFields(priority) }), ...structuredData(data)],
    }),
  };
}

export function readSyslog(whole: string, layout: Layout): Head | undefined {
  const marked = whole.startsWith('<') ? PRIORITY.exec(whole) : null;
  const priority = marked ? Number(marked[1]) : undefined;
  const line = marked ? whole.slice(marked[0].length) : whole;
  if (priority !== undefined && line.startsWith('1 ')) return readModern(line, priority);

  if (!marked && layout.format !== 'syslog' && !line.includes(']:')) return undefined;
  const isIso = line[10] === 'T';
  const stamp = stampAt(line, 0, isIso ? 'iso' : 'monthFirst');
  if (!stamp) return undefined;
  const rest = line.slice(stamp.text.length);
  const [header, host = '', facility, severity, app, pid] = TRADITIONAL.exec(rest) ?? [];
  // Many programs start a line with a time and a word. Only a tag with a process id tells that it is syslog.
  const isCertain = marked !== null || layout.format === 'syslog' || (pid !== undefined && host !== '');
  if (header === undefined || !isCertain || levelOfWord(host) || (!host && levelOfWord(app ?? ''))) return undefined;

  const message = rest.slice(header.length);
  return {
    format: 'syslog',
    stamp,
    level:
      priority === undefined ? (severity ? levelOfWord(severity) : findLevel(message)) : SYSLOG_LEVELS[priority & 7],
    body: () => ({ message, fields: fieldsOf({ host, app, pid, facility, severity, ...priorityFields(priority) }) }),
  };
}
