// RFC 2397, read as the WHATWG Fetch standard does.
import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { decodeBase64 } from '../base64/base64';

export interface DataUri {
  /** As declared, with its parameters. */
  mediaType: string;
  bytes: Bytes;
}

const CLOSERS: Record<string, string> = { '"': '"', "'": "'", '(': ')' };
const PERCENT = 0x25;

function percentDecode(text: string): Bytes {
  const bytes = encodeUtf8(text);
  const digit = (at: number) => parseInt(String.fromCharCode(bytes[at] ?? 0), 16);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const escaped = bytes[at] === PERCENT ? digit(at + 1) * 16 + digit(at + 2) : NaN;
    bytes[length++] = Number.isNaN(escaped) ? (bytes[at] ?? 0) : escaped;
    if (!Number.isNaN(escaped)) at += 2;
  }
  return bytes.subarray(0, length);
}

/** Where a data URI stands: alone, or in the quotes or brackets of HTML, CSS or Markdown. */
function locate(text: string): [start: number, end: number] {
  const alone = /^\s*data:/i.exec(text);
  if (alone) return [alone[0].length - 'data:'.length, text.trimEnd().length];

  const opening = text.search(/["'(]data:/i);
  if (opening < 0)
    throw new OperationError('This is not a data URI: it should start with "data:".', { line: 1, column: 1 });
  const end = text.indexOf(CLOSERS[text.charAt(opening)] ?? '', opening + 1);
  if (end < 0)
    throw new OperationError('The quote or bracket around the data URI is not closed.', positionAt(text, opening));
  return [opening + 1, end];
}

export function readDataUri(text: string, warn: Context['warn']): DataUri {
  const [start, end] = locate(text);
  const comma = text.indexOf(',', start);
  if (comma < 0 || comma >= end) {
    throw new OperationError('The data URI has no comma between its type and its data.', positionAt(text, start));
  }
  if (/["'(]data:/i.test(text.slice(end))) warn('There is more than one data URI, and only the first was read.');

  const header = text.slice(start + 'data:'.length, comma).trim();
  const declared = header.replace(/; *base64$/i, '');
  const mediaType = declared.startsWith(';') || declared === '' ? `text/plain${declared}` : declared;
  const body = text.slice(comma + 1, end);
  if (declared === header) return { mediaType, bytes: percentDecode(body) };

  // Spaces stand in for all that is not data, so that an error's position is one in the whole text.
  const unescaped = body.replace(/%(2b|2f|3d|20|0a|0d)/gi, (escape) => decodeURIComponent(escape).padStart(3));
  return { mediaType, bytes: decodeBase64(text.slice(0, comma + 1).replace(/[^\r\n]/gu, ' ') + unescaped, { warn }) };
}
