import { type Bytes, decodeUtf8 } from '~/engine/bytes';
import { messageOf, OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { positionAt } from '~/engine/position';
import { findInvalidUtf8 } from '~/engine/utf8';
import { plural, quote } from '~/engine/wording';
import { decodeBase64 } from '~/formats/base64/base64';
import type { Data, DataObject } from '~/formats/data/model';
import { readJson } from '~/formats/json/read';
import { describeCharacter } from '~/formats/text/characters';
import { MOST_TOKEN_BYTES, type Segment, segmentsOf } from './segments';

export type Warn = (message: string) => void;

export interface Token {
  header: DataObject;
  /** An object in a JWT. A signed message of another kind may hold any text. */
  payload: Data;
  /** The header's "alg", if it is text. */
  algorithm: string | undefined;
  /** What the signature covers: the first two parts as they were written. */
  signed: string;
  /** In Base64url. Empty if there is none. */
  signature: string;
}

export class EncryptedToken extends OperationError {}

const MOST_NESTING = 64;

function checkNesting(data: Data, depth = 0): void {
  if (!(data instanceof Map || Array.isArray(data))) return;
  if (depth === MOST_NESTING) throw new OperationError(`The JSON is nested past the limit of ${MOST_NESTING} levels.`);
  for (const member of data.values()) checkNesting(member, depth + 1);
}

export function readClaims(json: string, warn: Warn): Data {
  checkSize(json.length, MOST_TOKEN_BYTES, 'The JSON');
  const data = readJson(json, warn);
  checkNesting(data);
  return data;
}

export function spell(text: string, { from, to }: Segment): string {
  const part = text.slice(from, to);
  const stray = /[^\w\s+/=-]/u.exec(part);
  if (!stray) return part.replace(/\s/g, '');
  throw new OperationError(
    `${describeCharacter(stray[0])} does not belong in a token, which has only letters, digits, "-", "_" and dots.`,
    positionAt(text, from + stray.index),
  );
}

function readPart(text: string, segment: Segment, name: 'header' | 'payload', warn: Warn): Data {
  const refuse = (fault: string) => new OperationError(`The ${name} ${fault}`, positionAt(text, segment.from));
  const spelled = spell(text, segment);
  let bytes: Bytes;
  try {
    bytes = decodeBase64(spelled, { warn });
  } catch {
    throw refuse('is not whole Base64url. The token was cut or altered: copy it again.');
  }
  if (findInvalidUtf8(bytes) !== -1) throw refuse('does not decode to text. This is not a JWT, or it was altered.');

  const json = decodeUtf8(bytes);
  if (name === 'payload' && !/^\s*\{/.test(json)) {
    warn('The payload is not a JSON object, so this is a signed message (JWS) with no claims.');
    return json;
  }
  try {
    return readClaims(json, warn);
  } catch (error) {
    throw refuse(`could not be read as JSON. ${messageOf(error)}`);
  }
}

export function readHeader(text: string, segment: Segment, warn: Warn): DataObject {
  const header = readPart(text, segment, 'header', warn);
  if (header instanceof Map) return header;
  throw new OperationError('The header is not a JSON object.', positionAt(text, segment.from));
}

/** RFC 7516, section 7.2. */
export function isJsonEnvelope(text: string): boolean {
  return /^\s*\{/.test(text) && /"ciphertext"\s*:/.test(text) && /"(protected|unprotected|header)"\s*:/.test(text);
}

export function parseToken(text: string, warn: Warn): Token {
  checkSize(text.length, MOST_TOKEN_BYTES, 'The token');
  if (isJsonEnvelope(text))
    throw new EncryptedToken('This token is encrypted (a JWE, as JSON): decrypt it with jwt-decrypt.');
  const segments = segmentsOf(text);
  const [first, second, third] = segments;
  if (!first || !second || (segments.length > 3 && segments.length !== 5)) {
    const actual = text.trim() ? `has ${plural(segments.length, 'part')}` : 'is empty';
    throw new OperationError(`A JWT has three parts joined by dots (header.payload.signature), but this ${actual}.`);
  }

  const header = readHeader(text, first, warn);
  const [algorithm, cipher] = [header.get('alg'), header.get('enc')];
  if (segments.length === 5) {
    if (typeof cipher !== 'string') throw new OperationError('This has five parts. It may be two tokens: give one.');
    for (const segment of segments) spell(text, segment);
    throw new EncryptedToken(
      `This token is encrypted (a JWE, with ${quote(cipher)}). Its claims cannot be read without the recipient's key: decrypt it with jwt-decrypt.`,
    );
  }

  if (!third) warn('The token ends after its payload, with no dot and no signature.');
  return {
    header,
    payload: readPart(text, second, 'payload', warn),
    algorithm: typeof algorithm === 'string' ? algorithm : undefined,
    signed: `${spell(text, first)}.${spell(text, second)}`,
    signature: third ? spell(text, third) : '',
  };
}

export function claimOf({ payload }: Pick<Token, 'payload'>, name: string): Data | undefined {
  return payload instanceof Map ? payload.get(name) : undefined;
}
