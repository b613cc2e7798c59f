import { type ByteStream, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';

const STANDARD = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=';
const WHITE_SPACE = ' \t\r\n';

function checkAlphabet(alphabet: string): void {
  if (/^[ -~]{64,65}$/.test(alphabet) && new Set(alphabet).size === alphabet.length) return;
  throw new OperationError('An alphabet is 64 different ASCII characters, and a 65th if there is padding.', {
    option: 'alphabet',
  });
}

/** For each byte, the byte to write in its place, or 0 where there is none. */
function tableOf(from: string, to: string): Uint8Array {
  const table = new Uint8Array(256);
  for (const byte of encodeUtf8(WHITE_SPACE)) table[byte] = byte;
  encodeUtf8(from).forEach((byte, index) => (table[byte] = to.codePointAt(index) ?? 0));
  return table;
}

/** Respells standard Base64. An alphabet of 64 characters drops the padding. */
export async function* toAlphabet(stream: ByteStream, alphabet: string): ByteStream {
  checkAlphabet(alphabet);
  const table = tableOf(STANDARD, alphabet);
  for await (const chunk of stream) {
    const respelled = chunk.map((byte) => table[byte] ?? 0);
    const padding = respelled.indexOf(0);
    yield padding === -1 ? respelled : respelled.subarray(0, padding);
  }
}

export async function* fromAlphabet(stream: ByteStream, alphabet: string): ByteStream {
  checkAlphabet(alphabet);
  const table = tableOf(alphabet, STANDARD);
  for await (const chunk of stream) {
    const respelled = chunk.map((byte) => table[byte] ?? 0);
    const stray = chunk[respelled.indexOf(0)];
    if (stray !== undefined) {
      const what = stray < 0x80 ? quote(String.fromCharCode(stray)) : 'a character outside ASCII';
      throw new OperationError(`The input holds ${what}, which is not in the alphabet.`);
    }
    yield respelled;
  }
}
