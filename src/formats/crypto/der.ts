// Just enough DER (X.690) to tell the forms of a key apart and to rewrap them. WebCrypto checks what is inside.
import { type Bytes, concatBytes } from '~/engine/bytes';

export const INTEGER = 0x02;
export const BIT_STRING = 0x03;
export const OCTET_STRING = 0x04;
const OBJECT_ID = 0x06;
export const SEQUENCE = 0x30;

export interface DerElement {
  tag: number;
  body: Bytes;
  /** With its tag and length. */
  whole: Bytes;
}

/** The elements that lie side by side in the bytes, or none unless they fill them exactly. */
export function readDer(bytes: Bytes | undefined): DerElement[] {
  const elements: DerElement[] = [];
  for (let offset = 0; bytes && offset < bytes.length;) {
    const [tag = 0, first = Infinity] = bytes.subarray(offset, offset + 2);
    const lengthBytes = first < 0x80 ? 0 : first - 0x80;
    if (first === 0x80 || lengthBytes > 4) return [];

    const start = offset + 2 + lengthBytes;
    const length = lengthBytes ? bytes.subarray(offset + 2, start).reduce((sum, byte) => sum * 256 + byte, 0) : first;
    if (start + length > bytes.length) return [];
    elements.push({ tag, body: bytes.subarray(start, start + length), whole: bytes.subarray(offset, start + length) });
    offset = start + length;
  }
  return elements;
}

/** The members of the one sequence that the bytes hold, or none. */
export function readSequence(bytes: Bytes | undefined): DerElement[] {
  const [only, another] = bytes?.[0] === SEQUENCE ? readDer(bytes) : [];
  return another ? [] : readDer(only?.body);
}

export function startsWithTags(elements: readonly DerElement[], ...tags: number[]): boolean {
  return tags.every((tag, index) => elements[index]?.tag === tag);
}

export function writeDer(tag: number, ...parts: Uint8Array[]): Bytes {
  const body = concatBytes(parts);
  const digits: number[] = [];
  for (let rest = body.length; rest > 0; rest >>>= 8) digits.unshift(rest & 0xff);
  const length = body.length < 0x80 ? [body.length] : [0x80 + digits.length, ...digits];
  return concatBytes([Uint8Array.of(tag, ...length), body]);
}

/** An object identifier in dotted form (X.690, 8.19). */
export function readObjectId(element: DerElement | undefined): string | undefined {
  if (element?.tag !== OBJECT_ID) return undefined;
  const arcs: number[] = [];
  let arc = 0;
  for (const byte of element.body) {
    arc = arc * 128 + (byte & 0x7f);
    if (byte >= 0x80) continue;
    const root = Math.min(2, Math.floor(arc / 40));
    arcs.push(...(arcs.length === 0 ? [root, arc - root * 40] : [arc]));
    arc = 0;
  }
  return arcs.join('.');
}
