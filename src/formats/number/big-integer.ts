import type { Bytes } from '~/engine/bytes';
import { decodeHex, encodeHex } from '../hex/hex';

/** Big-endian and unsigned. */
export function toBigInt(bytes: Uint8Array): bigint {
  return BigInt(`0x0${encodeHex(bytes)}`);
}

/** Big-endian, in the fewest bytes that hold it but no fewer than `length`. */
export function fromBigInt(value: bigint, length = 1): Bytes {
  const digits = value.toString(16);
  return decodeHex(digits.padStart(Math.max(length * 2, digits.length + (digits.length % 2)), '0'));
}

export const bitLength = (value: bigint) => value.toString(2).length;

/** With the leading zero that DER and SSH need to keep it positive. */
export function toSignedBytes(value: bigint): Bytes {
  return fromBigInt(value, Math.floor(bitLength(value) / 8) + 1);
}
