import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Values } from '~/engine/options';
import { plural } from '~/engine/wording';
import { encodeBase64 } from '~/formats/base64/base64';
import { requireItems } from '~/formats/crypto/finder/find';
import type { Item } from '~/formats/crypto/finder/item';
import { writeJwk } from '~/formats/crypto/keys/jwk';
import { type Key, nameOfKey, publicHalf } from '~/formats/crypto/keys/key';
import { writeDerKey, writePkcs1, writeSec1 } from '~/formats/crypto/keys/pkcs';
import { Password } from '~/formats/crypto/password/password';
import { writePem } from '~/formats/crypto/pem';
import { writeSshPrivateKey } from '~/formats/crypto/ssh/private-key';
import { isSecurityKey, toSshPublicKey } from '~/formats/crypto/ssh/public-key';
import { distinctKeys, numbersOf, privateKeysOf, type Warn } from './choose';
import type { convertOptions } from './options';

type Options = Values<typeof convertOptions>;

/** OWASP's figure for PBKDF2 with SHA-256. */
const ITERATIONS = 600_000;

const loadEncryption = () => import('~/formats/crypto/password/encryption');

function halfOf(item: Item, { part }: Options): Key {
  return part === 'private' ? numbersOf(item) : publicHalf(numbersOf(item));
}

async function toStandard(item: Item, options: Options): Promise<[label: string, der: Bytes]> {
  const { part, newPassword, derivation } = options;
  // A key of any algorithm can be taken out of its wrapping.
  const isAsAsked = item.info?.isPrivate === (part === 'private');
  const der = !item.key && item.info && isAsAsked ? item.info.der : writeDerKey(halfOf(item, options));
  if (part === 'public') return ['PUBLIC KEY', der];
  if (!newPassword) return ['PRIVATE KEY', der];
  const { encryptPkcs8 } = await loadEncryption();
  return [
    'ENCRYPTED PRIVATE KEY',
    await encryptPkcs8(der, newPassword, { scheme: derivation, iterations: ITERATIONS }),
  ];
}

function toTraditional(key: Key, { to }: Options): [label: string, der: Bytes] {
  if (to === 'pkcs1' && !key.curve) return [`RSA ${key.secret ? 'PRIVATE' : 'PUBLIC'} KEY`, writePkcs1(key)];
  if (to === 'sec1' && key.curve?.ecdsa) {
    if (key.secret) return ['EC PRIVATE KEY', writeSec1(key, key.secret)];
    throw new OperationError('SEC 1 is a form for private keys. A public EC key is written as PEM.', {
      option: 'to',
      fixes: [{ label: 'Write PEM', config: { to: 'pem' } }],
    });
  }
  throw new OperationError(
    `${to === 'pkcs1' ? 'PKCS #1 is only for RSA' : 'SEC 1 is only for EC'}, and this key is ${nameOfKey(key)}.`,
    {
      option: 'to',
      fixes: [{ label: 'Write PEM', config: { to: 'pem' } }],
    },
  );
}

async function toOpenSsh(item: Item, options: Options): Promise<string> {
  const comment = (options.name || item.name || '').replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
  const publicKey = item.ssh?.key ?? toSshPublicKey(numbersOf(item));
  if (!publicKey) throw new OperationError(`OpenSSH has no ${nameOfKey(numbersOf(item))} keys.`, { option: 'to' });
  if (options.part === 'private') return writeSshPrivateKey(numbersOf(item), publicKey, comment, options.newPassword);
  return `${[publicKey.type, encodeBase64(publicKey.blob), comment].join(' ').trim()}\n`;
}

async function toText(item: Item, options: Options): Promise<string> {
  if (options.to === 'openssh') return toOpenSsh(item, options);
  if (options.to === 'pem') return writePem(...(await toStandard(item, options)));
  const [label, der] = toTraditional(halfOf(item, options), options);
  if (!options.newPassword || options.part === 'public') return writePem(label, der);
  return (await loadEncryption()).writeTraditionalPem(label, der, options.newPassword);
}

function toJwks(items: Item[], options: Options): string {
  if (options.newPassword && options.part === 'private') {
    throw new OperationError('A JWK cannot have a password. Choose PEM or OpenSSH.', { option: 'newPassword' });
  }
  if (options.name && items.length > 1) {
    throw new OperationError('Several keys cannot share one "kid". Give one key, or no name.', { option: 'name' });
  }
  const keys = items.map((item) => ({
    ...writeJwk(halfOf(item, options)),
    ...item.labels,
    ...(options.name && { kid: options.name }),
  }));
  return JSON.stringify(keys.length === 1 ? keys[0] : { keys }, null, 2);
}

function warnOfLosses({ key, ssh, isEncrypted }: Item, { to, part, newPassword }: Options, warn: Warn): void {
  if (key && !key.curve && key.pss && to !== 'pem' && to !== 'der') {
    warn('This key is marked as only for RSA-PSS. That mark is lost in this form.');
  }
  if (ssh?.options) warn('The options before an SSH key, which may restrict or revoke it, are left out.');
  if (ssh?.certificate) warn('Only the key of an SSH certificate is written, not its terms.');
  if (ssh && isSecurityKey(ssh.key.type) && to !== 'openssh') warn('That this is a FIDO key is lost in this form.');
  if (part === 'public' && newPassword) warn('A public key has no password, so the new one was not used.');
  if (part === 'public') return;
  if (isEncrypted && !newPassword) warn('The key had a password, and is written without one.');
  if (newPassword && (to === 'pkcs1' || to === 'sec1')) {
    warn(
      'This form derives its key by one round of MD5, so its password is quick to guess. PEM and OpenSSH are safer.',
    );
  }
}

/** The keys that the options ask for, out of all that was found. */
export function chooseKeys(items: readonly Item[], { part }: Options, warn: Warn): Item[] {
  if (items.some(({ type }) => type === 'secret key'))
    warn('A shared secret ("oct") has no other forms, and was left out.');
  const all = distinctKeys(items);
  if (all.length === 0) throw new OperationError('There is no public or private key here.');
  if (part === 'public') return all;

  const chosen = privateKeysOf(items);
  const left = all.length - chosen.length;
  if (left > 0) warn(`Left out ${plural(left, 'key')} with no private half here.`);
  return chosen;
}

export async function writeKeys(items: Item[], options: Options, warn: Warn): Promise<string | Bytes> {
  for (const item of items) warnOfLosses(item, options, warn);
  if (options.to === 'jwk') return toJwks(items, options);
  if (options.to === 'der') {
    const [only, another] = items;
    if (only && !another) return (await toStandard(only, options))[1];
    throw new OperationError(`A DER file holds one key, and there are ${items.length} here.`, { option: 'to' });
  }
  let text = '';
  for (const item of items) text += await toText(item, options);
  return text;
}

export function readKeys(bytes: Bytes, { password, part }: Options, warn: Warn): Promise<Item[]> {
  // A key that stays locked beside its certificate must not be reported as missing.
  const skips = part === 'private' ? 'nothing' : 'locked';
  return requireItems(bytes, { password: new Password(password, 'password'), warn, skips });
}

export async function convertKeys(bytes: Bytes, options: Options, warn: Warn): Promise<string | Bytes> {
  return writeKeys(chooseKeys(await readKeys(bytes, options, warn), options, warn), options, warn);
}
