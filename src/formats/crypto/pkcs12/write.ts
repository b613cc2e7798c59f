// PKCS #12 (RFC 7292), laid out as OpenSSL does, which is what other readers are tested against.
import { hmac } from '@noble/hashes/hmac.js';
import type { Bytes } from '~/engine/bytes';
import { encodeHex } from '../../hex/hex';
import {
  CONTEXT,
  NULL,
  SET,
  writeDer,
  writeIdentified,
  writeInteger,
  writeObjectId,
  writeOctets,
  writeSequence,
} from '../der';
import { HASHES } from '../hashes';
import { derivePkcs12, PURPOSES } from '../password/derive';
import { encryptDer, encryptPkcs8 } from '../password/encryption';
import { Password } from '../password/password';
import { randomBytes } from '../random';
import { BAGS, DATA, ENCRYPTED_DATA, FRIENDLY_NAME } from './ids';

interface Contents {
  /** In PKCS #8. The first certificate is its own. Without a key, the file is a trust store. */
  key?: Bytes;
  certificates: Bytes[];
  name: string;
}

const X509_CERTIFICATE = '1.2.840.113549.1.9.22.1';
const LOCAL_KEY_ID = '1.2.840.113549.1.9.21';
/** Java lists a certificate that has no key only if it is marked so. */
const JAVA_TRUSTED_FOR = '2.16.840.1.113894.746875.1.1';
const ANY_USAGE = '2.5.29.37.0';
const BMP_STRING = 0x1e;
const IMPLICIT_OCTETS = 0x80;

/** Readers cap the iterations of a file, so three derivations together stay under 300,000. */
const SUITES = {
  modern: { scheme: 'pbkdf2', iterations: 90_000, hash: HASHES.sha256 },
  legacy: { scheme: '3des', iterations: 2048, hash: HASHES.sha1 },
} as const;

const wrap = (id: string, content: Bytes, ...rest: Bytes[]) => writeIdentified(id, writeDer(CONTEXT, content), ...rest);
const attribute = (id: string, value: Bytes) => writeIdentified(id, writeDer(SET, value));

/** DER orders the members of a set. */
const setOf = (members: Bytes[]) => writeDer(SET, ...members.sort((a, b) => (encodeHex(a) < encodeHex(b) ? -1 : 1)));

function nameAttribute(name: string): Bytes[] {
  const units = name.split('').flatMap((unit) => [unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 0xff]);
  return name ? [attribute(FRIENDLY_NAME, writeDer(BMP_STRING, Uint8Array.from(units)))] : [];
}

export async function writePkcs12({ key, certificates, name }: Contents, password: string, suite: keyof typeof SUITES) {
  const protection = SUITES[suite];
  const { hash, iterations } = protection;
  const keyId = attribute(LOCAL_KEY_ID, writeOctets(HASHES.sha1.digest(certificates[0] ?? new Uint8Array())));
  const keyAttributes = setOf([...nameAttribute(name), keyId]);

  const bags = certificates.map((der, index) => {
    const certificate = wrap(X509_CERTIFICATE, writeOctets(der));
    if (key) return wrap(BAGS.certificate, certificate, ...(index === 0 ? [keyAttributes] : []));
    const alias = nameAttribute(name && certificates.length > 1 ? `${name}-${index + 1}` : name);
    return wrap(
      BAGS.certificate,
      certificate,
      setOf([...alias, attribute(JAVA_TRUSTED_FOR, writeObjectId(ANY_USAGE))]),
    );
  });
  const [algorithm, data] = await encryptDer(writeSequence(...bags), password, protection);
  const encrypted = writeSequence(writeInteger(0), writeIdentified(DATA, algorithm, writeDer(IMPLICIT_OCTETS, data)));
  const safes = [wrap(ENCRYPTED_DATA, encrypted)];
  if (key) {
    const bag = wrap(BAGS.encryptedKey, await encryptPkcs8(key, password, protection), keyAttributes);
    safes.push(wrap(DATA, writeOctets(writeSequence(bag))));
  }

  const content = writeSequence(...safes);
  const salt = randomBytes(16);
  const macKey = derivePkcs12(
    new Password(password),
    password,
    { salt, iterations, hash },
    PURPOSES.mac,
    hash.digest.outputLen,
  );
  const mac = writeSequence(writeIdentified(hash.id, NULL), writeOctets(hmac(hash.digest, macKey, content)));
  const macData = writeSequence(mac, writeOctets(salt), writeInteger(iterations));
  return writeSequence(writeInteger(3), wrap(DATA, writeOctets(content)), macData);
}
