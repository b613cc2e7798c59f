import { decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';

interface Network {
  ssid: string;
  password: string;
  security: string;
  hidden: boolean;
}

type Contact = Record<
  'firstName' | 'lastName' | 'organization' | 'jobTitle' | 'phone' | 'email' | 'website' | 'address',
  string
>;

const MOST_SSID_BYTES = 32;
const LEAST_WPA_PASSWORD = 8;

export function urlText(typed: string, warn: Context['warn']): string {
  const address = typed.trim();
  // In `localhost:3000` the part before the colon is a host, and in `tel:5550142` it is a scheme.
  const hasScheme = /^[a-z][a-z\d+.-]*:/i.test(address) && !/^(localhost|[^:]*\.[^:]*):\d+([/?#]|$)/i.test(address);
  const whole = hasScheme ? address : `https://${address}`;
  if (/[\r\n]/.test(address) || !URL.canParse(whole) || /%/.test(new URL(whole).hostname)) {
    throw new OperationError(`${quote(address)} is not a web address. Write one such as https://example.com/menu.`);
  }
  if (!hasScheme) warn('The address has no scheme, so https:// was added.');
  return /^[!-~]+$/.test(whole) ? whole : new URL(whole).href;
}

/** ZXing's WIFI: format, which Android and iOS read. */
export function wifiText({ ssid, password, security, hidden }: Network, warn: Context['warn']): string {
  const field = (name: string, value: string) => `${name}:${value.replace(/[\\;,:"]/g, '\\$&')};`;
  const isOpen = security === 'nopass';

  if (encodeUtf8(ssid).length > MOST_SSID_BYTES)
    warn(`A network name holds at most ${MOST_SSID_BYTES} bytes, and this is longer.`);
  if (!isOpen && password === '') warn('There is no password. For an open network, set the security to none.');
  else if (security === 'WPA' && password.length < LEAST_WPA_PASSWORD) {
    warn(`A WPA password has at least ${LEAST_WPA_PASSWORD} characters, and this is shorter.`);
  }
  const key = isOpen || password === '' ? '' : field('P', password);
  return `WIFI:T:${security};${field('S', ssid)}${key}${hidden ? 'H:true;' : ''};`;
}

/** vCard 3.0 (RFC 2426). Lines are not folded, which some scanners would not undo. */
export function contactText(contact: Contact): string {
  const escape = (value: string) =>
    value
      .trim()
      .replace(/[\\;,]/g, '\\$&')
      .replace(/\r\n?|\n/g, '\\n');
  const oneLine = (value: string) => value.trim().replace(/[\r\n]+/g, ' ');
  const [first, last, organization] = [
    escape(contact.firstName),
    escape(contact.lastName),
    escape(contact.organization),
  ];
  const address = escape(contact.address);

  const name = `${first} ${last}`.trim() || organization;
  if (name === '') throw new OperationError('A contact needs a name or an organization.', { option: 'firstName' });

  const properties = {
    BEGIN: 'VCARD',
    VERSION: '3.0',
    N: `${last};${first};;;`,
    FN: name,
    ORG: organization,
    TITLE: escape(contact.jobTitle),
    TEL: oneLine(contact.phone),
    EMAIL: escape(contact.email),
    URL: oneLine(contact.website),
    ADR: address && `;;${address};;;;`,
    END: 'VCARD',
  };
  return Object.entries(properties)
    .flatMap(([property, value]) => (value ? [`${property}:${value}`] : []))
    .join('\r\n');
}

/** RFC 6068. */
export function emailText({ to, subject, body }: Record<'to' | 'subject' | 'body', string>): string {
  // The trip through UTF-8 mends half of a surrogate pair, on which `encodeURIComponent` throws.
  const encode = (value: string) => encodeURIComponent(decodeUtf8(encodeUtf8(value)));
  const recipients = to.split(/[\s,;]+/).filter(Boolean);
  const bad = recipients.length === 0 ? to : recipients.find((recipient) => !/^[^@]+@[^@]+$/.test(recipient));
  if (bad !== undefined) throw new OperationError(`${quote(bad)} is not an e-mail address.`, { option: 'to' });

  const query = Object.entries({ subject, body: body.replace(/\r\n?|\n/g, '\r\n') })
    .flatMap(([name, value]) => (value ? [`${name}=${encode(value)}`] : []))
    .join('&');
  return `mailto:${recipients.map((recipient) => encode(recipient).replace('%40', '@')).join(',')}${query && '?'}${query}`;
}
