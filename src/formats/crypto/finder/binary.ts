// Binary forms, told by their shape, since labels and extensions vary.
import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { encodeHex } from '../../hex/hex';
import { berToDer } from '../ber';
import {
  BIT_STRING,
  CONTEXT,
  OCTET_STRING,
  readDer,
  readElementAt,
  readObjectId,
  readSequence,
  SEQUENCE,
  startsWithTags,
} from '../der';
import { type DerKey, readDerKey } from '../keys/der-key';
import { openDerKey } from '../keys/pkcs';
import { isTime } from '../x509/time';
import type { Item, Search } from './item';
import { isEncryptedKey, isPkcs12, javaKeyStoreOf } from './shapes';
import { readSshPrivateItem } from './ssh';

const SIGNED_DATA = '1.2.840.113549.1.7.2';

/** A certificate is still worth showing when its key is no good. */
function openIfSound(info: DerKey) {
  try {
    return openDerKey(info);
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}

/** A certificate, request, revocation list or unencrypted key. */
function readPlainItem(der: Bytes): Item[] {
  const members = readSequence(der);
  const info = readDerKey(der);
  if (startsWithTags(members, SEQUENCE, SEQUENCE, BIT_STRING)) {
    const fields = readDer(members[0]?.body);
    if (!info) return fields.some(isTime) ? [{ type: 'revocation list', form: 'X.509', der }] : [];
    // A request signs at most four fields (RFC 2986, section 4.1), and a certificate at least six.
    const kind = fields.length <= 4 ? ({ type: 'request', form: 'PKCS #10' } as const) : undefined;
    return [{ type: 'certificate', form: 'X.509', ...kind, der, info, key: openIfSound(info) }];
  }
  if (!info) return [];
  const standard = info.isPrivate ? 'PKCS #8' : 'SubjectPublicKeyInfo';
  const form = info.der === der ? standard : members[1]?.tag === OCTET_STRING ? 'SEC 1' : 'PKCS #1';
  return [{ type: info.isPrivate ? 'private key' : 'public key', form, der, info, key: openDerKey(info) }];
}

async function readPkcs12Items(bytes: Bytes, { password, warn }: Search): Promise<Item[]> {
  const { damagedPkcs12, readPkcs12 } = await import('../pkcs12/read');
  const bags = await readPkcs12(bytes, password, warn);
  if (bags.length === 0) throw new OperationError('This PKCS #12 file holds no certificate and no private key.');
  return bags.map(({ der, name }) => {
    const [item] = readPlainItem(der);
    if (!item) throw damagedPkcs12();
    return { ...item, name, form: 'PKCS #12', isEncrypted: item.type === 'private key' && password.text !== '' };
  });
}

/** The key in what a password has opened. */
export function readDecrypted(der: Bytes | undefined, { password }: Search): Item[] {
  if (!der) throw password.refuse('private key');
  const items = readPlainItem(der);
  if (items.length === 0) throw new OperationError('The password is right, but what it opens is no key known here.');
  return items.map((item) => ({ ...item, isEncrypted: true }));
}

async function readElement(der: Bytes, search: Search): Promise<Item[]> {
  const [first, second] = readSequence(der);
  if (isEncryptedKey(der) && second) {
    const { decryptDer } = await import('../password/encryption');
    return readDecrypted(await decryptDer(first, second.body, search.password), search);
  }
  if (readObjectId(first) !== SIGNED_DATA) return readPlainItem(der);

  const sets = readSequence(second?.body).filter(({ tag }) => tag === CONTEXT || tag === CONTEXT + 1);
  const members = sets.flatMap(({ body }) => readDer(body)).filter(({ tag }) => tag === SEQUENCE);
  return members.flatMap(({ whole }) => {
    const items = readPlainItem(whole);
    if (items.length === 0) throw new OperationError('A certificate in this PKCS #7 bundle is damaged.');
    return items;
  });
}

/** How a certificate or a private key opens, to tell one that is cut from other bytes. */
const KNOWN_OPENING = /^3082.{4}(308(1|2..)..a003020102|020100(300d06092a8648|028))/;

/** The items in DER, PKCS #7, PKCS #12 or an OpenSSH private key. There are none for other bytes. */
export async function readBinary(bytes: Bytes, search: Search): Promise<Item[]> {
  const store = javaKeyStoreOf(bytes);
  if (store) {
    throw new OperationError(
      `This is a Java key store (${store}), which cannot be read here. Convert it: keytool -importkeystore -srckeystore FILE -srcstoretype ${store} -destkeystore store.p12 -deststoretype PKCS12`,
    );
  }
  if (isPkcs12(bytes)) return readPkcs12Items(bytes, search);
  if (bytes[0] !== SEQUENCE) return readSshPrivateItem(bytes, search);

  const items: Item[] = [];
  const isOpenEnded = bytes[1] === 0x80;
  for (let rest = (isOpenEnded && berToDer(bytes)) || bytes; rest[0] === SEQUENCE;) {
    const der = readElementAt(rest, 0)?.whole;
    const found = der ? await readElement(der, search) : [];
    if (found.length === 0 && KNOWN_OPENING.test(encodeHex(rest.subarray(0, 20)))) {
      throw new OperationError('A certificate or key here is cut or altered. Copy it again.');
    }
    // What else may follow is no item: OpenSSL's "TRUSTED CERTIFICATE" ends with its own settings.
    if (!der || found.length === 0) break;
    for (const item of found) items.push(item);
    rest = rest.subarray(der.length);
  }
  return items;
}
