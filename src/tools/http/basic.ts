// RFC 7617. No message here repeats any of the input, which is a secret.
import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { decodeBase64, encodeBase64 } from '~/formats/base64/base64';

const MOST_BYTES = 100_000;
const CONTROL = /[\0-\x1f\x7f]/;

export interface Credentials {
  user: string;
  /** Null where the header has no colon. */
  password: string | null;
}

function toLatin1(text: string): Bytes {
  if (/[^\0-\xff]/.test(text)) {
    throw new OperationError('The user or password holds a character that Latin-1 lacks.', {
      option: 'charset',
      fixes: [{ label: 'Use UTF-8', config: { charset: 'utf-8' } }],
    });
  }
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** The header's value. One line ending after the input, as `echo` adds, is no part of the password. */
export function encodeBasic(
  input: string,
  options: { user: string; charset: 'utf-8' | 'iso-8859-1' },
  warn: Context['warn'],
) {
  checkSize(input.length + options.user.length, MOST_BYTES);
  if (options.user.includes(':')) {
    throw new OperationError('A user name cannot hold ":", since the server takes the first one for its end.', {
      option: 'user',
    });
  }
  const pair = (options.user === '' ? '' : `${options.user}:`) + input.replace(/\r?\n$/, '');
  if (!pair.includes(':')) {
    throw new OperationError(
      'There is no user. Give one, or write user:password. For a token with no user, write :token.',
    );
  }
  if (CONTROL.test(pair))
    throw new OperationError('The user and password cannot hold a line break or another control character.');
  if (!pair.isWellFormed()) throw new OperationError('The user or password holds half of a surrogate pair.');
  if (/^ | $|^[^:]*( :|: )/.test(pair)) warn('The user or password starts or ends with a space, which was kept.');
  if (pair !== pair.normalize())
    warn('The text is not in Unicode form NFC, which a server may expect. It was kept as it is.');

  const bytes = options.charset === 'utf-8' ? encodeUtf8(pair) : toLatin1(pair);
  return { user: pair.slice(0, pair.indexOf(':')), value: `Basic ${encodeBase64(bytes)}` };
}

/** Takes the token alone, with its scheme, or in a header among others, a cURL command or JSON. */
function findToken(header: string): string {
  const [, scheme, token] =
    /authorization["']?\s*[:=]\s*["']?([a-z][\w-]*) +([^\s"',]+)/i.exec(header) ??
    /^\s*["']?([a-z][\w-]*)\s+([^"']+)/i.exec(header) ??
    [];
  const named = /authorization["']?\s*[:=]\s*["']?basic +([^\s"',]+)(?:\r?\n([\w+/]+={0,2})\s*$)?/i.exec(header);
  if (named) return `${named[1]}${named[2] ?? ''}`;
  if (scheme?.toLowerCase() === 'basic' && token) return token;
  if (scheme && /^(bearer|digest|negotiate|ntlm|token|oauth|aws4-hmac-sha256)$/i.test(scheme)) {
    throw new OperationError(`This header has the scheme ${scheme}, not Basic.`);
  }
  if (/^\s*((proxy-)?authorization:\s*)?(basic)?\s*$/i.test(header))
    throw new OperationError('The header holds no credentials.');
  return header;
}

function readText(bytes: Bytes, warn: Context['warn']): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    warn('The credentials are not UTF-8, so they were read as Latin-1.');
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  }
}

export function decodeBasic(header: string, warn: Context['warn']): Credentials {
  checkSize(header.length, MOST_BYTES);
  if (/basic\s+realm\s*=/i.test(header))
    throw new OperationError("This is a server's challenge, which holds no credentials.");
  const token = findToken(header).replace(/\s/g, '').replace(/%3D/gi, '=');
  if (!/^[\w+/-]+={0,2}$/.test(token) || token.replace(/=/g, '').length % 4 === 1) {
    throw new OperationError('The credentials are not Base64. Give a header such as "Authorization: Basic dTpw".');
  }
  if (token.length % 4 !== 0) warn('The Base64 lacks its padding, so it may have been cut short.');

  const pair = readText(decodeBase64(token), warn);
  if (CONTROL.test(pair.replace(/\r?\n$/, '')))
    throw new OperationError('The Base64 holds binary data, not a user and password.');
  if (pair.endsWith('\n'))
    warn('The password ends with a line break, as "echo" without -n adds. A server will likely refuse it.');
  const colon = pair.indexOf(':');
  if (colon !== -1) return { user: pair.slice(0, colon), password: pair.slice(colon + 1) };
  warn('There is no ":" between a user and a password, which most servers refuse.');
  return { user: pair, password: null };
}

export function holdsCredentials(header: string): boolean {
  try {
    return decodeBasic(header, () => undefined).password !== null;
  } catch {
    return false;
  }
}

export function writeCredentials({ user, password }: Credentials, format: 'text' | 'json'): string {
  if (format === 'json') return JSON.stringify({ user, password }, null, 2);
  return password === null ? user : `${user}:${password}`;
}
