import { ecb } from '@noble/ciphers/aes.js';
import { createHMAC, createSHA1, pbkdf2 } from 'hash-wasm';
import { type Bytes, type ByteStream, encodeUtf8 } from '~/engine/bytes';
import { decodeCharset } from '~/engine/charsets';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { type ByteReader, viewOf } from '~/formats/compression/byte-reader';
import { crc32Step } from '~/formats/compression/crc32';
import type { ZipMember } from './zip-directory';
import { damagedZip } from './zip-end';

const ZIP_CRYPTO_HEADER = 12;
const AES = { iterations: 1000, verifierBytes: 2, tagBytes: 10 };

const wrongPassword = (path: string) =>
  new OperationError(`The password is wrong for ${quote(path)}.`, { option: 'password' });

/** A ZIP does not say in which charset its password was typed. */
function spellingsOf(password: string): Uint8Array[] {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const legacy = (/[^ -~]/.test(password) ? ['cp437', 'cp850', 'windows-1252', 'ibm866'] : []).flatMap((charset) => {
    const letters = decodeCharset(everyByte, charset);
    const bytes = Array.from(password, (letter) => letters.indexOf(letter));
    return bytes.includes(-1) ? [] : [Uint8Array.from(bytes)];
  });
  return [encodeUtf8(password), ...legacy];
}

/** APPNOTE 6.1. */
function createZipCrypto(password: Uint8Array): (bytes: Bytes) => Bytes {
  const keys = Int32Array.of(0x12345678, 0x23456789, 0x34567890);
  function absorb(byte: number): void {
    const first = (keys[0] = crc32Step(keys[0] ?? 0, byte));
    const second = (keys[1] = Math.imul((keys[1] ?? 0) + (first & 0xff), 134775813) + 1);
    keys[2] = crc32Step(keys[2] ?? 0, second >>> 24);
  }
  password.forEach(absorb);
  return (bytes) =>
    bytes.map((byte) => {
      const key = ((keys[2] ?? 0) & 0xffff) | 2;
      const plain = (byte ^ (Math.imul(key, key ^ 1) >>> 8)) & 0xff;
      absorb(plain);
      return plain;
    });
}

async function* decryptZipCrypto(reader: ByteReader, member: ZipMember, checkByte: number, password: string) {
  const header = await reader.take(ZIP_CRYPTO_HEADER);
  const decrypt = spellingsOf(password)
    .map(createZipCrypto)
    .find((candidate) => candidate(header).at(-1) === checkByte);
  if (!decrypt) throw wrongPassword(member.path);
  for await (const chunk of reader.stream(member.packedSize - ZIP_CRYPTO_HEADER)) yield decrypt(chunk);
}

/** WinZip's counter is little-endian and starts at one, which no ready CTR mode does. */
function applyCounter(key: Uint8Array, bytes: Bytes, position: number): Bytes {
  const skipped = position % 16;
  const counters = new Uint8Array(Math.ceil((skipped + bytes.length) / 16) * 16);
  const view = viewOf(counters);
  for (let at = 0, count = Math.floor(position / 16) + 1; at < counters.length; at += 16, count++) {
    view.setUint32(at, count, true);
    view.setUint32(at + 4, count / 2 ** 32, true);
  }
  const pad = ecb(key, { disablePadding: true }).encrypt(counters);
  const plain = new Uint8Array(bytes.length);
  for (let at = 0; at < plain.length; at++) plain[at] = (bytes[at] ?? 0) ^ (pad[skipped + at] ?? 0);
  return plain;
}

async function deriveKeys(password: string, salt: Bytes, verifier: Bytes, keyBytes: number) {
  for (const spelling of spellingsOf(password)) {
    const hashLength = keyBytes * 2 + AES.verifierBytes;
    const settings = { password: spelling, salt, iterations: AES.iterations, hashLength, hashFunction: createSHA1() };
    const keys = await pbkdf2({ ...settings, outputType: 'binary' });
    if (verifier.every((byte, index) => byte === keys[keyBytes * 2 + index])) return keys;
  }
  return undefined;
}

/** WinZip's AE-1 and AE-2. */
async function* decryptAes(reader: ByteReader, { path, packedSize }: ZipMember, keyBytes: number, password: string) {
  const keys = await deriveKeys(
    password,
    await reader.take(keyBytes / 2),
    await reader.take(AES.verifierBytes),
    keyBytes,
  );
  if (!keys) throw wrongPassword(path);
  const mac = (await createHMAC(createSHA1(), keys.slice(keyBytes, keyBytes * 2))).init();

  let position = 0;
  for await (const chunk of reader.stream(packedSize - reader.position - AES.tagBytes)) {
    mac.update(chunk);
    yield applyCounter(keys.slice(0, keyBytes), chunk, position);
    position += chunk.length;
  }
  const tag = mac.digest('binary');
  if ((await reader.take(AES.tagBytes)).some((byte, index) => byte !== tag[index])) {
    throw damagedZip(`${quote(path)} does not match its checksum`);
  }
}

export function decrypt(reader: ByteReader, member: ZipMember, password: string): ByteStream {
  const { encryption, path } = member;
  if (encryption?.kind !== 'AES' && encryption?.kind !== 'ZipCrypto') {
    throw new OperationError(`${quote(path)} uses PKWARE's strong encryption, which is not supported.`);
  }
  if (password === '')
    throw new OperationError(`${quote(path)} is encrypted. Give its password.`, { option: 'password' });
  return encryption.kind === 'AES'
    ? decryptAes(reader, member, encryption.keyBytes, password)
    : decryptZipCrypto(reader, member, encryption.checkByte, password);
}
