import { fieldsOf, type Head } from './head';
import { levelOfStatus } from './levels';
import { stampAt } from './stamps';

const QUOTED = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"`;

/** The common log format, after a virtual host or a list of proxies if there is one. */
const COMMON = new RegExp(
  String.raw`^(?:([^\s,]+) )??((?:[^\s,]+, )*\S+) (\S+) (\S+) \[(\d\d?/\w{3}/\d{4}[^\]]{9,30})\] ${QUOTED} (\d{3}|-)(?: (\d+|-))?(?= |$)`,
);
/** What the combined format adds, and whatever a server's own format adds to that. */
const COMBINED = new RegExp(String.raw`^(?: ${QUOTED} ${QUOTED})? ?(.*)$`, 's');
const REQUEST = /^([A-Z-]+) ([^?]*?)(?:\?(.*?))?(?: ([A-Z]+\/[\d.]+))?$/s;

export function readAccess(line: string): Head | undefined {
  const match = line.includes('] "') ? COMMON.exec(line) : null;
  if (!match) return undefined;
  const [common, host, client, identity, user, time = '', request = '', status, bytes] = match;
  const stamp = stampAt(time, 0, 'dayFirst');
  if (stamp?.text !== time) return undefined;

  return {
    format: 'access',
    stamp,
    level: status === '-' ? undefined : levelOfStatus(Number(status)),
    body() {
      const [, method, path, query, protocol] = REQUEST.exec(request) ?? [];
      const [, referrer, userAgent, extra] = COMBINED.exec(line.slice(common.length)) ?? [];
      const groups = { status, method, path, query, protocol, bytes, client, host, identity, user };
      return { message: request, fields: fieldsOf({ ...groups, referrer, userAgent, extra }) };
    },
  };
}
