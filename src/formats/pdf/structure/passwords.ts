// The standard security handler: ISO 32000-2, section 7.6.4.
import { cbc, ecb } from '@noble/ciphers/aes.js';
import { equalBytes, randomBytes } from '@noble/ciphers/utils.js';
import { md5 } from '@noble/hashes/legacy.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { asBytes, type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { rc4 } from '~/formats/crypto/rc4';
import { writeNumber } from '~/formats/image/container';
import { at, bytesAt, damaged, type Dict, fromChars, makeDict, numberAt } from './objects';
import { decodeText } from './text';

const PADDING = fromChars(
  '\x28\xbf\x4e\x5e\x4e\x75\x8a\x41\x64\x00\x4e\x56\xff\xfa\x01\x08\x2e\x2e\x00\xb6\xd0\x68\x3e\x80\x2f\x0c\xa9\xfe\x64\x53\x69\x7a',
);
const MOST_PASSWORD_BYTES = 127;
const ALL_PERMISSIONS = -4;
const NOTHING = new Uint8Array();

export const random = (length: number) => asBytes(randomBytes(length));
const unpadded = (key: Uint8Array, vector = new Uint8Array(16)) => cbc(key, vector, { disablePadding: true });

/** Algorithm 2.B. Revision 5 stops at the first hash. */
function hardHash(revision: number, password: Bytes, salt: Bytes, userEntry: Bytes): Uint8Array {
  let key: Uint8Array = sha256(concatBytes([password, salt, userEntry]));
  for (let round = 0, last = 0; revision > 5 && (round < 64 || last > round - 32); round++) {
    const block = concatBytes([password, key, userEntry]);
    const mixed = unpadded(key.subarray(0, 16), key.slice(16, 32)).encrypt(concatBytes(Array<Bytes>(64).fill(block)));
    const remainder = mixed.subarray(0, 16).reduce((sum, byte) => sum + byte) % 3;
    key = (remainder === 0 ? sha256 : remainder === 1 ? sha384 : sha512)(mixed);
    last = mixed.at(-1) ?? 0;
  }
  return key.subarray(0, 32);
}

function entryOf(encryption: Dict, key: string, length: number): Bytes {
  const entry = bytesAt(encryption, key);
  if (!entry || entry.length < length) throw damaged('the record of its password is incomplete');
  return entry.subarray(0, length);
}

/** Algorithm 2.A. */
function modernKey(encryption: Dict, revision: number, typed: Bytes): Uint8Array | undefined {
  const password = typed.subarray(0, MOST_PASSWORD_BYTES);
  for (const role of ['U', 'O']) {
    const entry = entryOf(encryption, role, 48);
    const hash = (salt: Bytes) =>
      hardHash(revision, password, salt, role === 'O' ? entryOf(encryption, 'U', 48) : NOTHING);
    if (!equalBytes(hash(entry.subarray(32, 40)), entry.subarray(0, 32))) continue;
    return unpadded(hash(entry.subarray(40))).decrypt(entryOf(encryption, `${role}E`, 32));
  }
  return undefined;
}

/** Algorithms 2, 6 and 7. */
function legacyKey(encryption: Dict, revision: number, password: Bytes, id: Bytes): Uint8Array | undefined {
  const bits = numberAt(encryption, 'Length') ?? 40;
  const version = numberAt(encryption, 'V') ?? 0;
  const length = version === 4 ? 16 : version < 2 ? 5 : Math.min(16, Math.max(5, bits < 40 ? bits : bits >> 3));
  const padded = concatBytes([password, PADDING]).subarray(0, 32);
  const owner = entryOf(encryption, 'O', 32);

  function stretch(seed: Bytes, kept: number): Uint8Array {
    let hash: Uint8Array = md5(seed);
    for (let round = 0; revision > 2 && round < 50; round++) hash = md5(hash.subarray(0, kept));
    return hash.subarray(0, length);
  }
  function scramble(key: Uint8Array, data: Uint8Array): Bytes {
    const rounds = Array.from({ length: revision > 2 ? 20 : 1 }, (_, round) => key.map((byte) => byte ^ round));
    return rounds.reduce<Bytes>((result, roundKey) => rc4(roundKey, result), asBytes(data));
  }
  function asUser(user: Bytes): Uint8Array | undefined {
    const permissions = writeNumber(numberAt(encryption, 'P') ?? 0, 4, 'little');
    const plainMetadata = revision > 3 && at(encryption, 'EncryptMetadata') === false ? writeNumber(-1, 4) : NOTHING;
    const key = stretch(concatBytes([user, owner, permissions, id, plainMetadata]), length);
    const proof = scramble(key, revision > 2 ? md5(concatBytes([PADDING, id])) : PADDING);
    return equalBytes(proof.subarray(0, 16), entryOf(encryption, 'U', 16)) ? key : undefined;
  }
  return (
    asUser(padded) ?? asUser(scramble(stretch(padded, 16), owner)) ?? asUser(scramble(stretch(padded, length), owner))
  );
}

/** Writers disagree on how a password outside ASCII becomes bytes, so each of their ways is tried, as in qpdf. */
function spellingsOf(password: string): Bytes[] {
  const forms = [...new Set([password, password.normalize('NFKC'), password.normalize('NFD')])];
  if (/^[ -~]*$/.test(password)) return [encodeUtf8(password)];

  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const pages = ['windows-1252', 'macintosh', 'windows-1251'].map((name) => new TextDecoder(name).decode(everyByte));
  const narrow = [decodeText(everyByte), ...pages]
    .map((page) => Array.from(password.normalize('NFC'), (char) => page.indexOf(char)))
    .filter((codes) => !codes.includes(-1));
  return [...forms.map(encodeUtf8), ...narrow.map((codes) => Uint8Array.from(codes))];
}

/** The file's key, from its user or owner password. A file that opens with no password needs none. */
export function findFileKey(encryption: Dict, id: Bytes, password: string): Uint8Array {
  const revision = numberAt(encryption, 'R') ?? 0;
  if (at(encryption, 'Filter') !== 'Standard' || revision < 2 || revision > 6) {
    throw new OperationError('This PDF is locked by a certificate or by rights management, which no password opens.');
  }
  for (const spelling of [...spellingsOf(password), ...(password ? [NOTHING] : [])]) {
    const key =
      revision > 4 ? modernKey(encryption, revision, spelling) : legacyKey(encryption, revision, spelling, id);
    if (key) return key;
  }
  throw new OperationError(password ? 'The password is wrong.' : 'This PDF is protected. Give its password.', {
    option: 'password',
  });
}

export interface Protection {
  key: Bytes;
  encryption: Dict;
}

/** AES-256, revision 6 (algorithms 8 to 10). The one password opens the file and allows everything. */
export function makeProtection(typed: string): Protection {
  const password = encodeUtf8(typed);
  if (password.length > MOST_PASSWORD_BYTES) {
    throw new OperationError(
      `A PDF’s password has at most ${MOST_PASSWORD_BYTES} bytes, and this has ${password.length}.`,
      {
        option: 'password',
      },
    );
  }
  const key = random(32);
  function seal(userEntry: Bytes): [entry: Bytes, wrappedKey: Bytes] {
    const [checkSalt, keySalt] = [random(8), random(8)];
    return [
      concatBytes([hardHash(6, password, checkSalt, userEntry), checkSalt, keySalt]),
      asBytes(unpadded(hardHash(6, password, keySalt, userEntry)).encrypt(key)),
    ];
  }
  const [U, UE] = seal(NOTHING);
  const [O, OE] = seal(U);
  const permissions = [writeNumber(ALL_PERMISSIONS, 4, 'little'), writeNumber(-1, 4), fromChars('Tadb'), random(4)];
  const Perms = asBytes(ecb(key, { disablePadding: true }).encrypt(concatBytes(permissions)));
  const CF = makeDict({ StdCF: makeDict({ AuthEvent: 'DocOpen', CFM: 'AESV3', Length: 32 }) });
  const method = { Filter: 'Standard', V: 5, R: 6, Length: 256, CF, StmF: 'StdCF', StrF: 'StdCF' };
  return { key, encryption: makeDict({ ...method, P: ALL_PERMISSIONS, U, UE, O, OE, Perms }) };
}
