// The signed fields of a certificate or a revocation list (RFC 5280), or of a request (RFC 2986).
import type { Bytes } from '~/engine/bytes';
import { encodeHex } from '../../hex/hex';
import { CONTEXT, type DerElement, INTEGER, readDer, readIdentified, readSequence, SEQUENCE } from '../der';
import type { Item } from '../finder/item';
import { X509Certificate } from './library';
import { spellName } from './name';
import { isTime, readTime } from './time';

export interface Revocation {
  serialNumber: string;
  date: string;
  reason?: string;
}

export interface Fields {
  subject?: string;
  issuer?: string;
  serialNumber?: string;
  /** In milliseconds. For a revocation list, this update and the next. */
  start?: number;
  end?: number;
  listNumber?: string;
  revoked?: Revocation[];
}

const REASON_CODE = '2.5.29.21';
const LIST_NUMBER = '2.5.29.20';

/** By their codes (RFC 5280, section 5.3.1). */
const REASONS = [
  'Unspecified',
  'Key compromise',
  'CA compromise',
  'Affiliation changed',
  'Superseded',
  'Cessation of operation',
  'Certificate hold',
  undefined,
  'Remove from CRL',
  'Privilege withdrawn',
  'AA compromise',
];

function spellSerial(element: DerElement | undefined): string {
  if (element?.tag !== INTEGER) throw new RangeError('A serial number is missing.');
  return encodeHex(element.body)
    .replace(/^00(?=[89a-f])/, '')
    .toUpperCase();
}

function findExtension(extensions: Bytes | undefined, wanted: string): DerElement | undefined {
  const found = readSequence(extensions).map(readIdentified);
  const [, ...members] = found.find(([id]) => id === wanted) ?? [];
  return readDer(members.at(-1)?.body)[0];
}

function readRevocation({ body }: DerElement): Revocation {
  const [serial, date, extensions] = readDer(body);
  const code = findExtension(extensions?.whole, REASON_CODE)?.body[0];
  const reason = code === undefined ? undefined : (REASONS[code] ?? `Reason ${code}`);
  return { serialNumber: spellSerial(serial), date: new Date(readTime(date) ?? NaN).toISOString(), reason };
}

/** Read by hand: the library takes seconds over a list of some thousands. */
function readRevocationList(signed: DerElement[]): Fields {
  const [, issuer, ...rest] = signed.slice(signed[0]?.tag === INTEGER ? 1 : 0);
  const times = rest.filter(isTime).map(readTime);
  const list = rest.find(({ tag }) => tag === SEQUENCE);
  const entries = readDer(list?.body);
  if (times.includes(undefined) || (list?.body.length && !entries.length)) throw new RangeError('The list is damaged.');

  const number = findExtension(rest.find(({ tag }) => tag === CONTEXT)?.body, LIST_NUMBER);
  const listNumber = number && BigInt(`0x${spellSerial(number)}`).toString();
  return {
    issuer: spellName(issuer),
    start: times[0],
    end: times[1],
    listNumber,
    revoked: entries.map(readRevocation),
  };
}

function read({ type, der }: Item): Fields {
  const signed = readDer(readSequence(der)[0]?.body);
  if (type === 'revocation list') return readRevocationList(signed);
  if (type === 'request') return { subject: spellName(signed[1]) };
  if (type !== 'certificate') return {};

  const { notBefore, notAfter } = new X509Certificate(der);
  const [serial, , issuer, , subject] = signed.slice(signed[0]?.tag === CONTEXT ? 1 : 0);
  const [start, end] = [notBefore, notAfter].map((date) => Date.parse(date.toISOString()));
  return { subject: spellName(subject), issuer: spellName(issuer), serialNumber: spellSerial(serial), start, end };
}

/** Nothing if they are damaged: the library's own message speaks of its schemas. A key has no fields. */
export function readFields(item: Item): Fields | undefined {
  try {
    return read(item);
  } catch {
    return undefined;
  }
}
