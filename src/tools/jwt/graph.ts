// Microsoft signs an access token for its own APIs with the SHA-256 of the header's "nonce", and then sends the nonce itself.
import { sha256 } from '@noble/hashes/sha2.js';
import { decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { decodeBase64, encodeBase64 } from '~/formats/base64/base64';
import type { Token } from './token';

const ADVICE = "Only Microsoft's own APIs can accept such a token: ask for one with your own API's scope.";

export const GRAPH_HINT = `The "nonce" in its header marks a Microsoft Graph token, which is signed over a hash of that nonce and so does not verify in the usual way. ${ADVICE}`;
export const GRAPH_MATCH = `It would match with the header's "nonce" hashed, as in a Microsoft Graph token. ${ADVICE}`;

const encode = (bytes: Uint8Array) => encodeBase64(bytes, { urlSafe: true });

/** What Microsoft would have signed, or nothing for a token of another kind. */
export function withHashedNonce({ header, signed, algorithm }: Token): string | undefined {
  const nonce = header.get('nonce');
  // ACME's messages have a nonce too, beside their "url".
  if (typeof nonce !== 'string' || algorithm !== 'RS256' || header.has('url')) return undefined;
  const [first = '', second] = signed.split('.');
  const json = decodeUtf8(decodeBase64(first, { warn: () => undefined }));
  return `${encode(encodeUtf8(json.replace(`"${nonce}"`, `"${encode(sha256(encodeUtf8(nonce)))}"`)))}.${second}`;
}
