// OpenSSH's own form of private key (PROTOCOL.key).
import { cbc, ctr, gcm } from '@noble/ciphers/aes.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { asBytes, type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { quote } from '~/engine/wording';
import { toBigInt } from '../../number/big-integer';
import { equalBytes } from '../compare';
import { isSamePair, type Key, makeCurveKey, makeRsaKey } from '../keys/key';
import { LockedError, type Password, unsupported } from '../password/password';
import { writePem } from '../pem';
import { randomBytes } from '../random';
import { isSecurityKey, readSshPublicKey, type SshPublicKey } from './public-key';
import { damagedSshKey, WireReader, writeFields, writeUint32 } from './wire';

export interface SshPrivateKey {
  /** It is never encrypted. */
  publicKey: SshPublicKey;
  isEncrypted: boolean;
  open(password: Password): Promise<{ key: Key; comment: string }>;
}

const MAGIC = encodeUtf8('openssh-key-v1\0');
/** The default of `ssh-keygen` since 9.4. */
const ROUNDS = 24;
/** How many iterations of PBKDF2 take as long as a round of bcrypt. */
const ROUND_COST = 20_000;

async function deriveKey(password: string, salt: Bytes, rounds: number, length: number): Promise<Bytes> {
  const { default: bcrypt } = await import('bcrypt-pbkdf');
  const [secret, key] = [encodeUtf8(password), new Uint8Array(length)];
  if (bcrypt.pbkdf(secret, secret.length, salt, salt.length, key, length, rounds) !== 0) throw damagedSshKey();
  return key;
}

/** The private section opens with the same number twice, which shows that the password is right. */
const isOpened = (section: Uint8Array) => equalBytes(section.subarray(0, 4), section.subarray(4, 8));

async function decrypt(cipher: string, settings: WireReader, data: Bytes, tag: Bytes, password: Password) {
  const [, bits, mode] = /^aes(128|192|256)-(ctr|cbc|gcm)(?:@openssh\.com)?$/.exec(cipher) ?? [];
  if (!mode) throw unsupported(quote(cipher));
  if (data.length % 16 !== 0 || tag.length !== (mode === 'gcm' ? 16 : 0)) throw damagedSshKey();
  const [salt, rounds, keyLength] = [settings.string(), settings.uint32(), Number(bits) / 8];

  for (const spelling of password.spellings.filter(Boolean)) {
    password.spend(rounds * ROUND_COST);
    const derived = await deriveKey(spelling, salt, rounds, keyLength + (mode === 'gcm' ? 12 : 16));
    const [key, iv] = [derived.slice(0, keyLength), derived.slice(keyLength)];
    try {
      const aes = mode === 'cbc' ? cbc(key, iv, { disablePadding: true }) : (mode === 'gcm' ? gcm : ctr)(key, iv);
      const section = aes.decrypt(concatBytes([data, tag]));
      if (isOpened(section)) return asBytes(section);
    } catch {
      // GCM's tag does not match.
    }
  }
  throw password.refuse('private key');
}

function readSecret(reader: WireReader, known: Key): Key {
  if (!known.curve) {
    const [n, e, d, qi] = [reader.mpint(), reader.mpint(), reader.mpint(), reader.mpint()];
    const key = makeRsaKey(n, e, { d, p: reader.mpint(), q: reader.mpint() });
    if (key.secret?.qi !== qi) throw damagedSshKey();
    return key;
  }
  if (known.curve.ecdsa) reader.string();
  const [point, secret] = [reader.string(), reader.string()];
  // Ed25519's secret is followed by the point again.
  if (!known.curve.ecdsa && !equalBytes(secret.subarray(32), point)) throw damagedSshKey();
  return makeCurveKey(known.curve, { point, secret: known.curve.ecdsa ? secret : secret.subarray(0, 32) });
}

/** Nothing if the bytes are of another form. */
export function readSshPrivateKey(bytes: Bytes): SshPrivateKey | undefined {
  if (!equalBytes(bytes.subarray(0, MAGIC.length), MAGIC)) return undefined;
  const file = new WireReader(bytes.subarray(MAGIC.length));
  const [cipher, derivation, settings, count] = [file.text(), file.text(), file.string(), file.uint32()];
  const isEncrypted = cipher !== 'none';
  if (count !== 1 || derivation !== (isEncrypted ? 'bcrypt' : 'none')) throw damagedSshKey();
  const [publicKey, data, tag] = [readSshPublicKey(file.string()), file.string(), file.take()];

  async function open(password: Password) {
    const { type, key: known } = publicKey;
    if (isSecurityKey(type)) throw new LockedError('The private half of this key stays in its security device.');
    if (!known) throw new LockedError('The private half of a DSA key cannot be read here.');

    const section = isEncrypted ? await decrypt(cipher, new WireReader(settings), data, tag, password) : data;
    const reader = new WireReader(section.subarray(8));
    if (!isOpened(section) || reader.text() !== type) throw damagedSshKey();
    const [key, comment] = [readSecret(reader, known), reader.text()];
    if (!isSamePair(key, known) || reader.take().some((byte, index) => byte !== index + 1)) throw damagedSshKey();
    return { key, comment };
  }
  return { publicKey, isEncrypted, open };
}

function secretFieldsOf(key: Key, { type, blob }: SshPublicKey): Bytes {
  if (!key.secret) throw new TypeError('A public key has no private form.');
  if (!key.curve) return writeFields(type, key.n, key.e, key.secret.d, key.secret.qi, key.secret.p, key.secret.q);
  return concatBytes([
    blob,
    writeFields(key.curve.ecdsa ? toBigInt(key.secret) : concatBytes([key.secret, key.point])),
  ]);
}

export async function writeSshPrivateKey(key: Key, publicKey: SshPublicKey, comment: string, password: string) {
  // With nothing to hide, the check number follows from the key, so that the same key gives the same file.
  const check = password ? randomBytes(4) : sha256(publicKey.blob).subarray(0, 4);
  const fields = concatBytes([check, check, secretFieldsOf(key, publicKey), writeFields(comment)]);
  const blockSize = password ? 16 : 8;
  const padding = Uint8Array.from({ length: (blockSize - (fields.length % blockSize)) % blockSize }, (_, n) => n + 1);

  let section: Uint8Array = concatBytes([fields, padding]);
  let header = writeFields('none', 'none', '');
  if (password) {
    const salt = randomBytes(16);
    const derived = await deriveKey(password, salt, ROUNDS, 48);
    section = ctr(derived.slice(0, 32), derived.slice(32)).encrypt(section);
    header = writeFields('aes256-ctr', 'bcrypt', concatBytes([writeFields(salt), writeUint32(ROUNDS)]));
  }
  const file = concatBytes([MAGIC, header, writeUint32(1), writeFields(publicKey.blob, section)]);
  return writePem('OPENSSH PRIVATE KEY', file, { width: 70 });
}
