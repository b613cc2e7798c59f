// What `openssl enc` and CryptoJS write: "Salted__", 8 bytes of salt, and the ciphertext.
import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { decodeBase64 } from '~/formats/base64/base64';
import { decodeHex } from '~/formats/hex/hex';

const MAGIC = 'Salted__';
const HEADER_BYTES = 16;

export const isSalted = (bytes: Bytes) => String.fromCharCode(...bytes.subarray(0, MAGIC.length)) === MAGIC;

/** A shell's `echo $text` turns the line breaks of wrapped Base64 into spaces. */
function isWrappedBySpaces(line: string): boolean {
  const pieces = line.split(' ').slice(0, -1);
  return [64, 76].some((width) => pieces.every(({ length }) => length === width));
}

/** The bytes of its hex or Base64, also as JSON or an address holds it. Nothing if the text is something else. */
export function readSaltedText(text: string, { warn }: Context): Bytes | undefined {
  if (/^\s*53616c7465645f5f/i.test(text)) return decodeHex(text);
  if (!/^\s*["']?U2FsdGVk/.test(text)) return undefined;

  const base64 = text
    .replace(/^(\s*)(["'])([^"']*)\2\s*$/, '$1 $3')
    .replace(/%(2[bf]|3d|0[ad]|20)/gi, (escape) => decodeURIComponent(escape))
    .replace(/\\([rn/])/g, (_, letter) => (letter === '/' ? '/' : '\n'));
  const line = base64.trim();
  if (!line.includes(' ') || line.includes('\n') || isWrappedBySpaces(line)) return decodeBase64(base64);
  warn('Each space was read as "+", which an address or a form turns into a space.');
  return decodeBase64(line.replaceAll(' ', '+'));
}

export function splitSalted(bytes: Bytes): { salt: Bytes; body: Bytes } {
  if (bytes.length < HEADER_BYTES) throw new OperationError('This is cut short. Copy the whole of it.');
  if (!isSalted(bytes)) throw new OperationError(`The start of this is damaged: it should decode to "${MAGIC}".`);
  return { salt: bytes.slice(MAGIC.length, HEADER_BYTES), body: bytes.subarray(HEADER_BYTES) };
}
