// Written by hand from RFC 1319: neither WebCrypto, Node nor hash-wasm has MD2.
import type { Hasher } from '~/engine/host';
import { decodeHex } from '../hex/hex';

const BLOCK = 16;
const ROUNDS = 18;

/** The RFC's permutation of the bytes, made from the digits of pi. */
const PI = decodeHex(
  '292e43c9a2d87c013d3654a1ecf0061362a705f3c0c7738c98932bd9bc4c82ca' +
    '1e9b573cfdd4e01667426f188a17e512be4ec4d6da9ede49a0fbf58ebb2fee7a' +
    'a968799115b2073f94c210890b225f21807f5d9a5a903227353ecce7bff79703' +
    'ff1930b348a5b5d1d75e922aac56aac64fb838d296a47db676fc6be29c7404f1' +
    '459d705964718720865bcf65e62da8021b6025adaeb0b9f61c46616934407e0f' +
    '5547a323dd51af3ac35cf9cebac5ea262c530d6e85288409d3dfcdf441814d52' +
    '6adc37c86cc1abfa24e17b080cbdb14a7888958be363e86de9cbd5fe3b001d39' +
    'f2efb70e6658d0e4a67772f8eb754b0a314450b48fed1f1adb998d339f118314',
);

export function createMd2(): Hasher {
  // The digest so far, the block being filled, and room for the two combined.
  const state = new Uint8Array(3 * BLOCK);
  const checksum = new Uint8Array(BLOCK);
  let filled = 0;

  function compress() {
    let last = checksum[BLOCK - 1] ?? 0;
    for (let at = 0; at < BLOCK; at++) {
      const byte = state[BLOCK + at] ?? 0;
      state[2 * BLOCK + at] = byte ^ (state[at] ?? 0);
      last = checksum[at] = (checksum[at] ?? 0) ^ (PI[byte ^ last] ?? 0);
    }

    let carry = 0;
    for (let round = 0; round < ROUNDS; round++) {
      for (let at = 0; at < state.length; at++) carry = state[at] = (state[at] ?? 0) ^ (PI[carry] ?? 0);
      carry = (carry + round) & 0xff;
    }
  }

  function update(chunk: Uint8Array) {
    for (const byte of chunk) {
      state[BLOCK + filled] = byte;
      filled = (filled + 1) % BLOCK;
      if (filled === 0) compress();
    }
  }

  return {
    update,
    digest() {
      update(new Uint8Array(BLOCK - filled).fill(BLOCK - filled));
      update(checksum.slice());
      return state.slice(0, BLOCK);
    },
  };
}
