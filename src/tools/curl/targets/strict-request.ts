// curl sends nearly anything. The clients of Go, Java and .NET check a request first, and stop at what is malformed.
import { encodeUtf8 } from '~/engine/bytes';
import { quote } from '~/engine/wording';
import { upperHexPair } from '~/formats/hex/hex';
import type { Warn } from '~/formats/shell/scanner';
import { showVariables, VARIABLE_MARK } from '~/formats/shell/variables';
import type { Piece } from '../body';
import type { Header } from '../headers';
import { decodeOrKeep, type Request, seconds } from '../request';

export interface Client {
  name: string;
  /** What it does not send as it stands in a path, and in a query. Both are global. */
  escapedInPath: RegExp;
  escapedInQuery: RegExp;
  proxySchemes: RegExp;
}

export interface Proxy {
  /** With its scheme and port, and without a login. */
  address: string;
  login?: [user: string, password: string];
}

export interface StrictRequest extends Request {
  proxy?: Proxy;
  /** In milliseconds. */
  timeLimit?: number;
  connectLimit?: number;
}

/** RFC 9110, section 5.6.2, with the marks of variables. */
const TOKEN = /^[\w!#$%&'*+.^`|~\ufdd0\ufdd1-]+$/;
const CONTROL = /[\0-\x08\n-\x1f\x7f]/;
const NOT_ASCII = /[^\0-\x7f\ufdd0\ufdd1]+/g;

const percentEncoded = (text: string) => Array.from(encodeUtf8(text), (byte) => `%${upperHexPair(byte)}`).join('');

/** RFC 3986, section 5.2.4, which curl applies and Go and Java do not. */
function withoutDotSegments(path: string): string {
  const kept: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '..' && kept.length > 1) kept.pop();
    else if (segment !== '.' && segment !== '..') kept.push(segment);
  }
  return kept.join('/') + (/\/\.\.?$/.test(path) ? '/' : '');
}

function strictUrl(pieces: Piece[], client: Client, warn: Warn): Piece[] {
  const marks = new Set<string>();

  function escaped(text: string, pattern: RegExp): string {
    return text.replace(NOT_ASCII, percentEncoded).replace(pattern, (mark) => {
      marks.add(mark);
      return percentEncoded(mark);
    });
  }

  let isInQuery = false;
  const url = pieces.map((piece, index) => {
    if (typeof piece !== 'string') return piece;
    if (isInQuery) return escaped(piece, client.escapedInQuery);
    const [origin = ''] = index === 0 ? (/^(?:[a-z]+:\/\/)?[^/?]*/i.exec(piece) ?? []) : [];
    const [, path = '', query = ''] = /^([^?]*)(.*)$/s.exec(piece.slice(origin.length)) ?? [];
    isInQuery = query !== '';
    if (/[<>{}\s]/.test(origin) || /:(?!\/\/)[^\d\]\ufdd0][^\]]*$/.test(origin))
      warn(`${quote(showVariables(origin))} is no host and port, so the code stops there.`);
    const isInternational = origin.search(NOT_ASCII) >= 0 && !VARIABLE_MARK.test(origin) && URL.canParse(origin);
    const start = isInternational ? new URL(origin).origin : origin;
    return start + escaped(withoutDotSegments(path), client.escapedInPath) + escaped(query, client.escapedInQuery);
  });
  if (marks.size > 0)
    warn(`${client.name} needs ${quote([...marks].join(''))} in a URL to be percent-encoded, so it was.`);
  return url;
}

function strictHeaders({ headers, isCompressed }: Request, client: Client, warn: Warn): Header[] {
  return headers.filter(([name, value]) => {
    const isMalformed = !TOKEN.test(name) || CONTROL.test(value);
    if (isMalformed) warn(`${client.name} refuses the header ${quote(showVariables(name))}, so it was left out.`);
    const isReplaced = isCompressed && /^accept-encoding$/i.test(name);
    if (isReplaced) warn(`Accept-Encoding was left to ${client.name}, so that it gets only what it can decompress.`);
    return !isMalformed && !isReplaced;
  });
}

function readProxy(written: string | undefined, client: Client, warn: Warn): Proxy | undefined {
  if (!written) return undefined;
  if (VARIABLE_MARK.test(written.charAt(0)) && !written.includes(':')) return { address: written };
  const [, scheme = 'http', user, password = '', host = ''] =
    /^(?:(\w+):\/\/)?(?:([^:@/]*)(?::([^@/]*))?@)?([^/]*)/.exec(written) ?? [];
  // These clients always let a SOCKS 5 proxy look the name up.
  const kind = scheme.toLowerCase().replace('socks5h', 'socks5');
  if (!client.proxySchemes.test(kind))
    return void warn(`${client.name} has no ${kind} proxies, so --proxy was left out.`);
  const port = /:[^\]]+$/.test(host) || kind === 'https' ? '' : ':1080';
  const address = `${kind}://${host}${port}`;
  return { address, login: user === undefined ? undefined : [decodeOrKeep(user), decodeOrKeep(password)] };
}

const milliseconds = (time: number | undefined) => time && Math.max(1, Math.round(time * 1000));

export function strictRequest(request: Request, client: Client, warn: Warn): StrictRequest {
  const { method, transport, followsRedirects } = request;
  if (!TOKEN.test(method)) warn(`${client.name} refuses the method ${quote(showVariables(method))}.`);
  const changesMethod = request.isMethodForced ? !/^(?:GET|HEAD)$/.test(method) : method === 'PUT';
  if (followsRedirects && changesMethod)
    warn(`curl keeps ${quote(showVariables(method))} through a 301 or 302 redirect. ${client.name} has its own rules.`);
  if (request.trustsRedirects) warn(`${client.name} has no setting for --location-trusted, so it acts as --location.`);
  if (/..:/.test(transport.get('cert') ?? '')) warn('The password in --cert is read as part of the file name.');
  return {
    ...request,
    url: strictUrl(request.url, client, warn),
    headers: strictHeaders(request, client, warn),
    proxy: readProxy(transport.get('proxy'), client, warn),
    timeLimit: milliseconds(request.timeout),
    connectLimit: milliseconds(seconds('connect-timeout', transport.get('connect-timeout'))),
  };
}
