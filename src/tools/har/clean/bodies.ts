import { type Bytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { sniff } from '~/engine/sniff';
import { findInvalidUtf8, hasBinaryControls } from '~/engine/utf8';
import { encodeBase64 } from '~/formats/base64/base64';
import { bytesOf } from '../capture';

/** A body as text to search, and the way back. */
export interface OpenBody {
  /** `media` is a picture, a font or the like. `opaque` is any other binary data, in which a secret cannot be seen. */
  kind: 'text' | 'media' | 'opaque';
  text: string;
  close: (text: string) => string;
}

const MEDIA = /^(?:image|font|audio|video)\/|wasm$|ogg$/;
const SLICE = 8192;

/** One character for each byte, which keeps text in any ASCII-based charset as it was. */
function toLatin1(bytes: Bytes): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += SLICE) {
    text += String(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + SLICE)));
  }
  return text;
}

const fromLatin1 = (text: string) => new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));

export function openBody(stored: string, isEncoded: boolean): OpenBody {
  const bytes = isEncoded ? bytesOf(stored) : undefined;
  if (!bytes) {
    // A STOMP frame ends in NUL, and a SignalR message in a record separator.
    const isBinary = /[\x01-\x08\x0e-\x1a]|\0[^\n]/.test(stored);
    return { kind: isBinary ? 'opaque' : 'text', text: stored, close: (text) => text };
  }
  const type = sniff(bytes);
  const isText = type ? type.extension === 'svg' : !hasBinaryControls(bytes);
  if (isText && findInvalidUtf8(bytes) < 0) {
    return { kind: 'text', text: decodeUtf8(bytes), close: (text) => encodeBase64(encodeUtf8(text)) };
  }
  const kind = isText ? 'text' : MEDIA.test(type?.mediaType ?? '') ? 'media' : 'opaque';
  return { kind, text: toLatin1(bytes), close: (text) => encodeBase64(fromLatin1(text)) };
}
