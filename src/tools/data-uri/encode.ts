import { type Bytes, decodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { findByteOrderMark } from '~/engine/decode-text';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { sniff } from '~/engine/sniff';
import { looksLikeText } from '~/engine/utf8';
import { quote } from '~/engine/wording';
import { encodeBase64 } from '~/formats/base64/base64';
import { sniffSvgText } from '~/formats/image/image-file';

export interface DataUriOptions {
  snippet: 'html' | 'css' | 'markdown' | 'uri';
  encoding: 'base64' | 'percent';
  mediaType: string;
}

const MOST_FILE_BYTES = 100_000_000;
const MOST_PARSED_BYTES = 5_000_000;

/** No quote, bracket or ampersand can get through these two, so a URI needs no escaping in any snippet. */
const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+(;[\w.+-]+=[\w.+-]+)*$/;
const UNESCAPED = /[\w.~:/=,;+@!$-]/;

function percentEncode(bytes: Bytes): string {
  const isPlain = Array.from({ length: 256 }, (_, byte) => UNESCAPED.test(String.fromCharCode(byte)));
  const hex = (digit: number) => digit + (digit < 10 ? 0x30 : 0x37);
  const encoded = new Uint8Array(bytes.length * 3);
  let length = 0;
  for (const byte of bytes) {
    encoded[length++] = isPlain[byte] ? byte : 0x25;
    if (isPlain[byte]) continue;
    encoded[length++] = hex(byte >> 4);
    encoded[length++] = hex(byte & 15);
  }
  return decodeUtf8(encoded.subarray(0, length));
}

function isJson(bytes: Bytes): boolean {
  try {
    JSON.parse(decodeUtf8(bytes));
    return true;
  } catch {
    return false;
  }
}

function sniffMediaType(bytes: Bytes, warn: Context['warn']): string {
  const known = sniff(bytes) ?? sniffSvgText(bytes);
  if (known) return known.mediaType;

  const charset = findByteOrderMark(bytes)?.charset ?? 'utf-8';
  if (charset !== 'utf-8') return `text/plain;charset=${charset}`;
  if (!looksLikeText(bytes, true)) {
    warn(
      'The type of this file was not recognised, so it is application/octet-stream. Set the media type if you know it.',
    );
    return 'application/octet-stream';
  }

  const head = decodeUtf8(bytes.subarray(0, 1024)).trimStart();
  if (/^<(!doctype html|html[\s>])/i.test(head)) return 'text/html;charset=utf-8';
  if (head.startsWith('<?xml')) return 'application/xml';
  if (/^[[{]/.test(head) && bytes.length <= MOST_PARSED_BYTES && isJson(bytes)) return 'application/json';
  return 'text/plain;charset=utf-8';
}

function wrap(uri: string, mediaType: string, snippet: DataUriOptions['snippet']): string {
  const [kind] = mediaType.split('/');
  switch (snippet) {
    case 'uri':
      return uri;
    case 'markdown':
      return kind === 'image' ? `![](${uri})` : `[Download](${uri})`;
    case 'css':
      if (kind === 'font') return `@font-face {\n  font-family: "Embedded";\n  src: url("${uri}");\n}`;
      return mediaType.startsWith('text/css') ? `@import url("${uri}");` : `background-image: url("${uri}");`;
    case 'html':
      if (kind === 'image') return `<img src="${uri}" alt="">`;
      if (kind === 'audio' || kind === 'video') return `<${kind} controls src="${uri}"></${kind}>`;
      return `<a href="${uri}" download>Download</a>`;
  }
}

export function encodeDataUri(bytes: Bytes, options: DataUriOptions, { warn, note }: Context): string {
  checkSize(bytes.length, MOST_FILE_BYTES, 'The file');
  const mediaType = options.mediaType.replace(/\s/g, '') || sniffMediaType(bytes, warn);
  if (!MEDIA_TYPE.test(mediaType)) {
    throw new OperationError(`${quote(options.mediaType)} is not a media type. Write one such as image/png.`, {
      option: 'mediaType',
    });
  }
  note('Type', mediaType);

  const data = options.encoding === 'base64' ? `;base64,${encodeBase64(bytes)}` : `,${percentEncode(bytes)}`;
  return wrap(`data:${mediaType}${data}`, mediaType, options.snippet);
}
