import { type Bytes, concatBytes, type Seekable } from './bytes';
import { decodeCharset } from './charsets';
import type { Context } from './context';
import { readMark } from './decode-text';
import { checkSize, limits } from './limits';
import { PositionCounter } from './position';
import { isLegacy, JUDGED_BYTES, legacyWarning, mendStrayBytes, strayWarning } from './stray-bytes';
import { decodeBlock } from './text-source';
import { findInvalidUtf8 } from './utf8';

const STEP_BYTES = 1 << 16;

const isEnding = (byte: number | undefined) => byte === 0x0a || byte === 0x0d;

/** Whether a text file's last line has an ending, in UTF-16 too. */
export async function hasFinalNewline(file: Seekable): Promise<boolean> {
  const { charset } = readMark(await file.read(0, 256));
  const [before, last] = await file.read(file.size - 2, file.size);
  if (charset === 'utf-16le') return isEnding(before) && last === 0;
  return isEnding(last) && (charset !== 'utf-16be' || before === 0);
}

/**
 * Whole lines from a long file's end, `count` or more, decoded as they would be in turn. It gives nothing where only
 * reading from the start will do: for UTF-16, and for lines that reach into the part that settles the charset.
 */
export async function readLastLines(file: Seekable, count: number, context: Context): Promise<string | undefined> {
  const parts: Bytes[] = [];
  let start = file.size;
  // The first line is cut, and a CRLF between two parts counts twice.
  for (let endings = 0; endings < count + parts.length + 1;) {
    if ((start -= STEP_BYTES) < JUDGED_BYTES) return undefined;
    checkSize(file.size - start, limits.textBytes, 'The result');
    const part = await file.read(start, start + STEP_BYTES);
    endings += new PositionCounter().pass(part).line - 1;
    parts.push(part);
  }
  const cut = concatBytes(parts.reverse());
  const lines = cut.subarray(
    cut.findIndex((byte, at) => isEnding(byte) && !(byte === 0x0d && cut[at + 1] === 0x0a)) + 1,
  );

  const head = await file.read(0, JUDGED_BYTES + 8);
  const { charset } = readMark(head);
  const isUtf8 = findInvalidUtf8(lines) === -1;
  if (charset) return charset === 'utf-8' && isUtf8 ? decodeBlock(lines) : undefined;
  if (isLegacy(head)) {
    context.warn(legacyWarning());
    context.note('Charset', 'windows-1252');
    return decodeCharset(lines, 'windows-1252');
  }
  if (!isUtf8) context.warn(strayWarning());
  return decodeBlock(isUtf8 ? lines : mendStrayBytes(lines));
}
