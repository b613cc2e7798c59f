import type { Bytes, ByteStream } from '~/engine/bytes';
import { OperationError, type Position } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { decodeHex, hexPair, hexValue, upperHexPair } from '~/formats/hex/hex';
import { type Spacing, spellBytes } from '~/formats/hex/spell-bytes';

const LOOK_BACK = 16;

export function encodeHexStream(
  stream: ByteStream,
  options: Spacing & { upperCase: boolean; prefix: string },
): ByteStream {
  const prefix = options.prefix === 'none' ? '' : options.prefix;
  return spellBytes(stream, (byte) => prefix + (options.upperCase ? upperHexPair(byte) : hexPair(byte)), options);
}

/** Also takes the separators of URLs, MAC addresses and lists. */
export function decodePastedHex(text: string): Bytes {
  return decodeHex(text.replace(/[%;-]/g, ' '));
}

/** The last place where the text can be cut without parting a pair of digits, a prefix or a CRLF. */
function lastSafeCut(text: string): number {
  const end = /[\\\r]/.test(text.slice(-1)) ? text.length - 1 : text.length;
  let start = end;
  while (start > 0 && hexValue(text.charCodeAt(start - 1)) >= 0) start--;
  if (end - start >= 4) return start + ((end - start - 2) & ~1);

  const from = Math.max(0, end - LOOK_BACK);
  const last = [...text.slice(from, end).matchAll(/(?<=[\s:,%;-])|(?=[0\\]x)/gi)].at(-1);
  // A long stretch with no such place is not hex, and decoding it says why.
  return last ? from + last.index : from > 0 ? end : 0;
}

function advance(from: Position, by: Position): Position {
  return { line: from.line + by.line - 1, column: by.line === 1 ? from.column + by.column - 1 : by.column };
}

export async function* decodeHexStream(stream: ByteStream): ByteStream {
  const decoder = new TextDecoder();
  let position: Position = { line: 1, column: 1 };

  function decode(text: string): Bytes {
    try {
      const bytes = decodePastedHex(text);
      position = advance(position, positionAt(text, text.length));
      return bytes;
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      throw Object.assign(error, advance(position, { line: error.line ?? 1, column: error.column ?? 1 }));
    }
  }

  let rest = '';
  for await (const chunk of stream) {
    const text = rest + decoder.decode(chunk, { stream: true });
    const cut = lastSafeCut(text);
    rest = text.slice(cut);
    yield decode(text.slice(0, cut));
  }
  yield decode(rest + decoder.decode());
}
