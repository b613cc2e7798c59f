import { JOSEError, JWEDecryptionFailed } from 'jose/errors';
import { flattenedDecrypt } from 'jose/jwe/flattened/decrypt';
import { type Bytes, asBytes, decodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { messageOf, OperationError } from '~/engine/errors';
import { findInvalidUtf8 } from '~/engine/utf8';
import { formatSize, quote } from '~/engine/wording';
import { encodeBase64 } from '~/formats/base64/base64';
import { writeJwk } from '~/formats/crypto/keys/jwk';
import { requireWebCrypto } from '~/formats/crypto/web-crypto';
import type { Data, DataObject } from '~/formats/data/model';
import { toData } from '~/formats/data/plain-data';
import { writeJson } from '~/formats/json/write';
import { chooseToken, readWithin } from './choose';
import { describeWantedKey, findMisfit, MOST_ROUNDS, type Scheme, schemeOf } from './encryption';
import { type Envelope, readEnvelopes } from './envelope';
import { peekPart } from './find';
import { type Key, type KeyText, readKeys, refuseKey, slipsOf } from './keys';
import { MOST_TOKEN_BYTES } from './segments';
import { parseToken, readClaims, type Warn } from './token';

export interface Decrypted {
  header: DataObject;
  /** The signed token that was inside. Its claims are the payload. */
  nested?: { token: string; header: DataObject; signature: 'unchecked' | 'unsigned' };
  payload: Data;
  payloadEncoding?: 'base64url';
}

/** Nothing if the key is wrong or the token was altered, which cannot be told apart. */
async function open({ jwe }: Envelope, { algorithm }: Scheme, { secret, numbers }: Key): Promise<Bytes | undefined> {
  try {
    const { plaintext } = await flattenedDecrypt(jwe, secret ?? (numbers ? writeJwk(numbers) : {}), {
      keyManagementAlgorithms: [algorithm],
      maxPBES2Count: MOST_ROUNDS,
      maxDecompressedLength: MOST_TOKEN_BYTES,
    });
    return asBytes(plaintext);
  } catch (error) {
    if (error instanceof JWEDecryptionFailed) return undefined;
    if (error instanceof JOSEError && /exceed/i.test(error.message)) {
      throw new OperationError(`The payload expands past the limit of ${formatSize(MOST_TOKEN_BYTES)}.`);
    }
    throw new OperationError(`The token is cut or malformed: ${messageOf(error).replace(/\.$/, '')}.`);
  }
}

function readPlaintext(plaintext: Bytes, warn: Warn): Omit<Decrypted, 'header'> {
  if (findInvalidUtf8(plaintext) !== -1) {
    warn('The payload is not text, so it is given in Base64url.');
    return { payload: encodeBase64(plaintext, { urlSafe: true }), payloadEncoding: 'base64url' };
  }
  const text = decodeUtf8(plaintext);
  const isToken = /^[\w-]+(\.[\w-]*){2,4}$/.test(text.trim()) && peekPart(text, 0)?.alg !== undefined;
  try {
    if (!isToken) return { payload: /^\s*\{/.test(text) ? readClaims(text, warn) : text };
    const { header, payload, signature } = parseToken(text, warn);
    return { nested: { token: text.trim(), header, signature: signature ? 'unchecked' : 'unsigned' }, payload };
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    warn(`The payload is given as text. ${error.message}`);
    return { payload: text };
  }
}

/** Those that can be opened here. It throws if there is none. */
function keepSupported(envelopes: Envelope[]): [Envelope, Scheme][] {
  const refusals: unknown[] = [];
  const supported = envelopes.flatMap((envelope): [Envelope, Scheme][] => {
    try {
      return [[envelope, schemeOf(envelope.header)]];
    } catch (error) {
      refusals.push(error);
      return [];
    }
  });
  if (supported.length === 0) throw refusals[0];
  return supported;
}

export function describeNeed(envelopes: Envelope[]): string {
  const wanted = new Set(keepSupported(envelopes).map(([, scheme]) => describeWantedKey(scheme)));
  return `Give ${[...wanted].join(' or ')} to read it.`;
}

/** The tag proves a key right, so every key that fits is tried, whatever its labels say. */
export async function decrypt(envelopes: Envelope[], keyText: KeyText, warn: Warn): Promise<Decrypted> {
  const supported = keepSupported(envelopes);
  requireWebCrypto('Decrypting a token');

  async function tryKeys(keys: Key[]) {
    for (const [envelope, scheme] of supported) {
      for (const key of keys) {
        const plaintext = findMisfit(key, scheme) ? undefined : await open(envelope, scheme, key);
        if (plaintext) return { header: envelope.header, plaintext };
      }
    }
    return undefined;
  }

  const keys = await readKeys(keyText.key, keyText.keyEncoding);
  const opened = await tryKeys(keys);
  if (opened) return { header: opened.header, ...readPlaintext(opened.plaintext, warn) };

  for await (const { key, advice, keyEncoding } of slipsOf(keyText)) {
    if (!(await tryKeys([key]))) continue;
    const fixes = keyEncoding === keyText.keyEncoding ? undefined : [{ label: 'Read it so', config: { keyEncoding } }];
    throw new OperationError(`This does not decrypt, but it would ${advice}.`, { option: 'key', fixes });
  }
  const misfits = supported.flatMap(([, scheme]) => keys.map((key) => findMisfit(key, scheme)));
  if (misfits[0] && misfits.every(Boolean)) throw refuseKey(misfits[0]);
  const id = supported[0]?.[0].header.get('kid');
  const hint = typeof id === 'string' ? ` It names the key ${quote(id, 100)}.` : '';
  throw refuseKey(`This does not decrypt. The key is wrong, or the token was altered.${hint}`);
}

export const writeDecrypted = (decrypted: Decrypted) => writeJson(toData(decrypted));

export async function decryptToken(text: string, options: KeyText & { which: number | undefined }, context: Context) {
  const { warn } = context;
  const found = chooseToken(text, { which: options.which, isEncrypted: true }, context);
  const decrypted = await decrypt(await readWithin(text, found, (token) => readEnvelopes(token, warn)), options, warn);
  if (decrypted.nested?.signature === 'unchecked')
    warn('The signature of the token inside was not checked. Verify it next.');
  return writeDecrypted(decrypted);
}
