// DER under a password: PBES1 and PBES2 (RFC 8018), the schemes of PKCS #12 (RFC 7292), and OpenSSL's traditional PEM.
import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { decodeHex, encodeHex } from '../../hex/hex';
import { berToDer } from '../ber';
import {
  type DerElement,
  NULL,
  readDer,
  readIdentified,
  readSequence,
  SEQUENCE,
  writeIdentified,
  writeInteger,
  writeOctets,
  writeSequence,
} from '../der';
import { type Hash, HASHES } from '../hashes';
import { writePem } from '../pem';
import { randomBytes } from '../random';
import { AES_256, type Cipher, CIPHERS, decryptPadded, DES, rc2, TRIPLE_DES, TWO_KEY_DES } from './ciphers';
import {
  damagedEncryption,
  deriveByIdentifier,
  derivePbkdf1,
  derivePkcs12,
  deriveTraditional,
  PBKDF2,
  pkcs12Spellings,
  PURPOSES,
  readSalting,
  type Salting,
  SCRYPT,
} from './derive';
import { Password, unsupported } from './password';

export type Protection = { scheme: 'pbkdf2' | '3des'; iterations: number } | { scheme: 'scrypt' };

const PBES2 = '1.2.840.113549.1.5.13';
const PKCS12_PBE = '1.2.840.113549.1.12.1';

const PKCS12_CIPHERS = new Map([
  [`${PKCS12_PBE}.3`, TRIPLE_DES],
  [`${PKCS12_PBE}.4`, TWO_KEY_DES],
  [`${PKCS12_PBE}.5`, rc2(128)],
  [`${PKCS12_PBE}.6`, rc2(40)],
]);

const PBES1_SCHEMES = new Map<string, [Hash, Cipher]>([
  ['1.2.840.113549.1.5.3', [HASHES.md5, DES]],
  ['1.2.840.113549.1.5.6', [HASHES.md5, rc2(64)]],
  ['1.2.840.113549.1.5.10', [HASHES.sha1, DES]],
  ['1.2.840.113549.1.5.11', [HASHES.sha1, rc2(64)]],
]);

/** OpenSSL refuses a cost that takes more than 32 MB. */
const SCRYPT_COST = [16_384, 8, 4];

type Keying = [cipher: Cipher, key: Bytes, iv: Bytes];

function keyPkcs12(cipher: Cipher, password: Password, spelling: string | null, salting: Salting): [Bytes, Bytes] {
  const derive = (purpose: number, length: number) =>
    derivePkcs12(password, spelling, { ...salting, hash: HASHES.sha1 }, purpose, length);
  return [derive(PURPOSES.key, cipher.keyLength), derive(PURPOSES.iv, cipher.blockSize)];
}

/** One keying for each spelling of the password. */
async function* keyingsOf(algorithm: DerElement | undefined, password: Password): AsyncGenerator<Keying> {
  const [id, parameters] = readIdentified(algorithm);
  const [first, second] = readSequence(parameters?.whole);
  const [pkcs12, pbes1] = [PKCS12_CIPHERS.get(id), PBES1_SCHEMES.get(id)];

  if (pkcs12) {
    for (const spelling of pkcs12Spellings(password)) {
      yield [pkcs12, ...keyPkcs12(pkcs12, password, spelling, readSalting(first, second))];
    }
  } else if (pbes1) {
    for (const spelling of password.spellings) {
      const derived = derivePbkdf1(password, spelling, readSalting(first, second), pbes1[0]);
      yield [pbes1[1], derived.subarray(0, 8), derived.subarray(8, 16)];
    }
  } else if (id === PBES2) {
    const [cipherId, iv] = readIdentified(second);
    const cipher = CIPHERS.find((known) => known.id === cipherId);
    if (!cipher) throw unsupported(`the cipher ${cipherId}`);
    if (iv?.body.length !== cipher.blockSize) throw damagedEncryption();
    for (const spelling of password.spellings) {
      yield [cipher, await deriveByIdentifier(first, password, spelling, cipher.keyLength), iv.body];
    }
  } else {
    throw unsupported([`${PKCS12_PBE}.1`, `${PKCS12_PBE}.2`].includes(id) ? 'RC4' : `the scheme ${id}`);
  }
}

/** These schemes have no check of their own. A key is taken for right when the padding and the DER inside both are. */
function attempt(data: Bytes, [cipher, key, iv]: Keying): Bytes | undefined {
  if (data.length === 0 || data.length % cipher.blockSize !== 0) {
    throw new OperationError('The encrypted data is cut or altered. Copy it again.');
  }
  const plain = decryptPadded(cipher, data, key, iv);
  if (plain?.[0] !== SEQUENCE) return undefined;
  return readSequence(plain).length > 0 ? plain : plain[1] === 0x80 || plain.length === 2 ? berToDer(plain) : undefined;
}

/** The DER inside, or nothing if the password does not open it. */
export async function decryptDer(algorithm: DerElement | undefined, data: Bytes, password: Password) {
  for await (const keying of keyingsOf(algorithm, password)) {
    const plain = attempt(data, keying);
    if (plain) return plain;
  }
  return undefined;
}

/** The algorithm identifier, and the ciphertext. */
export async function encryptDer(der: Bytes, text: string, protection: Protection): Promise<[Bytes, Bytes]> {
  const password = new Password(text);
  if (protection.scheme === '3des') {
    const salting = { salt: randomBytes(8), iterations: protection.iterations };
    const parameters = writeSequence(writeOctets(salting.salt), writeInteger(salting.iterations));
    const data = TRIPLE_DES.encrypt(der, ...keyPkcs12(TRIPLE_DES, password, text, salting));
    return [writeIdentified(`${PKCS12_PBE}.3`, parameters), data];
  }

  const [salt, iv] = [writeOctets(randomBytes(16)), randomBytes(AES_256.blockSize)];
  const derivation =
    protection.scheme === 'scrypt'
      ? writeIdentified(SCRYPT, writeSequence(salt, ...SCRYPT_COST.map(writeInteger)))
      : writeIdentified(
          PBKDF2,
          writeSequence(salt, writeInteger(protection.iterations), writeIdentified(HASHES.sha256.hmacId, NULL)),
        );
  const key = await deriveByIdentifier(readDer(derivation)[0], password, text, AES_256.keyLength);
  const algorithm = writeIdentified(PBES2, writeSequence(derivation, writeIdentified(AES_256.id, writeOctets(iv))));
  return [algorithm, AES_256.encrypt(der, key, iv)];
}

/** An EncryptedPrivateKeyInfo (RFC 5958, section 3). */
export async function encryptPkcs8(der: Bytes, password: string, protection: Protection): Promise<Bytes> {
  const [algorithm, data] = await encryptDer(der, password, protection);
  return writeSequence(algorithm, writeOctets(data));
}

/** `encryption` is the value of a PEM block's DEK-Info header. */
export function decryptTraditional(encryption: string, data: Bytes, password: Password): Bytes | undefined {
  const [name = '', digits = ''] = encryption.split(',');
  const cipher = CIPHERS.find((known) => known.name === name.toUpperCase());
  if (!cipher) throw unsupported(name);
  if (digits.length !== cipher.blockSize * 2) throw damagedEncryption();
  const iv = decodeHex(digits);
  return password.spellings
    .map((spelling) => attempt(data, [cipher, deriveTraditional(spelling, iv.subarray(0, 8), cipher.keyLength), iv]))
    .find(Boolean);
}

export function writeTraditionalPem(label: string, der: Bytes, password: string): string {
  const iv = randomBytes(AES_256.blockSize);
  const key = deriveTraditional(password, iv.subarray(0, 8), AES_256.keyLength);
  const headers = `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${AES_256.name},${encodeHex(iv).toUpperCase()}\n\n`;
  return writePem(label, AES_256.encrypt(der, key, iv), { headers });
}
