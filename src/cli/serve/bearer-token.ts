import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { HttpError } from './http';

/** Digests have one length, so the time of a comparison tells nothing of the token's either. */
const digestOf = (token: string) => createHash('sha256').update(token).digest();

/** RFC 6750, sections 2.1 and 3. */
export function requireToken({ headers }: IncomingMessage, token: string): void {
  const given = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (given !== undefined && timingSafeEqual(digestOf(given), digestOf(token))) return;
  const [message, challenge] =
    given === undefined
      ? ['This API needs a token. Send the header "Authorization: Bearer <token>".', 'Bearer']
      : ['The token is wrong.', 'Bearer error="invalid_token"'];
  throw new HttpError(401, message, {}, { 'WWW-Authenticate': challenge });
}
