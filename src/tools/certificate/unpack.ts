import type { Bytes } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Detection, Sample } from '~/engine/operation';
import { positionAt } from '~/engine/position';
import { formatCount } from '~/engine/wording';
import { decodeBase64 } from '~/formats/base64/base64';
import {
  BIT_STRING,
  INTEGER,
  readDer,
  readObjectId,
  readSequence,
  SEQUENCE,
  startsWithTags,
} from '~/formats/crypto/der';
import { readDerKey } from '~/formats/crypto/der-key';
import { PEM_START, readPem } from '~/formats/crypto/pem';
import { decodeHex } from '~/formats/hex/hex';

export interface Item {
  type: 'certificate' | 'request' | 'public key' | 'private key';
  der: Bytes;
}

const MOST_BYTES = 5_000_000;
const MOST_ITEMS = 1000;
const SIGNED_DATA = '1.2.840.113549.1.7.2';
const PKCS7_DATA = '1.2.840.113549.1.7.1';
const CERTIFICATE_SET = 0xa0;

/** Told by shape, since labels vary: "X509 CERTIFICATE", "NEW CERTIFICATE REQUEST". */
function itemOf(der: Bytes): Item[] {
  const key = readDerKey(der);
  if (!key) return [];
  const members = readSequence(der);
  if (!startsWithTags(members, SEQUENCE, SEQUENCE, BIT_STRING)) {
    return [{ type: key.isPrivate ? 'private key' : 'public key', der }];
  }
  // A request signs at most four fields (RFC 2986, section 4.1), and a certificate at least six.
  return [{ type: readDer(members[0]?.body).length <= 4 ? 'request' : 'certificate', der }];
}

function itemsOf(der: Bytes): Item[] {
  const [contentType, content] = readSequence(der);
  if (readObjectId(contentType) !== SIGNED_DATA) return itemOf(der);
  const certificates = readSequence(content?.body).find(({ tag }) => tag === CERTIFICATE_SET);
  return readDer(certificates?.body).flatMap(({ whole }) => itemOf(whole));
}

function fromPem(text: string, warn: (message: string) => void): Item[] {
  const groups: Item[][] = [];
  const skipped = new Set<string>();
  for (const { label, offset, der } of readPem(text)) {
    // `openssl ecparam -genkey` writes the curve's name ahead of the key, which names it again.
    if (label === 'EC PARAMETERS') continue;
    // OpenSSL's "TRUSTED CERTIFICATE" has its own settings after the certificate.
    const items = der ? readDer(der).flatMap(({ whole }) => itemsOf(whole)) : [];
    groups.push(items);
    if (items.length > 0) continue;

    if (der && /CERTIFICATE|^(RSA |EC )?(PUBLIC|PRIVATE) KEY/.test(label)) {
      throw new OperationError(`This ${label} block is cut or altered. Copy it again.`, positionAt(text, offset));
    }
    skipped.add(
      der ? `A block of type ${label} cannot be read here.` : 'A private key is encrypted, so it was not read.',
    );
  }

  const items = groups.flat();
  if (items.length === 0 && skipped.size > 0) throw new OperationError([...skipped].slice(0, 3).join(' '));
  skipped.forEach((message) => warn(message));
  return items;
}

/** Base64 or hex with no BEGIN line: an `x5c` entry, SAML metadata, or a whole PEM file in a Kubernetes secret. */
function decodeBare(text: string): Bytes | undefined {
  try {
    return /^[\da-f\s:]+$/i.test(text) ? decodeHex(text) : decodeBase64(text);
  } catch {
    return undefined;
  }
}

function findItems(bytes: Bytes, warn: (message: string) => void, isDecoded = false): Item[] {
  const items = bytes[0] === SEQUENCE ? readDer(bytes).flatMap(({ whole }) => itemsOf(whole)) : [];
  if (items.length > 0) return items;

  const [version, content] = readSequence(bytes);
  if (version?.tag === INTEGER && readObjectId(readSequence(content?.whole)[0]) === PKCS7_DATA) {
    throw new OperationError(
      'This is a PKCS #12 file. Take its certificates out with: openssl pkcs12 -in FILE -nokeys',
    );
  }

  const { text } = decodeText(bytes);
  if (PEM_START.test(text)) return fromPem(text, warn);
  const decoded = isDecoded ? undefined : decodeBare(text);
  return decoded ? findItems(decoded, warn, true) : [];
}

/** The certificates, requests and keys in a file, in order. There is at least one. */
export function unpackItems(bytes: Bytes, warn: (message: string) => void): Item[] {
  checkSize(bytes.length, MOST_BYTES);
  const items = findItems(bytes, warn);
  if (items.length === 0) {
    throw new OperationError(
      'There is no whole certificate, request or key here. Give PEM, which starts with "-----BEGIN", or a DER file.',
    );
  }
  if (items.length > MOST_ITEMS) {
    throw new OperationError(`This is over the limit of ${formatCount(MOST_ITEMS)} certificates. Split the file.`);
  }
  return items;
}

export function detectItems({ bytes, text, isWhole }: Sample): Detection | undefined {
  // The start of a large bundle ends inside a block.
  const firstEnd = text !== undefined && !isWhole ? /-----END [^-]+-----/.exec(text) : null;
  try {
    const [first, second] = unpackItems(
      firstEnd ? bytes.subarray(0, firstEnd.index + firstEnd[0].length) : bytes,
      () => {},
    );
    const name = first?.type === 'request' ? 'certificate request' : first?.type;
    const isChain = first?.type === 'certificate' && second?.type === 'certificate';
    const isLeading = text === undefined || /^\s*-----BEGIN/.test(text);
    return {
      label: `${text === undefined ? 'DER' : 'PEM'} ${name}${isChain ? ' chain' : ''}`,
      confidence: isLeading ? 1 : 0.7,
    };
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}
