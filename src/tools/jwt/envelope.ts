// An encrypted token before it is opened: RFC 7516, in the compact form and both JSON forms.
import type { FlattenedJWE } from 'jose';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { plural } from '~/engine/wording';
import { decodeBase64, encodeBase64 } from '~/formats/base64/base64';
import type { Data, DataObject } from '~/formats/data/model';
import { toPlain } from '~/formats/data/plain-data';
import { MOST_TOKEN_BYTES, segmentsOf } from './segments';
import { isJsonEnvelope, parseToken, readClaims, readHeader, spell, type Warn } from './token';

/** The token as one recipient sees it. */
export interface Envelope {
  /** Protected and unprotected fields together. */
  header: DataObject;
  jwe: FlattenedJWE;
}

const MOST_RECIPIENTS = 20;

/** Spelled afresh, since engines differ in what they forgive. Spare bits are refused: they mean a changed character. */
function respell(value: Data | undefined, name: string): string | undefined {
  if (value === undefined || value === '') return undefined;
  try {
    if (typeof value === 'string') return encodeBase64(decodeBase64(value), { urlSafe: true });
  } catch {
    // Reported below, with what is not text.
  }
  throw new OperationError(`The ${name} is not whole Base64url. The token was cut or altered: copy it again.`);
}

function toEnvelope(members: DataObject, warn: Warn): Envelope {
  const [sealed, aad] = [members.get('protected'), members.get('aad')];
  const open = ['unprotected', 'header'].flatMap((name) => {
    const fields = members.get(name);
    return fields instanceof Map ? [...fields] : [];
  });
  const protectedFields = typeof sealed === 'string' ? readHeader(sealed, { from: 0, to: sealed.length }, warn) : [];
  return {
    header: new Map([...protectedFields, ...open]),
    jwe: {
      protected: typeof sealed === 'string' ? sealed : undefined,
      header: Object.fromEntries(open.map(([name, value]) => [name, toPlain(value)])),
      aad: typeof aad === 'string' ? aad : undefined,
      encrypted_key: respell(members.get('encrypted_key'), 'encrypted key'),
      iv: respell(members.get('iv'), 'IV'),
      ciphertext: respell(members.get('ciphertext'), 'ciphertext') ?? '',
      tag: respell(members.get('tag'), 'tag'),
    },
  };
}

function readJsonForm(text: string, warn: Warn): Envelope[] {
  const members = readClaims(text, warn);
  if (!(members instanceof Map)) return [];
  const recipients = members.get('recipients');
  if (!Array.isArray(recipients)) return [toEnvelope(members, warn)];
  if (recipients.length > MOST_RECIPIENTS)
    throw new OperationError(`This is over the limit of ${MOST_RECIPIENTS} recipients.`);
  return recipients.map((own) => toEnvelope(new Map([...members, ...(own instanceof Map ? own : [])]), warn));
}

/** One for each recipient. */
export function readEnvelopes(text: string, warn: Warn): [Envelope, ...Envelope[]] {
  checkSize(text.length, MOST_TOKEN_BYTES, 'The token');
  if (isJsonEnvelope(text)) {
    const [first, ...others] = readJsonForm(text, warn);
    if (!first) throw new OperationError('This encrypted token lists no recipient.');
    return [first, ...others];
  }

  const segments = segmentsOf(text);
  if (segments.length === 3 && segments[0] && !readHeader(text, segments[0], warn).has('enc')) {
    parseToken(text, warn);
    throw new OperationError('This token is signed, not encrypted. Decode it: that takes no key.');
  }
  if (segments.length !== 5) {
    const actual = text.trim() ? `has ${plural(segments.length, 'part')}` : 'is empty';
    throw new OperationError(`An encrypted token has five parts joined by dots, but this ${actual}.`);
  }
  const names = ['protected', 'encrypted_key', 'iv', 'ciphertext', 'tag'];
  return [toEnvelope(new Map(segments.map((segment, index) => [names[index] ?? '', spell(text, segment)])), warn)];
}
