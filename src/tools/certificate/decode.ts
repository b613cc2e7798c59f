import { type Bytes, concatBytes, toSource } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { encodeBase64 } from '~/formats/base64/base64';
import { equalBytes } from '~/formats/crypto/compare';
import { readObjectId, readSequence } from '~/formats/crypto/der';
import { type DerKey, readDerKey } from '~/formats/crypto/der-key';
import { explainMissingWebCrypto, hasWebCrypto } from '~/formats/crypto/web-crypto';
import { readNow } from '~/formats/date/now';
import { relativeTime } from '~/formats/date/relative';
import { digestAll } from '~/formats/digest/digest';
import { encodeHex } from '~/formats/hex/hex';
import { describeExtensions, type Extensions } from './extensions';
import { type Item, unpackItems } from './unpack';
import { Pkcs10CertificateRequest, X509Certificate } from './x509';

export interface Description extends Partial<Extensions> {
  type: Item['type'];
  subject?: string;
  issuer?: string;
  serialNumber?: string;
  notBefore?: string;
  notAfter?: string;
  validity?: { status: 'current' | 'expired' | 'not yet valid'; description: string };
  key: Pick<DerKey, 'algorithm' | 'bits' | 'curve'>;
  /** `signer` is a place in the list, from 0. A verified signature says nothing of trust or revocation. */
  signature?: { algorithm: string; status: 'verified' | 'invalid' | 'unchecked'; signer?: number };
  /** For a key or a request: the place of the certificate that holds the same key. */
  certificate?: number;
  fingerprints?: { sha256: string; sha1: string; publicKeySha256?: string };
}

interface Entry extends Item {
  key: DerKey;
  parsed?: X509Certificate | Pkcs10CertificateRequest;
}

/** Each with whether WebCrypto can check it. */
const SIGNATURE_ALGORITHMS = new Map<string, [name: string, isCheckable: boolean]>([
  ['1.2.840.113549.1.1.4', ['RSA with MD5', false]],
  ['1.2.840.113549.1.1.5', ['RSA with SHA-1', true]],
  ['1.2.840.113549.1.1.10', ['RSA-PSS', true]],
  ['1.2.840.113549.1.1.11', ['RSA with SHA-256', true]],
  ['1.2.840.113549.1.1.12', ['RSA with SHA-384', true]],
  ['1.2.840.113549.1.1.13', ['RSA with SHA-512', true]],
  ['1.2.840.10045.4.1', ['ECDSA with SHA-1', true]],
  ['1.2.840.10045.4.3.2', ['ECDSA with SHA-256', true]],
  ['1.2.840.10045.4.3.3', ['ECDSA with SHA-384', true]],
  ['1.2.840.10045.4.3.4', ['ECDSA with SHA-512', true]],
  ['1.3.101.112', ['Ed25519', true]],
  ['1.3.101.113', ['Ed448', false]],
]);

/** Certificates may share a name, as a renewed root does, but trying every one would take quadratic time. */
const MOST_SIGNERS_TRIED = 4;

function parse(item: Item, index: number): Entry {
  try {
    const key = readDerKey(item.der);
    if (key && item.type.endsWith('key')) return { ...item, key };
    const parsed = item.type === 'request' ? new Pkcs10CertificateRequest(item.der) : new X509Certificate(item.der);
    // The library reads fields on first use, so a damaged one is met here.
    const fields =
      'issuer' in parsed ? [parsed.issuer, parsed.notBefore.toISOString(), parsed.notAfter.toISOString()] : [];
    if (key && [parsed.subject, ...fields].every((field) => typeof field === 'string')) return { ...item, key, parsed };
  } catch {
    // Reported below: the library's own message speaks of its schemas.
  }
  throw new OperationError(`Item ${index + 1}, a ${item.type}, is damaged: its fields are not those of X.509.`);
}

function describeValidity({ notBefore, notAfter }: X509Certificate, now: number): Description['validity'] {
  const [start, end] = [notBefore.getTime(), notAfter.getTime()];
  if (now > end) return { status: 'expired', description: `Expired ${relativeTime(end, now)}` };
  if (now < start) return { status: 'not yet valid', description: `Becomes valid ${relativeTime(start, now)}` };
  return { status: 'current', description: `Expires ${relativeTime(end, now)}` };
}

async function checkSignature(entry: Entry, entries: Entry[]): Promise<Description['signature']> {
  const { parsed, der } = entry;
  const id = readObjectId(readSequence(readSequence(der)[1]?.whole)[0]) ?? 'Unknown';
  const [algorithm, isCheckable] = SIGNATURE_ALGORITHMS.get(id) ?? [id, false];
  const signers =
    parsed instanceof X509Certificate
      ? [...new Set([entry, ...entries])].filter(
          (other) => other.type === 'certificate' && other.parsed?.subject === parsed.issuer,
        )
      : [entry];

  let outcome: Description['signature'] = { algorithm, status: 'unchecked' };
  for (const signer of signers.slice(0, MOST_SIGNERS_TRIED)) {
    const isUsable = ['RSA', 'Ed25519'].includes(signer.key.algorithm) || signer.key.curve?.startsWith('P-');
    const place = entries.indexOf(signer);
    if (!(isCheckable && isUsable && hasWebCrypto())) return { algorithm, status: 'unchecked', signer: place };

    const verifying =
      parsed instanceof X509Certificate
        ? parsed.verify({ publicKey: signer.key.der, signatureOnly: true })
        : parsed?.verify();
    if (await verifying?.catch(() => false)) return { algorithm, status: 'verified', signer: place };
    outcome = { algorithm, status: 'invalid', signer: place };
  }
  return outcome;
}

async function fingerprintsOf({ der, key }: Entry): Promise<Description['fingerprints']> {
  const digests = await digestAll(toSource(der), ['sha256', 'sha1']);
  const [sha256 = '', sha1 = ''] = digests.map((digest) =>
    encodeHex(digest)
      .toUpperCase()
      .replace(/..(?!$)/g, '$&:'),
  );
  return { sha256, sha1, publicKeySha256: encodeBase64(concatBytes(await digestAll(toSource(key.der), ['sha256']))) };
}

function findCertificate({ type, key: { publicPart } }: Entry, entries: Entry[]): number | undefined {
  if (type === 'certificate' || !publicPart) return undefined;
  const index = entries.findIndex(
    (other) => other.type === 'certificate' && other.key.publicPart && equalBytes(other.key.publicPart, publicPart),
  );
  return index === -1 ? undefined : index;
}

async function describe(entry: Entry, entries: Entry[], now: number, { warn }: Context): Promise<Description> {
  const { type, parsed, der } = entry;
  const { algorithm, bits, curve, isPrivate } = entry.key;
  const signature = parsed && (await checkSignature(entry, entries));

  const item = `Item ${entries.indexOf(entry) + 1}`;
  if (algorithm.startsWith('RSA') && bits && bits < 2048) warn(`${item} has a weak RSA key, of ${bits} bits.`);
  if (/MD5|SHA-1/.test(signature?.algorithm ?? '') && entries[signature?.signer ?? -1] !== entry) {
    warn(`${item} is signed by ${signature?.algorithm}, which browsers no longer accept.`);
  }

  return {
    type,
    subject: parsed?.subject,
    ...(parsed instanceof X509Certificate && {
      issuer: parsed.issuer,
      serialNumber: parsed.serialNumber.toUpperCase(),
      notBefore: parsed.notBefore.toISOString(),
      notAfter: parsed.notAfter.toISOString(),
      validity: describeValidity(parsed, now),
    }),
    ...(parsed && describeExtensions(der, warn)),
    key: { algorithm, bits, curve },
    signature,
    certificate: findCertificate(entry, entries),
    fingerprints: isPrivate ? undefined : await fingerprintsOf(entry),
  };
}

/** Nothing secret in a private key is ever in the result. */
export async function decodeAll(bytes: Bytes, at: string, context: Context): Promise<Description[]> {
  const now = await readNow(at, context.warn);
  const entries = unpackItems(bytes, context.warn).map(parse);
  const descriptions: Description[] = [];
  for (const entry of entries) descriptions.push(await describe(entry, entries, now, context));

  if (descriptions.some(({ signature }) => signature?.signer !== undefined)) {
    const obstacle = explainMissingWebCrypto('Checking signatures');
    if (obstacle) context.warn(obstacle);
  }
  return descriptions;
}
