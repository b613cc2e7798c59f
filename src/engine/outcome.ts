import { type Bytes, decodeUtf8, encodeUtf8, readBlob } from './bytes';
import { decodeText, findByteOrderMark } from './decode-text';
import { type FileType, type Format, formats } from './formats';
import { gather, INLINE_BYTES } from './gather';
import { sniff, SNIFF_BYTES } from './sniff';
import { hasBinaryControls, looksLikeText } from './utf8';
import { isStream, type Output, type Value } from './values';

/** A value in the form that a page shows, copies and downloads. */
export interface Outcome extends FileType {
  /** A string only when it is text and short enough for an editor. Either way it is the exact value. */
  content: string | Blob;
  /** In bytes. */
  size: number;
  isText: boolean;
  format: Format;
  /** What the bytes were recognised as: "PNG image". */
  label?: string;
}

/** Input up to this size can be edited. */
export const EDITABLE_BYTES = 4_000_000;

function guessFormat(head: Bytes): Format {
  return /^\s*(\{\s*["}]|\[\s*["[{\d\]-])/.test(decodeUtf8(head.subarray(0, 64))) ? 'json' : 'text';
}

async function settle(data: Output): Promise<Bytes | Blob> {
  if (typeof data === 'string') return encodeUtf8(data);
  const whole = isStream(data) ? await gather(data) : data;
  return whole instanceof Blob && whole.size <= INLINE_BYTES ? readBlob(whole) : whole;
}

export async function toOutcome({ data, format: declared }: Value): Promise<Outcome> {
  const whole = await settle(data);
  const size = whole instanceof Blob ? whole.size : whole.length;
  const isInline = size <= INLINE_BYTES;
  if (!isInline && declared !== 'bytes') {
    const type = formats[declared];
    return { ...type, content: new Blob([whole], { type: type.mediaType }), size, isText: true, format: declared };
  }
  const head = whole instanceof Blob ? await readBlob(whole.slice(0, 8192)) : whole.subarray(0, isInline ? size : 8192);

  const sniffed = declared === 'bytes' ? sniff(head.subarray(0, SNIFF_BYTES)) : undefined;
  const isSvg = sniffed?.extension === 'svg';
  const isText = declared !== 'bytes' || ((!sniffed || isSvg) && looksLikeText(head, isInline));
  const format = declared !== 'bytes' || !isText ? declared : isSvg ? 'svg' : guessFormat(head);
  const type = sniffed ?? formats[format];

  const inline = () => (typeof data === 'string' ? data : decodeUtf8(head));
  const content = isText && isInline ? inline() : new Blob([whole], { type: type.mediaType });
  return { ...type, content, size, isText, format };
}

/** How to show a user's file. Unlike a result's, its text may be a decoding, so the file itself stays the input. */
export async function previewFile(file: Blob): Promise<Outcome> {
  const head = await readBlob(file.slice(0, 8192));
  const sniffed = sniff(head);
  const isUtf16 = findByteOrderMark(head)?.charset.startsWith('utf-16') ?? false;
  const isEditable = file.size <= EDITABLE_BYTES;
  const isText = (!sniffed || sniffed.extension === 'svg') && (isUtf16 ? isEditable : !hasBinaryControls(head));
  const asFile = (asText: boolean): Outcome => {
    const format = asText ? 'text' : 'bytes';
    return { ...(sniffed ?? formats[format]), content: file, size: file.size, isText: asText, format };
  };
  if (!isText || !isEditable) return asFile(isText);

  const bytes = await readBlob(file);
  try {
    return { ...asFile(true), content: decodeText(bytes).text };
  } catch {
    return asFile(false);
  }
}
