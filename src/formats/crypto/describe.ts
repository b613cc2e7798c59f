// What a person wants to know of certificates and keys. Nothing secret in a private key is ever in a description.
import { sha1 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { OperationError } from '~/engine/errors';
import { encodeBase64 } from '../base64/base64';
import { relativeTime } from '../date/relative';
import { encodeHex } from '../hex/hex';
import { readSequence } from './der';
import { holdSameKey, type Item } from './finder/item';
import type { DerKey } from './keys/der-key';
import { verifySignature } from './keys/signature';
import { type SshCertificate, verifySshCertificate } from './ssh/certificate';
import { sshFingerprintsOf } from './ssh/public-key';
import { readAlgorithm } from './x509/algorithm';
import { describeExtensions, type Extensions } from './x509/extensions';
import { type Fields, readFields, type Revocation } from './x509/fields';

export interface Description extends Partial<Extensions> {
  type: Item['type'];
  /** An alias, a comment or a `kid`. */
  name?: string;
  /** The field that it was found in. */
  source?: string;
  subject?: string;
  issuer?: string;
  serialNumber?: string;
  /** For a revocation list, this update and the next. */
  notBefore?: string;
  notAfter?: string;
  validity?: { status: 'current' | 'expired' | 'not yet valid'; description: string };
  key?: Pick<DerKey, 'algorithm' | 'bits' | 'curve'>;
  isEncrypted?: boolean;
  /** `signer` is a place in the list, from 0. A verified signature says nothing of trust or revocation. */
  signature?: { algorithm: string; status: 'verified' | 'invalid' | 'unchecked'; signer?: number };
  /** For a key or a request: the place of the certificate that holds the same key. */
  certificate?: number;
  /** For a certificate: its entry in a revocation list of its issuer, and that list's place. */
  revocation?: Revocation & { list: number };
  listNumber?: string;
  revokedCount?: number;
  revoked?: Revocation[];
  ssh?: { type: string; fingerprint: string; md5: string; hosts?: string; options?: string };
  sshCertificate?: Pick<SshCertificate, 'role' | 'keyId' | 'principals' | 'criticalOptions' | 'extensions'>;
  fingerprints?: { sha256: string; sha1: string; publicKeySha256?: string };
}

type Entry = Item & Fields;
type Warn = (message: string) => void;

/** Certificates may share a name, as a renewed root does, but trying every one would take quadratic time. */
const MOST_SIGNERS_TRIED = 4;
/** The end of the year 9999. SSH writes "forever" as the largest number there is. */
const LAST_SECOND = 253_402_300_799n;

const statusOf = (isRight: boolean | undefined) => (isRight ? 'verified' : isRight === false ? 'invalid' : 'unchecked');

function describePeriod(start: number | undefined, end: number | undefined, now: number): Partial<Description> {
  const [notBefore, notAfter] = [start, end].map((time) => (time === undefined ? time : new Date(time).toISOString()));
  function validity(): Description['validity'] {
    if (end !== undefined && now > end) return { status: 'expired', description: `Expired ${relativeTime(end, now)}` };
    if (start !== undefined && now < start) {
      return { status: 'not yet valid', description: `Becomes valid ${relativeTime(start, now)}` };
    }
    return {
      status: 'current',
      description: end === undefined ? 'Never expires' : `Expires ${relativeTime(end, now)}`,
    };
  }
  return { notBefore, notAfter, validity: validity() };
}

async function checkSignature(entry: Entry, entries: Entry[]): Promise<Description['signature']> {
  const [signed, identifier, bits] = readSequence(entry.der);
  const { name: algorithm, scheme } = readAlgorithm(identifier);
  const isIssuer = ({ type, subject }: Entry) => type === 'certificate' && subject === entry.issuer;
  const signers = entry.type === 'request' ? [entry] : [...new Set([entry, ...entries])].filter(isIssuer);

  let outcome: Description['signature'] = { algorithm, status: 'unchecked' };
  for (const signer of signers.slice(0, MOST_SIGNERS_TRIED)) {
    const { key } = signer;
    const isRight =
      scheme && key && signed && bits && (await verifySignature(signed.whole, bits.body.subarray(1), key, scheme));
    outcome = { algorithm, status: statusOf(isRight), signer: entries.indexOf(signer) };
    if (isRight !== false) return outcome;
  }
  // The signer may be among those that were not tried.
  return signers.length > MOST_SIGNERS_TRIED ? { algorithm, status: 'unchecked' } : outcome;
}

async function describeSshCertificate(certificate: SshCertificate, now: number): Promise<Partial<Description>> {
  const { role, keyId, principals, criticalOptions, extensions, validAfter, validBefore } = certificate;
  const toTime = (seconds: bigint) => Number(seconds > LAST_SECOND ? LAST_SECOND : seconds) * 1000;
  const [start, end] = [toTime(validAfter) || undefined, validBefore > LAST_SECOND ? undefined : toTime(validBefore)];
  return {
    issuer: sshFingerprintsOf(certificate.authority).sha256,
    serialNumber: String(certificate.serial),
    ...describePeriod(start, end, now === end ? now + 1 : now),
    sshCertificate: { role, keyId, principals, criticalOptions, extensions },
    signature: { algorithm: certificate.algorithm, status: statusOf(await verifySshCertificate(certificate)) },
  };
}

function describeSsh({ key, hosts, options }: NonNullable<Item['ssh']>): Description['ssh'] {
  const { sha256: fingerprint, md5 } = sshFingerprintsOf(key);
  return { type: key.type, fingerprint, md5, hosts, options };
}

function fingerprintsOf({ type, der, info, ssh }: Item): Description['fingerprints'] {
  // Beside SSH's own fingerprint, one of other bytes would only mislead.
  if (ssh || type === 'private key' || type === 'secret key') return undefined;
  const spell = (digest: Uint8Array) =>
    encodeHex(digest)
      .toUpperCase()
      .replace(/..(?!$)/g, '$&:');
  return {
    sha256: spell(sha256(der)),
    sha1: spell(sha1(der)),
    publicKeySha256: info && encodeBase64(sha256(info.der)),
  };
}

export function describeKey({ type, der, info, key }: Item): Description['key'] {
  if (type === 'secret key') return { algorithm: 'Secret', bits: der.length * 8 };
  // A curve that was spelled out has no name until the key is opened.
  const named = key?.curve?.ecdsa && { bits: key.curve.ecdsa.Point.Fp.BITS, curve: key.curve.name };
  return info && { algorithm: info.algorithm, bits: info.bits, curve: info.curve, ...named };
}

function findCertificate(entry: Entry, entries: Entry[]): number | undefined {
  if (entry.type.endsWith('certificate')) return undefined;
  const index = entries.findIndex((other) => other.type.endsWith('certificate') && holdSameKey(entry, other));
  return index === -1 ? undefined : index;
}

function findRevocation({ issuer, serialNumber }: Entry, entries: Entry[]): Description['revocation'] {
  for (const [list, other] of entries.entries()) {
    if (other.issuer !== issuer) continue;
    const found = other.revoked?.find((revoked) => revoked.serialNumber === serialNumber);
    if (found && found.reason !== 'Remove from CRL') return { ...found, list };
  }
  return undefined;
}

async function describe(entry: Entry, entries: Entry[], now: number, warn: Warn): Promise<Description> {
  const { type, name, source, subject, issuer, serialNumber, start, end, der, ssh } = entry;
  const signature = subject === undefined && issuer === undefined ? undefined : await checkSignature(entry, entries);
  const key = describeKey(entry);

  const item = `Item ${entries.indexOf(entry) + 1}`;
  if (key?.algorithm.startsWith('RSA') && key.bits && key.bits < 2048) {
    warn(`${item} has a weak RSA key, of ${key.bits} bits.`);
  }
  if (/MD5|SHA-1/.test(signature?.algorithm ?? '') && entries[signature?.signer ?? -1] !== entry) {
    warn(`${item} is signed by ${signature?.algorithm}, which browsers no longer accept.`);
  }

  return {
    ...{ type, name, source, subject, issuer, serialNumber },
    ...(start !== undefined && describePeriod(start, end, now)),
    ...(subject !== undefined && describeExtensions(der, warn)),
    key,
    isEncrypted: entry.isEncrypted || undefined,
    signature,
    certificate: findCertificate(entry, entries),
    revocation: type === 'certificate' ? findRevocation(entry, entries) : undefined,
    listNumber: entry.listNumber,
    revokedCount: entry.revoked?.length,
    revoked: entry.revoked,
    ssh: ssh && describeSsh(ssh),
    ...(ssh?.certificate && (await describeSshCertificate(ssh.certificate, now))),
    fingerprints: fingerprintsOf(entry),
  };
}

/** Signatures are checked, and keys matched, among the items themselves. `now` is in milliseconds. */
export async function describeItems(items: readonly Item[], now: number, warn: Warn): Promise<Description[]> {
  const entries = items.map((item, index) => {
    const fields = readFields(item);
    if (fields) return { ...item, ...fields };
    throw new OperationError(`Item ${index + 1}, a ${item.type}, is damaged: its fields are not those of X.509.`);
  });
  const descriptions: Description[] = [];
  for (const entry of entries) descriptions.push(await describe(entry, entries, now, warn));
  return descriptions;
}
