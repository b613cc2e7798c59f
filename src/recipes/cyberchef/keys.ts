import { encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { decodeBase64 } from '~/formats/base64/base64';
import { encodeHex } from '~/formats/hex/hex';
import type { Arguments } from './arguments';

type Reader = (text: string) => Uint8Array | undefined;

function readNumbers(text: string, digits: RegExp, radix: number): Uint8Array | undefined {
  if (/[^\s,;:%-]/.test(text.replace(digits, ''))) return undefined;
  const numbers = (text.match(digits) ?? []).map((number) => parseInt(number, radix));
  return numbers.every((number) => number <= 0xff) ? Uint8Array.from(numbers) : undefined;
}

function encodeUtf16(text: string, isLittle: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), isLittle);
  return new Uint8Array(view.buffer);
}

const READERS: Record<string, Reader> = {
  // A digit left over is a byte of its own, so the key "a" is 0a.
  Hex: (text) => readNumbers(text.replace(/[0\\]x/gi, ' '), /[\da-f]{1,2}/gi, 16),
  Decimal: (text) => readNumbers(text, /\d+/g, 10),
  Binary: (text) => readNumbers(text, /[01]{1,8}/g, 2),
  UTF8: encodeUtf8,
  UTF16: (text) => encodeUtf16(text, false),
  UTF16BE: (text) => encodeUtf16(text, false),
  UTF16LE: (text) => encodeUtf16(text, true),
  Latin1: (text) => (/[^\0-\xff]/.test(text) ? undefined : Uint8Array.from(text, (letter) => letter.charCodeAt(0))),
  Base64(text) {
    try {
      return decodeBase64(text);
    } catch {
      return undefined;
    }
  },
};

/** For an argument that a later one may make unused: it is checked only when it is asked for. */
export function readAsHexLater(args: Arguments, label: string): () => string {
  const [read, text] = args.tagged(label, READERS);
  return () => {
    const bytes = read(text);
    if (!bytes) throw new OperationError(`"${label}" is not valid in the notation that is chosen for it.`);
    return encodeHex(bytes);
  };
}

/** Reads a key, an IV or a tag in any of CyberChef's notations, as hex. An error never repeats it. */
export function readAsHex(args: Arguments, label: string): string {
  return readAsHexLater(args, label)();
}
