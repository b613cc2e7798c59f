import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Detection } from '~/engine/operation';
import { positionAt } from '~/engine/position';
import { plural, quote } from '~/engine/wording';
import { type Found, findTokens, isWhole, peekPart } from './find';
import { MOST_TOKEN_BYTES } from './segments';
import { EncryptedToken, parseToken } from './token';

const MOST_INPUT_BYTES = 5_000_000;
const MOST_OFFERED = 8;
/** Below a full reading of the JSON, address or command that holds the token, and above a guess at its format. */
const EMBEDDED = 0.8;

/** The input, if all of it is one token. */
function takeWhole(text: string): Found | undefined {
  if (text.length > MOST_TOKEN_BYTES) return undefined;
  try {
    const { signed, signature } = parseToken(text, () => undefined);
    // Words that follow a token are not more of its signature.
    const hasTail = !isWhole(`${signed}.${signature}`) && findTokens(text).some((found) => isWhole(found.text));
    return hasTail ? undefined : { text, isEncrypted: false };
  } catch (error) {
    return error instanceof EncryptedToken ? { text, isEncrypted: true } : undefined;
  }
}

/** At least one. Text that holds none stands for a token itself, so that reading it names the fault. */
export function listTokens(text: string): Found[] {
  checkSize(text.length, MOST_INPUT_BYTES);
  const whole = takeWhole(text);
  if (whole) return [whole];
  const found = findTokens(text);
  if (found.length > 0) return found;
  if (/^\s*(\{|https?:|curl |(set-)?cookie:|apiVersion:)/i.test(text)) {
    throw new OperationError(
      'There is no JWT here. One starts with "eyJ". Other tokens are opaque: only their issuer can read them.',
    );
  }
  return [{ text, isEncrypted: false }];
}

/** What tells a token from its neighbours: `id_token, for "ada"`. */
export function describeFound({ text, source, isEncrypted }: Found): string {
  const subject = isEncrypted ? undefined : peekPart(text, 1)?.sub;
  const detail = isEncrypted ? 'encrypted' : typeof subject === 'string' && `for ${quote(subject)}`;
  return [source ?? 'token', detail].filter(Boolean).join(', ');
}

/** A place in the token becomes the same place in the input, where the token stands there as it is. */
export async function readWithin<T>(
  input: string,
  { text }: Found,
  read: (token: string) => T | Promise<T>,
): Promise<T> {
  try {
    return await read(text);
  } catch (error) {
    if (!(error instanceof OperationError) || error.option || !error.column || text === input) throw error;
    const start = input.indexOf(text);
    throw Object.assign(
      error,
      start < 0 ? { line: undefined, column: undefined } : positionAt(input, start + error.column - 1),
    );
  }
}

export function firstOfKind(tokens: Found[], isEncrypted: boolean): number {
  return Math.max(
    0,
    tokens.findIndex((token) => token.isEncrypted === isEncrypted),
  );
}

/** The token that was asked for, counted from 1, or else the first of the wanted kind. */
export function chooseToken(
  text: string,
  { which, isEncrypted = false }: { which: number | undefined; isEncrypted?: boolean },
  { warn, note }: Context,
): Found {
  const tokens = listTokens(text);
  const index = which === undefined ? firstOfKind(tokens, isEncrypted) : which - 1;
  const chosen = tokens[index];
  if (!chosen) {
    throw new OperationError(`There is no token ${which}: the input holds ${plural(tokens.length, 'token')}.`, {
      option: 'which',
    });
  }
  if (chosen.source) note('Found in', chosen.source);
  if (which === undefined && tokens.length > 1) {
    const list = tokens.map((token, place) => `${place + 1} (${describeFound(token)})`);
    const offers = tokens.map((_, place) => ({ label: `Read token ${place + 1}`, config: { which: place + 1 } }));
    warn(
      `There are ${plural(tokens.length, 'token')}: ${list.join(', ')}. Only token ${index + 1} was read. Choose another with "which".`,
      offers.filter((_, place) => place !== index).slice(0, MOST_OFFERED),
    );
  }
  return chosen;
}

export function detectToken(text: string, isEncrypted: boolean): Detection | undefined {
  const name = `${isEncrypted ? 'Encrypted ' : ''}JSON Web Token`;
  const whole = takeWhole(text);
  if (whole) {
    const isWanted = whole.isEncrypted ? isEncrypted : !isEncrypted && parseToken(text, () => undefined).algorithm;
    return isWanted ? { label: name, confidence: 1 } : undefined;
  }
  // Base64 with nothing around it is a layer, which its own decoder takes off.
  if (/^[\w+/-]*=*$/.test(text.replace(/\s/g, ''))) return undefined;
  const [first, ...others] = findTokens(text).filter((token) => token.isEncrypted === isEncrypted);
  if (!first) return undefined;
  const label = others.length > 0 ? plural(others.length + 1, name) : `${name} in ${first.source ?? 'text'}`;
  return { label, confidence: EMBEDDED };
}
