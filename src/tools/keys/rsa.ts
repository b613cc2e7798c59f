import { type Bytes, concatBytes } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Values } from '~/engine/options';
import { plural } from '~/engine/wording';
import { decodeBase64, encodeBase64 } from '~/formats/base64/base64';
import { requireItems } from '~/formats/crypto/finder/find';
import { HASHES } from '~/formats/crypto/hashes';
import { nameOfKey, type RsaKey } from '~/formats/crypto/keys/key';
import { blockSizeOf, capacityOf, decryptRsa, encryptRsa, type Oaep } from '~/formats/crypto/keys/rsa';
import { Password } from '~/formats/crypto/password/password';
import { decodeHex, encodeHex } from '~/formats/hex/hex';
import { bitLength } from '~/formats/number/big-integer';
import { distinctKeys, numbersOf, privateKeysOf, type Warn } from './choose';
import type { encryptOptions, rsaOptions } from './options';

type Options = Values<typeof rsaOptions>;
type Padding = Pick<Options, 'padding' | 'hash' | 'maskHash'>;

const MOST_CIPHERTEXT_BYTES = 100_000;

/** What other systems use unless told otherwise. */
const USUAL_PADDINGS: [name: string, Padding][] = [
  ['OAEP and SHA-256', { padding: 'oaep', hash: 'sha256', maskHash: 'same' }],
  ['OAEP and SHA-1', { padding: 'oaep', hash: 'sha1', maskHash: 'same' }],
  ['OAEP, SHA-256 and a SHA-1 mask', { padding: 'oaep', hash: 'sha256', maskHash: 'sha1' }],
  ['OAEP and SHA-384', { padding: 'oaep', hash: 'sha384', maskHash: 'same' }],
  ['OAEP and SHA-512', { padding: 'oaep', hash: 'sha512', maskHash: 'same' }],
  ['PKCS #1 v1.5', { padding: 'pkcs1', hash: 'sha256', maskHash: 'same' }],
];

const refuseKey = (message: string) => new OperationError(message, { option: 'key' });

function oaepOf({ padding, hash, maskHash }: Padding): Oaep | undefined {
  return padding === 'oaep'
    ? { hash: HASHES[hash], maskHash: HASHES[maskHash === 'same' ? hash : maskHash] }
    : undefined;
}

async function readKey(options: Options, part: 'public' | 'private', warn: Warn): Promise<RsaKey> {
  const password = new Password(options.password, 'password');
  const items = await requireItems(options.key, {
    password,
    warn,
    option: 'key',
    skips: part === 'private' ? 'nothing' : 'locked',
  });
  const [item, another] = part === 'private' ? privateKeysOf(items, 'key') : distinctKeys(items);
  if (!item) throw refuseKey('There is no RSA key here.');
  if (another) warn('There are several keys here. The first was used.');

  const key = numbersOf(item, 'key');
  if (key.curve) throw refuseKey(`This key is ${nameOfKey(key)}, not RSA.`);
  if (key.pss) throw refuseKey('This key is only for RSA-PSS signatures.');
  if (item.labels?.use === 'sig') warn('This JWK is meant for signatures, not encryption.');
  return key;
}

export async function encrypt(message: Bytes, options: Values<typeof encryptOptions>, warn: Warn) {
  const key = await readKey(options, 'public', warn);
  const [oaep, bits] = [oaepOf(options), bitLength(key.n)];
  const capacity = capacityOf(key, oaep);
  if (capacity < 0) throw refuseKey(`An RSA key of ${bits} bits is too small for this padding.`);
  if (message.length > capacity) {
    throw new OperationError(
      `This key and padding take at most ${plural(capacity, 'byte')}, and the input has ${message.length}. Encrypt the data with AES, and its key with RSA.`,
    );
  }
  if (bits < 2048) warn(`The RSA key is weak, at ${bits} bits.`);
  if (!oaep) warn('PKCS #1 v1.5 is open to padding attacks. Use it only where the other side takes nothing else.');

  const ciphertext = encryptRsa(message, key, oaep);
  return options.encoding === 'raw' ? ciphertext : (options.encoding === 'hex' ? encodeHex : encodeBase64)(ciphertext);
}

/** Ciphertext is all but never printable, so text is taken for hex or Base64. */
function readCiphertext(input: Bytes, blockSize: number): Bytes {
  const { text } = decodeText(input);
  const isText = /^[\s -~]*$/.test(text);
  const bytes = !isText ? input : /^[\da-f\s:]+$/i.test(text) ? decodeHex(text) : decodeBase64(text);
  if (bytes.length > 0 && bytes.length % blockSize === 0) return bytes;
  throw new OperationError(
    `The ciphertext has ${plural(bytes.length, 'byte')}, and this key's has ${blockSize}. It is cut, or for another key.`,
  );
}

export async function decrypt(input: Bytes, options: Options, warn: Warn): Promise<Bytes> {
  checkSize(input.length, MOST_CIPHERTEXT_BYTES, 'The ciphertext');
  const key = await readKey(options, 'private', warn);
  const size = blockSizeOf(key);
  const ciphertext = readCiphertext(input, size);
  const open = (start: number, padding: Padding) =>
    key.secret && decryptRsa(ciphertext.subarray(start, start + size), key, key.secret, oaepOf(padding));

  const blocks: Bytes[] = [];
  for (let start = 0; start < ciphertext.length; start += size) {
    const block = open(start, options);
    if (block) {
      blocks.push(block);
      continue;
    }
    const [name, config] = (start === 0 && USUAL_PADDINGS.find(([, padding]) => open(0, padding))) || [];
    if (!config) throw new OperationError('This does not decrypt. The key is wrong, or the ciphertext was altered.');
    throw new OperationError(`This does not decrypt with the chosen padding, but it does with ${name}.`, {
      option: 'padding',
      fixes: [{ label: `Use ${name}`, config }],
    });
  }
  if (blocks.length > 1)
    warn(`Joined ${blocks.length} blocks. RSA cannot show whether any are missing or out of order.`);
  if (options.padding === 'pkcs1')
    warn('PKCS #1 v1.5 cannot prove the result: a wrong key may, rarely, give other bytes.');
  return concatBytes(blocks);
}
