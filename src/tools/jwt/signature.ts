import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { decodeBase64 } from '~/formats/base64/base64';
import { type Algorithm, findAlgorithm, findMisfit, verify } from './algorithms';
import { type KeyEncoding, readKeys } from './keys';
import type { Token, Warn } from './token';

export interface SignatureVerdict {
  /** "verified" only ever follows a check against a key. */
  status: 'verified' | 'invalid' | 'unsigned' | 'unchecked';
  reason?: string;
}

interface KeyText {
  key: string;
  keyEncoding: KeyEncoding;
}

const ENCODING_NAMES = { utf8: 'text', hex: 'hex', base64: 'Base64' };

/** Spare bits must be zero, or a token whose last character was changed would still verify. */
function readSignature(spelled: string): Bytes | undefined {
  try {
    return /^[\w-]+={0,2}$/.test(spelled) ? decodeBase64(spelled) : undefined;
  } catch {
    return undefined;
  }
}

/** Tries the usual slips with a secret, so as to name the one that was made. */
async function findSlip(token: Token, signature: Bytes, algorithm: Algorithm, { key, keyEncoding }: KeyText) {
  const readings: [string, KeyEncoding, advice: string][] = [
    [key.trim(), keyEncoding, 'without the space or line break around the secret'],
    ...(['utf8', 'base64', 'hex'] as const).map((other): [string, KeyEncoding, string] => [
      key,
      other,
      `with the secret read as ${ENCODING_NAMES[other]}`,
    ]),
  ];
  for (const [text, encoding, advice] of readings) {
    try {
      const [read] = await readKeys(text, encoding);
      if (read?.secret && (await verify(token.signed, signature, read, algorithm, () => undefined))) return advice;
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
    }
  }
  return undefined;
}

/** Throws only for a key that cannot be read or used here. An empty key leaves the signature unchecked. */
export async function checkSignature(token: Token, keyText: KeyText, warn: Warn): Promise<SignatureVerdict> {
  if (token.algorithm?.toLowerCase() === 'none') {
    return {
      status: 'unsigned',
      reason: 'The algorithm is "none": the token is unsigned, so anyone could have made it.',
    };
  }
  if (token.signature === '') return { status: 'unsigned', reason: 'The token has no signature.' };

  const algorithm = findAlgorithm(token.algorithm);
  if (!algorithm) {
    const fault = token.algorithm
      ? `The algorithm ${quote(token.algorithm)} is not supported`
      : 'The header has no "alg"';
    return { status: 'unchecked', reason: `${fault}, so the signature cannot be checked.` };
  }
  if (keyText.key === '') {
    return {
      status: 'unchecked',
      reason: `Give the ${algorithm.startsWith('HS') ? 'secret' : 'public key'} to check it.`,
    };
  }

  const keys = await readKeys(keyText.key, keyText.keyEncoding);
  const id = token.header.get('kid');
  const named = keys.filter(({ jwk }) => typeof id !== 'string' || jwk?.kid === undefined || jwk.kid === id);
  const misfits = named.map((key) => findMisfit(key, algorithm));
  const fitting = named.filter((_, index) => !misfits[index]);
  if (fitting.length === 0) {
    return {
      status: 'unchecked',
      reason: misfits[0] ?? `No key has the token's "kid", ${quote(typeof id === 'string' ? id : '')}.`,
    };
  }

  const signature = readSignature(token.signature);
  if (!signature) return { status: 'invalid', reason: 'The signature is not whole Base64url: it was cut or altered.' };
  for (const key of fitting)
    if (await verify(token.signed, signature, key, algorithm, warn)) return { status: 'verified' };

  const slip = fitting[0]?.secret && (await findSlip(token, signature, algorithm, keyText));
  const advice = slip ? `It would match ${slip}.` : 'The key is wrong, or the token was altered.';
  return { status: 'invalid', reason: `The signature does not match. ${advice}` };
}
