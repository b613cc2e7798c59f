// Just enough DER (X.690) for keys and their containers. The ASN.1 libraries at hand round long identifiers.
import { type Bytes, concatBytes } from '~/engine/bytes';
import { toBigInt, toSignedBytes } from '../number/big-integer';

export const INTEGER = 0x02;
export const BIT_STRING = 0x03;
export const OCTET_STRING = 0x04;
const OBJECT_ID = 0x06;
export const SEQUENCE = 0x30;
export const SET = 0x31;
/** `[0]` around other elements. `[1]` is one more. */
export const CONTEXT = 0xa0;
export const NULL = Uint8Array.of(0x05, 0);

const MOST_OBJECT_ID_BYTES = 256;

export interface DerElement {
  tag: number;
  body: Bytes;
  /** With its tag and length. */
  whole: Bytes;
}

/** Nothing if it is cut. */
export function readElementAt(bytes: Bytes, offset: number): DerElement | undefined {
  const [tag = 0, first = Infinity] = bytes.subarray(offset, offset + 2);
  const lengthBytes = first < 0x80 ? 0 : first - 0x80;
  if (first === 0x80 || lengthBytes > 4) return undefined;

  const start = offset + 2 + lengthBytes;
  const length = lengthBytes ? bytes.subarray(offset + 2, start).reduce((sum, byte) => sum * 256 + byte, 0) : first;
  if (start + length > bytes.length) return undefined;
  return { tag, body: bytes.subarray(start, start + length), whole: bytes.subarray(offset, start + length) };
}

/** The elements that lie side by side in the bytes, or none unless they fill them exactly. */
export function readDer(bytes: Bytes | undefined): DerElement[] {
  const elements: DerElement[] = [];
  for (let offset = 0; bytes && offset < bytes.length;) {
    const element = readElementAt(bytes, offset);
    if (!element) return [];
    elements.push(element);
    offset += element.whole.length;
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

export const writeSequence = (...parts: Uint8Array[]) => writeDer(SEQUENCE, ...parts);
export const writeOctets = (bytes: Uint8Array) => writeDer(OCTET_STRING, bytes);
export const writeBits = (bytes: Uint8Array) => writeDer(BIT_STRING, Uint8Array.of(0), bytes);
export const writeInteger = (value: bigint | number) => writeDer(INTEGER, toSignedBytes(BigInt(value)));

/** Read as unsigned, since some programs leave out the zero that keeps a modulus positive. */
export function readInteger(element: DerElement | undefined): bigint | undefined {
  return element?.tag === INTEGER ? toBigInt(element.body) : undefined;
}

/** An object identifier in dotted form (X.690, 8.19). */
export function readObjectId(element: DerElement | undefined): string | undefined {
  return element?.tag === OBJECT_ID ? spellObjectId(element.body) : undefined;
}

/** The same from its contents alone. An arc may be a whole UUID, so it is no `number`. */
export function spellObjectId(body: Bytes): string | undefined {
  if (body.length > MOST_OBJECT_ID_BYTES) return undefined;
  const arcs: bigint[] = [];
  let arc = 0n;
  for (const byte of body) {
    arc = (arc << 7n) | BigInt(byte & 0x7f);
    if (byte >= 0x80) continue;
    const root = arc < 80n ? arc / 40n : 2n;
    arcs.push(...(arcs.length === 0 ? [root, arc - root * 40n] : [arc]));
    arc = 0n;
  }
  return arcs.join('.');
}

export function writeObjectId(id: string): Bytes {
  const [root = 0n, second = 0n, ...rest] = id.split('.').map(BigInt);
  const digits = [root * 40n + second, ...rest].flatMap((arc) => {
    const groups = [Number(arc & 0x7fn)];
    for (let high = arc >> 7n; high > 0n; high >>= 7n) groups.unshift(Number(high & 0x7fn) | 0x80);
    return groups;
  });
  return writeDer(OBJECT_ID, Uint8Array.from(digits));
}

/** A sequence of an identifier and what it applies to: an algorithm, an attribute, a bag or a content. */
export function readIdentified(element: DerElement | undefined): [id: string, ...rest: (DerElement | undefined)[]] {
  const [id, ...rest] = readSequence(element?.whole);
  return [readObjectId(id) ?? 'with no identifier', ...rest];
}

export function writeIdentified(id: string, ...rest: Uint8Array[]): Bytes {
  return writeSequence(writeObjectId(id), ...rest);
}
