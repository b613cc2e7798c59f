// A certificate's subject and alternative names, from the way people write them (RFC 5280, sections 4.1.2.6 and 4.2.1.6).
import ipaddr from 'ipaddr.js';
import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { SET, writeDer, writeIdentified, writeSequence } from '~/formats/crypto/der';

export interface Attribute {
  type: string;
  value: string;
}

export interface AlternativeName {
  text: string;
  der: Bytes;
}

const [UTF8, PRINTABLE, IA5] = [0x0c, 0x13, 0x16];
const NAME_TAGS = { email: 0x81, dns: 0x82, uri: 0x86, ip: 0x87 };
export const MOST_COMMON_NAME = 64;

const EMAIL = { id: '1.2.840.113549.1.9.1', tag: IA5, form: /^[!-~]+@[!-~]+$/, rule: 'an email address in ASCII' };
const ATTRIBUTES = new Map<string, { id: string; tag?: number; form?: RegExp; rule?: string }>([
  ['CN', { id: '2.5.4.3', form: /^.{1,64}$/su, rule: `at most ${MOST_COMMON_NAME} characters` }],
  ['C', { id: '2.5.4.6', tag: PRINTABLE, form: /^[A-Za-z]{2}$/, rule: 'the two letters of a country' }],
  ['ST', { id: '2.5.4.8' }],
  ['S', { id: '2.5.4.8' }],
  ['L', { id: '2.5.4.7' }],
  ['STREET', { id: '2.5.4.9' }],
  ['POSTALCODE', { id: '2.5.4.17' }],
  ['O', { id: '2.5.4.10' }],
  ['OU', { id: '2.5.4.11' }],
  ['TITLE', { id: '2.5.4.12' }],
  ['SN', { id: '2.5.4.4' }],
  ['GN', { id: '2.5.4.42' }],
  [
    'SERIALNUMBER',
    { id: '2.5.4.5', tag: PRINTABLE, form: /^[A-Za-z\d '()+,./:=?-]+$/, rule: 'plain letters and digits' },
  ],
  ['DC', { id: '0.9.2342.19200300.100.1.25', tag: IA5, form: /^[!-~]+$/, rule: 'in ASCII' }],
  ['UID', { id: '0.9.2342.19200300.100.1.1' }],
  ['E', EMAIL],
  ['EMAILADDRESS', EMAIL],
]);

const refuseSubject = (message: string) => new OperationError(message, { option: 'subject' });

/** In the order given. A separator counts only before the next "type=", so "O=Example, Inc." needs no escape. */
export function readSubject(spelled: string): Attribute[] {
  const text = spelled.trim();
  if (!text.includes('=')) return text ? [{ type: 'CN', value: text }] : [];
  const separator = text.startsWith('/') ? /(?<!\\)\/(?=[A-Za-z\d.]+=)/ : /(?<!\\)[,\n](?=\s*[A-Za-z\d.]+\s*=)/;
  return text
    .split(separator)
    .filter(Boolean)
    .map((pair) => {
      const [type = '', ...rest] = pair.split('=');
      const value = rest
        .join('=')
        .trim()
        .replace(/^"(.*)"$/s, '$1');
      return { type: type.trim().toUpperCase(), value: value.replace(/\\([,/+"\\=;<>#])/g, '$1') };
    });
}

export function writeSubject(attributes: readonly Attribute[]): Bytes {
  const parts = attributes.map(({ type, value }) => {
    const known = ATTRIBUTES.get(type);
    if (!known) throw refuseSubject(`A subject has no ${quote(type)}. Use ${[...ATTRIBUTES.keys()].join(', ')}.`);
    if (value === '') throw refuseSubject(`The subject's ${type} is empty.`);
    if (known.form?.test(value) === false) throw refuseSubject(`The subject's ${type} must be ${known.rule}.`);
    return writeDer(SET, writeIdentified(known.id, writeDer(known.tag ?? UTF8, encodeUtf8(value))));
  });
  return writeSequence(...parts);
}

/** In lower case and Punycode, or nothing if it is no host name. */
export function readHostName(text: string): string | undefined {
  const [, wildcard = '', host = ''] = /^(\*\.)?([\p{L}\p{M}\p{N}_.-]+?)\.?$/u.exec(text) ?? [];
  const ascii = URL.canParse(`http://${host}`) ? new URL(`http://${host}`).hostname : '';
  const isHost = /^([\w-]{1,63}\.)*[\w-]{1,63}$/.test(ascii) && ascii.length <= 253 && !/^[\d.]+$/.test(ascii);
  return isHost ? wildcard + ascii : undefined;
}

function readName(spelled: string): AlternativeName {
  const [, prefix, text = ''] = /^(?:(dns|ip|email|uri):)?(.*)$/is.exec(spelled) ?? [];
  const allows = (kind: string) => (prefix?.toLowerCase() ?? kind) === kind;
  const named = (tag: number, name: string) => ({ text: name, der: writeDer(tag, encodeUtf8(name)) });

  if (
    allows('ip') &&
    (ipaddr.IPv4.isValidFourPartDecimal(text) || (ipaddr.IPv6.isValid(text) && !text.includes('%')))
  ) {
    return { text, der: writeDer(NAME_TAGS.ip, Uint8Array.from(ipaddr.parse(text).toByteArray())) };
  }
  const host = readHostName(text);
  if (allows('dns') && host) return named(NAME_TAGS.dns, host);
  // Without its prefix, "localhost:8443" would pass for a URI.
  const uri = prefix ? /^[a-z][a-z\d+.-]*:[!-~]+$/i : /^(?!https?:)([a-z][a-z\d+.-]*:\/\/|urn:)[!-~]+$/i;
  if (allows('uri') && uri.test(text)) return named(NAME_TAGS.uri, text);
  if (allows('email') && EMAIL.form.test(text) && !text.includes(':')) return named(NAME_TAGS.email, text);
  throw new OperationError(
    `${quote(spelled)} is not a host name, an IP address or an email address. Leave out any scheme and port, or write "URI:" before a URI.`,
    { option: 'names' },
  );
}

export function readNames(text: string): AlternativeName[] {
  const words = text.replace(/\bIP Address:/g, 'IP:').split(/[\s,;]+/);
  return [...new Set(words)].filter(Boolean).map(readName);
}
