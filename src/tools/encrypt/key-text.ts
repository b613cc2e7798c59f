import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import { type Fix, OperationError } from '~/engine/errors';
import { plural } from '~/engine/wording';
import { decodeBase64 } from '~/formats/base64/base64';
import { decodeHex } from '~/formats/hex/hex';

type Spelling = 'hex' | 'utf8' | 'base64';
type Part = 'key' | 'iv';
type Fits = (size: number) => boolean;

/** A key and an IV as they were typed. One with no encoding can only be hex. */
export interface KeyTexts {
  key: string;
  keyEncoding?: Spelling;
  iv?: string;
  ivEncoding?: Spelling;
}

const PARTS = { key: 'key', iv: 'IV' };

const SPELLINGS: Record<Spelling, { name: string; measure: string; decode: (text: string) => Bytes }> = {
  hex: { name: 'hex', measure: 'at two hex digits a byte', decode: decodeHex },
  utf8: { name: 'text', measure: 'in UTF-8', decode: encodeUtf8 },
  base64: { name: 'Base64', measure: 'once its Base64 is decoded', decode: decodeBase64 },
};

function decode(text: string, spelling: Spelling): Bytes | OperationError {
  try {
    return SPELLINGS[spelling].decode(text);
  } catch (error) {
    if (error instanceof OperationError) return error;
    throw error;
  }
}

/** The other spellings in which it has a size that will do. */
function otherSpellings(texts: KeyTexts, part: Part, fits: Fits): Spelling[] {
  const [text = '', chosen] = [texts[part], texts[`${part}Encoding`]];
  // Text seldom ends as Base64 does, and nearly all hex is Base64 by chance.
  const order: Spelling[] = text.endsWith('=') ? ['base64', 'utf8'] : ['hex', 'utf8', 'base64'];
  return order.filter((spelling) => {
    const bytes = decode(text, spelling);
    if (chosen === undefined || spelling === chosen || bytes instanceof OperationError) return false;
    return fits(bytes.length) && !(spelling === 'base64' && /^[\da-f]+$/i.test(text));
  });
}

/** Programs often take a key that looks like hex as plain text, and that looks just like a wrong key. */
export function keyFixes(texts: KeyTexts, part: Part, fits: Fits): Fix[] {
  return otherSpellings(texts, part, fits).map((spelling) => ({
    label: `Read the ${PARTS[part]} as ${SPELLINGS[spelling].name}`,
    config: { [`${part}Encoding`]: spelling },
  }));
}

/** `rule` says which sizes will do: "An AES key is 16, 24 or 32 bytes". */
export function readSized(texts: KeyTexts, part: Part, fits: Fits, rule: string): Bytes {
  const spelling = texts[`${part}Encoding`] ?? 'hex';
  const bytes = decode(texts[part] ?? '', spelling);
  if (!(bytes instanceof OperationError) && fits(bytes.length)) return bytes;

  const others = otherSpellings(texts, part, fits).map((other) => SPELLINGS[other].name);
  const hint = others.length > 0 ? ` The ${PARTS[part]} has a fitting size as ${others.join(' or ')}.` : '';
  const details = { option: part, fixes: keyFixes(texts, part, fits) };
  if (bytes instanceof OperationError) {
    throw new OperationError(bytes.message + hint, { ...details, line: bytes.line, column: bytes.column });
  }
  const actual = bytes.length === 0 ? 'none is given' : `this one is ${plural(bytes.length, 'byte')}`;
  throw new OperationError(`${rule}, ${SPELLINGS[spelling].measure}, but ${actual}.${hint}`, details);
}
