// A binary format's input may be pasted or piped as hex or Base64.
import { type Bytes, decodeUtf8, type Seekable, toSeekable } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize, limits } from '~/engine/limits';
import { readAs, type Value } from '~/engine/values';
import { decodeBase64 } from '../base64/base64';
import { decodeHex } from '../hex/hex';
import type { DataFormat } from './data-format';

const HEAD_BYTES = 1024;
const SPELLING = /^[\w\s+/=:;,.\\-]{2,}$/;
const HEX_PREFIX = /(?<![\da-f])0x|\\x/gi;
const NOT_HEX = /[^\da-f\s:,]/i;

/** Text that is both is hex: Base64 of more than a few bytes nearly always has a later letter. */
function decode(text: string, { note, warn }: Context): Bytes {
  const isHex = !NOT_HEX.test(text.replace(HEX_PREFIX, ''));
  const bytes = isHex ? decodeHex(text) : decodeBase64(text, { warn });
  note('Encoding', isHex ? 'Hex' : 'Base64');
  return bytes;
}

function decodePasted(text: string, { label }: DataFormat, context: Context): Bytes {
  try {
    return decode(text, context);
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    const message = `${label} is binary, so text must be its hex or Base64. ${error.message}`;
    const fixes = [{ label: 'Detect the format', config: { from: 'auto' } }];
    throw new OperationError(message, { line: error.line, column: error.column, fixes });
  }
}

/** The bytes that a value is, or that it spells. */
export async function openBytes(value: Value, format: DataFormat, context: Context): Promise<Seekable> {
  if (typeof value.data === 'string') return toSeekable(decodePasted(value.data, format, context));
  const file = await readAs('seekable', value, context);
  if (!SPELLING.test(decodeUtf8(await file.read(0, HEAD_BYTES)).trim())) return file;

  checkSize(file.size, limits.textBytes, 'The text');
  const bytes = await file.read(0, file.size);
  return (await format.isAsciiValue?.(bytes)) ? file : toSeekable(decodePasted(decodeUtf8(bytes), format, context));
}
