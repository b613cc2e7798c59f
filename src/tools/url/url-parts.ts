// `URL` rewrites what it reads (case, default ports, dot segments, escapes), so the parts are cut out by RFC 3986.
import { decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { positionAt } from '~/engine/position';
import { findInvalidUtf8 } from '~/engine/utf8';
import { quote } from '~/engine/wording';
import { decodePercent } from './percent';

const MOST_URL_BYTES = 2_000_000;

const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;
const BARE_HOST = /^(?:localhost|[\p{L}\p{N}_-]+(?:\.[\p{L}\p{N}_-]+)+|\[[\da-f:.]+\])(?::\d+)?(?:[/?#]|$)/iu;
const BARE_QUERY = /^[^/?#:=]+=/;

export interface Parameter {
  key: string;
  value: string;
  /** As it is written in the URL. */
  written: string;
}

/** Every part as it is written. A part is undefined where even its delimiter is absent. */
export interface UrlParts {
  scheme?: string;
  /** Whether `//` is written. */
  hasSlashes: boolean;
  username?: string;
  password?: string;
  host: string;
  port?: string;
  path: string;
  /** False for a query string on its own. */
  hasQuestionMark: boolean;
  query: Parameter[];
  fragment?: string;
}

export type PartName = 'scheme' | 'username' | 'password' | 'host' | 'port' | 'path' | 'fragment';

type Warn = (message: string) => void;

function cut(text: string, at: number): [string, string | undefined] {
  return at === -1 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

function decodeComponent(written: string, warn: Warn): string {
  if (!/[%+]/.test(written)) return written;
  const bytes = decodePercent(encodeUtf8(written), { plusAsSpace: true, keepStray: true });
  if (findInvalidUtf8(bytes) === -1) return decodeUtf8(bytes);
  warn(`${quote(written)} does not decode to UTF-8 text, so it is shown as written.`);
  return written;
}

function readParameter(written: string, warn: Warn): Parameter {
  const [key, value = ''] = cut(written, written.indexOf('='));
  return { key: decodeComponent(key, warn), value: decodeComponent(value, warn), written };
}

export function parseUrl(text: string, warn: Warn): UrlParts {
  checkSize(text.length, MOST_URL_BYTES, 'The URL');
  const url = text.trim();
  const refuse = (message: string, index: number) =>
    new OperationError(message, positionAt(text, text.indexOf(url) + index));
  const lineBreak = url.search(/[\r\n]/);
  if (lineBreak !== -1)
    throw refuse('A URL is one line. Remove the line break, or parse one URL at a time.', lineBreak);

  const assumed = BARE_HOST.test(url) ? '//' : BARE_QUERY.test(url) ? '?' : '';
  const [, scheme, authority, path = '', query, fragment] = PARTS.exec(assumed + url) ?? [];
  if (scheme === undefined && assumed === '' && !/^[./?#]/.test(url)) {
    throw refuse('This is not a URL. Start with a scheme such as https://, a host name, or a path from /.', 0);
  }
  if (assumed === '//') warn('There is no scheme, so the start was read as a host name.');

  const at = authority?.lastIndexOf('@') ?? -1;
  const user = at === -1 ? undefined : authority?.slice(0, at);
  const [username, password] = user === undefined ? [] : cut(user, user.indexOf(':'));
  const address = authority?.slice(at + 1) ?? '';
  const [host, port] = cut(
    address,
    address.lastIndexOf(':') > address.lastIndexOf(']') ? address.lastIndexOf(':') : -1,
  );

  const start = url.indexOf(authority ?? '', (scheme?.length ?? -1) + 1) + at + 1;
  if (/\s/.test(host) || host.startsWith('[') !== host.endsWith(']')) {
    throw refuse(`${quote(host)} is not a host name or an IP address.`, start);
  }
  if (port && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw refuse(`The port must be a number up to 65535, not ${quote(port)}.`, start + host.length + 1);
  }
  if (authority?.includes('\\')) warn('Browsers read \\ as /, so they would go to another host than the one shown.');

  return {
    scheme,
    hasSlashes: authority !== undefined && assumed === '',
    username,
    password,
    host,
    port,
    path,
    hasQuestionMark: query !== undefined && assumed !== '?',
    query: query ? query.split('&').map((written) => readParameter(written, warn)) : [],
    fragment,
  };
}

export function buildUrl(parts: UrlParts): string {
  const { scheme, username, password, host, port, path, query, fragment } = parts;
  const after = (delimiter: string, part: string | undefined) => (part === undefined ? '' : delimiter + part);
  const user = username === undefined && password === undefined ? '' : `${username ?? ''}${after(':', password)}@`;
  const authority = user + host + after(':', port);
  const slashes = parts.hasSlashes || (scheme && authority) ? '//' : '';
  const rooted = (slashes || authority) && /^[^/]/.test(path) ? `/${path}` : path;
  const start = `${scheme ? `${scheme}:` : ''}${slashes}${authority}${rooted}`;
  const mark = parts.hasQuestionMark || (start && query.length > 0) ? '?' : '';
  return start + mark + query.map(({ written }) => written).join('&') + after('#', fragment);
}

/** What would end each part early. */
const DELIMITERS: Record<PartName, RegExp> = {
  scheme: /[:/?#\s]/g,
  username: /[:@/?#\s]/g,
  password: /[@/?#\s]/g,
  host: /[@/?#]/g,
  port: /[@/?#]/g,
  path: /[?#\s]/g,
  fragment: /\s/g,
};

export function withPart(parts: UrlParts, name: PartName, typed: string): UrlParts {
  const written = typed.replace(DELIMITERS[name], (character) => encodeURIComponent(character));
  return { ...parts, [name]: written || (name === 'host' || name === 'path' ? '' : undefined) };
}

/** The side that did not change keeps its spelling. */
export function editParameter(parameter: Parameter, side: 'key' | 'value', typed: string): Parameter {
  const [key, value] = cut(parameter.written, parameter.written.indexOf('='));
  const encoded = encodeURIComponent(decodeUtf8(encodeUtf8(typed)));
  const written = side === 'value' ? `${key}=${encoded}` : value === undefined ? encoded : `${encoded}=${value}`;
  return { ...parameter, [side]: typed, written };
}

export function partsToJson({ scheme, username, password, host, port, path, query, fragment }: UrlParts): string {
  const pairs = query.filter(({ written }) => written !== '').map(({ key, value }) => [key, value]);
  const described = { scheme: scheme ?? '', username, password, host, port: port ? Number(port) : null, path };
  return JSON.stringify({ ...described, query: pairs, fragment: fragment ?? '' }, null, 2);
}

export function describeUrl(text: string, warn: Warn): string {
  return partsToJson(parseUrl(text, warn));
}
