import { type Bytes, concatBytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { decodeText } from '~/engine/decode-text';
import { OperationError } from '~/engine/errors';
import { showGuess } from '~/engine/guess';
import { looksLikeText } from '~/engine/utf8';
import { decodeBase64 } from '~/formats/base64/base64';
import { compressionOf } from '~/formats/compression/formats';
import { decodeHex } from '~/formats/hex/hex';
import { splitGrpc } from './frames';
import type { Settings } from './options';
import { isMessage } from './readings';

const NAMES = { bytes: 'bytes', hex: 'hex', base64: 'Base64' };
type Spelling = keyof typeof NAMES;

/** gRPC-web's text form pads each frame by itself. */
const fromBase64 = (text: string) => concatBytes(text.split(/(?<==)(?=\s*[^=\s])/).map((part) => decodeBase64(part)));

function readAs(spelling: Spelling, input: Bytes): Bytes {
  if (spelling === 'bytes') return input;
  const { text } = decodeText(input);
  return spelling === 'hex' ? decodeHex(text) : fromBase64(text);
}

function isSound(spelling: Spelling, input: Bytes): boolean {
  try {
    const bytes = readAs(spelling, input);
    return bytes.length > 0 && (isMessage(bytes) || typeof splitGrpc(bytes) !== 'string' || !!compressionOf(bytes));
  } catch (error) {
    if (error instanceof OperationError) return false;
    throw error;
  }
}

/** The spellings that the input looks like, likeliest first. */
function spellingsOf(input: Bytes): Spelling[] {
  const head = input.subarray(0, 4096);
  const isUtf16 = (head[0] === 0xff && head[1] === 0xfe) || (head[0] === 0xfe && head[1] === 0xff);
  if (!isUtf16 && !looksLikeText(head, head.length === input.length)) return ['bytes'];
  const text = new TextDecoder(isUtf16 ? `utf-16${head[0] === 0xff ? 'le' : 'be'}` : 'utf-8').decode(head).trim();
  if (text === '') return ['bytes'];
  const isHex = !/[^\da-f\s,:-]/i.test(text.replace(/[0\\]x/gi, ''));
  const isBase64 = /^(?:data:[^,]*,)?[\w+/=\s-]+$/.test(text);
  return [...(isHex ? ['hex' as const] : []), ...(isBase64 ? ['base64' as const] : []), 'bytes'];
}

/** The bytes that the input is or spells. */
export function readSpelled(input: Bytes, encoding: Settings['encoding'], context: Context): Bytes {
  if (encoding !== 'auto') return readAs(encoding, input);
  const [likeliest = 'bytes', ...others] = spellingsOf(input);
  // Digits and letters often parse as fields, so damaged hex is not excused as bytes. A line feed is field 1's tag.
  const mayBeBytes = input[0] === 0x0a;
  const sound = others.filter((other) => (other !== 'bytes' || mayBeBytes) && isSound(other, input));
  const chosen = sound.includes('bytes') && !isSound(likeliest, input) ? 'bytes' : likeliest;
  const offers = (spellings: Spelling[]) => spellings.map((one) => ({ name: NAMES[one], config: { encoding: one } }));
  const rivals = others.filter((other) => other !== chosen && isSound(other, input));
  const isDoubtful = chosen === likeliest && rivals.length > 0 && !isSound(chosen, input);
  showGuess(
    context,
    'Input',
    { name: NAMES[chosen] },
    offers(isDoubtful ? rivals : sound.filter((one) => one !== chosen)),
  );
  return readAs(chosen, input);
}
