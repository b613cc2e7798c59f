import { type Bytes, decodeUtf8, encodeUtf8, readBlob } from './bytes';
import { type Format, formats } from './formats';
import { sniff } from './sniff';
import { looksLikeText } from './utf8';

/** The start of a value, small enough to show beside many others. */
export interface Glimpse {
  /** Its first lines or, if it is not text, its first bytes in hex. */
  excerpt: string;
  isText: boolean;
  format: Format;
  /** What the bytes were recognised as: "PNG image". */
  label?: string;
  /** A whole raster image, or the text of an SVG. */
  picture?: Blob | string;
}

export const GLIMPSE_BYTES = 2048;
const HEX_BYTES = 96;
const MOST_PICTURE_BYTES = 20_000_000;
const MOST_SVG_BYTES = 500_000;

type Whole = string | Bytes | Blob;

async function headOf(data: Whole): Promise<Bytes> {
  if (typeof data === 'string') return encodeUtf8(data.slice(0, GLIMPSE_BYTES)).subarray(0, GLIMPSE_BYTES);
  return data instanceof Blob ? readBlob(data.slice(0, GLIMPSE_BYTES)) : data.subarray(0, GLIMPSE_BYTES);
}

async function pictureOf(data: Whole, type: string): Promise<Glimpse['picture']> {
  if (!type.startsWith('image/')) return undefined;
  const blob = new Blob([data], { type });
  if (type !== formats.svg.mediaType) return blob.size <= MOST_PICTURE_BYTES ? blob : undefined;
  return blob.size <= MOST_SVG_BYTES ? blob.text() : undefined;
}

/** Without `isWhole`, the data is only the start of the value. */
export async function glimpse(data: Whole, format: Format, isWhole = true): Promise<Glimpse> {
  const head = await headOf(data);
  const isCut = !isWhole || head.length === GLIMPSE_BYTES;
  const sniffed = format === 'bytes' || format === 'svg' ? sniff(head) : undefined;
  const isText = format !== 'bytes' || ((!sniffed || sniffed.extension === 'svg') && looksLikeText(head, !isCut));

  const asText = () => (isCut ? `${decodeUtf8(head).replace(/\uFFFD+$/, '')}…` : decodeUtf8(head));
  const asHex = () => Array.from(head.subarray(0, HEX_BYTES), (byte) => byte.toString(16).padStart(2, '0')).join(' ');
  return {
    excerpt: isText ? asText() : asHex(),
    isText,
    format,
    label: sniffed?.label,
    picture: isWhole && sniffed ? await pictureOf(data, sniffed.mediaType) : undefined,
  };
}
