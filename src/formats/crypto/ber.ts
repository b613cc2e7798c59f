import { type Bytes, concatBytes } from '~/engine/bytes';
import { OCTET_STRING, readDer, writeDer } from './der';

const CONSTRUCTED = 0x20;
const INDEFINITE = 0x80;
const MOST_DEPTH = 32;

function convert(bytes: Bytes, offset: number, depth: number): [der: Bytes, end: number] | undefined {
  const [tag = 0, first] = bytes.subarray(offset, offset + 2);
  if (first === undefined || depth > MOST_DEPTH) return undefined;
  const isOpen = first === INDEFINITE;
  const start = offset + 2 + Math.max(0, first - INDEFINITE);
  const length = first < INDEFINITE ? first : bytes.subarray(offset + 2, start).reduce((sum, n) => sum * 256 + n, 0);
  const end = isOpen ? bytes.length : start + length;
  if (end > bytes.length) return undefined;
  if (!(tag & CONSTRUCTED)) return isOpen ? undefined : [bytes.subarray(offset, end), end];

  const inside = bytes.subarray(0, end);
  const members: Bytes[] = [];
  let at = start;
  while (isOpen ? inside[at] !== 0 || inside[at + 1] !== 0 : at < end) {
    const member = convert(inside, at, depth + 1);
    if (!member) return undefined;
    members.push(member[0]);
    at = member[1];
  }
  const body = concatBytes(members);
  const der = tag === (OCTET_STRING | CONSTRUCTED) ? writeDer(OCTET_STRING, joinPieces(body)) : writeDer(tag, body);
  return [der, isOpen ? at + 2 : end];
}

/** The contents of a string that BER has cut into pieces. */
export function joinPieces(pieces: Bytes): Bytes {
  return concatBytes(readDer(pieces).map(({ body }) => body));
}

/**
 * The first element of BER, with its lengths stated and its strings whole, or nothing if it is cut. Bouncy Castle,
 * NSS and Apple's Keychain write their containers with indefinite lengths.
 */
export function berToDer(bytes: Bytes): Bytes | undefined {
  return convert(bytes, 0, 0)?.[0];
}
