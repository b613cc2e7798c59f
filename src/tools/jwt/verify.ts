import type { Context } from '~/engine/context';
import { quote } from '~/engine/wording';
import { toData } from '~/formats/data/plain-data';
import { readNow } from '~/formats/date/now';
import { writeJson } from '~/formats/json/write';
import { chooseToken, readWithin } from './choose';
import { checkSignature } from './signature';
import { judgeTimes, readTimes } from './times';
import { claimOf, parseToken, type Token } from './token';

export interface VerifyOptions {
  which: number | undefined;
  now: string;
  leeway: number;
  issuer: string;
  audience: string;
  key: string;
  keyEncoding: 'hex' | 'base64' | 'utf8';
}

/** Faults other than those of the signature and the times. */
export function checkClaims(token: Pick<Token, 'header' | 'payload'>, { issuer, audience }: VerifyOptions): string[] {
  const reasons: string[] = [];
  if (!(token.payload instanceof Map)) reasons.push('The payload is not a JSON object, so this is not a JWT.');
  // RFC 7515, section 4.1.11.
  if (token.header.has('crit')) reasons.push('The header\'s "crit" demands extensions that are not checked here.');
  if (issuer && claimOf(token, 'iss') !== issuer) reasons.push(`The issuer is not ${quote(issuer, 100)}.`);
  if (audience && ![claimOf(token, 'aud')].flat().includes(audience)) {
    reasons.push(`The audience does not include ${quote(audience, 100)}.`);
  }
  return reasons;
}

export async function verifyToken(text: string, options: VerifyOptions, context: Context): Promise<string> {
  const { warn } = context;
  const token = await readWithin(text, chooseToken(text, options, context), (own) => parseToken(own, warn));
  const signature = await checkSignature(token, options, warn);
  const time = judgeTimes(readTimes(token.payload, warn), await readNow(options.now, warn), options.leeway);
  const reasons = [signature.reason ?? [], time.reasons, checkClaims(token, options)].flat();
  const valid = signature.status === 'verified' && reasons.length === 0;
  context.judge?.(valid, reasons.join(' ') || 'The signature was not verified.');

  return writeJson(
    toData({
      valid,
      algorithm: token.algorithm ?? null,
      signature: signature.status,
      time: time.status,
      reasons,
      header: token.header,
      payload: token.payload,
    }),
  );
}
