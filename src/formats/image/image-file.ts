import type { Bytes } from '~/engine/bytes';
import { findByteOrderMark } from '~/engine/decode-text';
import { OperationError } from '~/engine/errors';
import { formats } from '~/engine/formats';
import { sniff, type SniffedType } from '~/engine/sniff';
import { type Container, latin1 } from './container';
import { readOrientation } from './exif';
import { readGif } from './gif-container';
import { readJpeg } from './jpeg-container';
import { readPng } from './png-container';
import { readWebp } from './webp-container';

export interface ImageFile extends Container {
  bytes: Bytes;
  type: SniffedType;
  orientation: number;
}

const SVG_HEAD_BYTES = 16_384;

/** Its boxes point at one another by offset, so its metadata is noticed but cannot be cut out. */
function readAvif(bytes: Bytes): Container {
  const head = latin1(bytes, 0, 4096);
  // An ICC profile, or primaries other than sRGB's (1) and unspecified (2).
  const hasProfile = /colr(prof|rICC|nclx\0[^\x01\x02])/.test(head);
  return { isAnimated: head.slice(8, 12) === 'avis', hasProfile, hasOtherMetadata: /Exif|rdf\+xml/.test(head) };
}

const READERS: Record<string, (bytes: Bytes) => Container> = {
  jpg: readJpeg,
  png: readPng,
  webp: readWebp,
  gif: readGif,
  avif: readAvif,
  // Its tags are both its structure and its metadata, and are read with its pixels.
  tiff: () => ({ hasOtherMetadata: true }),
};

/** An SVG in UTF-16, or behind a long comment, is not told by its first bytes. */
export function sniffSvgText(bytes: Bytes): SniffedType | undefined {
  const marked = findByteOrderMark(bytes)?.charset;
  const head = new TextDecoder(marked?.startsWith('utf-16') ? marked : 'utf-8').decode(
    bytes.subarray(0, SVG_HEAD_BYTES),
  );
  const isSvg = head.trimStart().startsWith('<') && /<(?![?!])([\w:-]+)/.exec(head)?.[1] === 'svg';
  return isSvg ? { ...formats.svg, label: 'SVG image' } : undefined;
}

export function readImageFile(bytes: Bytes): ImageFile {
  const type = sniff(bytes) ?? sniffSvgText(bytes);
  if (!type?.mediaType.startsWith('image/')) {
    const what = bytes.length === 0 ? 'The file is empty' : `This is not an image${type ? ` (${type.label})` : ''}`;
    throw new OperationError(`${what}. Use a JPEG, PNG, WebP, AVIF, GIF, BMP, TIFF or SVG file.`);
  }
  const container = READERS[type.extension]?.(bytes);
  return { ...container, bytes, type, orientation: readOrientation(container?.exif) };
}
