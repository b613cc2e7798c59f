import type { Bytes } from '~/engine/bytes';
import { quote } from '~/engine/wording';
import { decodeBase64 } from '~/formats/base64/base64';
import { type Algorithm, findAlgorithm, findMisfit, verify } from './algorithms';
import { GRAPH_HINT, GRAPH_MATCH, withHashedNonce } from './graph';
import { type KeyText, readKeys, slipsOf } from './keys';
import type { Token, Warn } from './token';

export interface SignatureVerdict {
  /** "verified" only ever follows a check against a key. */
  status: 'verified' | 'invalid' | 'unsigned' | 'unchecked';
  reason?: string;
}

/** Spare bits must be zero, or a token whose last character was changed would still verify. */
function readSignature(spelled: string): Bytes | undefined {
  try {
    return /^[\w-]+={0,2}$/.test(spelled) ? decodeBase64(spelled) : undefined;
  } catch {
    return undefined;
  }
}

async function findSlip(token: Token, signature: Bytes, algorithm: Algorithm, keyText: KeyText) {
  for await (const { key, advice } of slipsOf(keyText)) {
    if (await verify(token.signed, signature, key, algorithm, () => undefined)) return advice;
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
  const rehashed = withHashedNonce(token);
  const hint = rehashed ? ` ${GRAPH_HINT}` : '';
  if (keyText.key === '') {
    return {
      status: 'unchecked',
      reason: `Give the ${algorithm.startsWith('HS') ? 'secret' : 'public key'} to check it.${hint}`,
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
      reason: (misfits[0] ?? `No key has the token's "kid", ${quote(typeof id === 'string' ? id : '')}.`) + hint,
    };
  }

  const signature = readSignature(token.signature);
  if (!signature) return { status: 'invalid', reason: 'The signature is not whole Base64url: it was cut or altered.' };
  for (const key of fitting)
    if (await verify(token.signed, signature, key, algorithm, warn)) return { status: 'verified' };

  for (const key of fitting) {
    if (rehashed && (await verify(rehashed, signature, key, algorithm, warn))) {
      return { status: 'invalid', reason: `The signature does not match. ${GRAPH_MATCH}` };
    }
  }

  const slip = fitting[0]?.secret && (await findSlip(token, signature, algorithm, keyText));
  const advice = slip ? `It would match ${slip}.` : 'The key is wrong, or the token was altered.';
  return { status: 'invalid', reason: `The signature does not match. ${advice}${hint}` };
}
