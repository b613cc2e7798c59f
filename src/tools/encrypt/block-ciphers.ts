import { Blowfish } from 'egoroof-blowfish';
import type { Bytes } from '~/engine/bytes';
import { forge, fromBinary, toBinary, toBuffer } from '~/formats/crypto/forge';

export type Direction = 'encrypt' | 'decrypt';
export type BlockMode = 'cbc' | 'ecb' | 'cfb' | 'ofb' | 'ctr';
/** Turns one block of 8 bytes. */
type BlockCipher = Record<Direction, (block: Uint8Array) => Uint8Array>;

const BLOCK_BYTES = 8;

export function blowfish(key: Bytes): BlockCipher {
  const cipher = new Blowfish(key, Blowfish.MODE.ECB, Blowfish.PADDING.NULL);
  return {
    encrypt: (block) => cipher.encode(block),
    decrypt(block) {
      // The library cannot do without padding, so the zeros that it takes off are put back.
      const whole = new Uint8Array(BLOCK_BYTES);
      whole.set(cipher.decode(block, Blowfish.TYPE.UINT8_ARRAY));
      return whole;
    },
  };
}

export function rc2(key: Bytes, effectiveBits: number): BlockCipher {
  function start(create: 'createEncryptionCipher' | 'createDecryptionCipher') {
    const cipher = forge.rc2[create](toBinary(key), effectiveBits);
    cipher.start(null);
    return (block: Uint8Array) => {
      cipher.update(toBuffer(block));
      return fromBinary(cipher.output.getBytes());
    };
  }
  return { encrypt: start('createEncryptionCipher'), decrypt: start('createDecryptionCipher') };
}

const xor = (block: Uint8Array, mask: Uint8Array) => block.map((byte, at) => byte ^ (mask[at] ?? 0));

function increment(counter: Uint8Array): Uint8Array {
  const next = new DataView(Uint8Array.from(counter).buffer);
  next.setBigUint64(0, next.getBigUint64(0) + 1n);
  return new Uint8Array(next.buffer);
}

/** The modes of NIST SP 800-38A, of which the libraries of these two ciphers have only ECB and CBC. Nothing is padded. */
export function runBlocks(cipher: BlockCipher, direction: Direction, mode: BlockMode, data: Bytes, iv: Bytes): Bytes {
  const isEncrypting = direction === 'encrypt';
  const output = new Uint8Array(data.length);
  let state: Uint8Array = iv;
  for (let start = 0; start < data.length; start += BLOCK_BYTES) {
    const block = data.subarray(start, start + BLOCK_BYTES);
    let result: Uint8Array;
    if (mode === 'ecb') result = cipher[direction](block);
    else if (mode === 'cbc')
      result = isEncrypting ? cipher.encrypt(xor(block, state)) : xor(cipher.decrypt(block), state);
    else {
      const mask = cipher.encrypt(state);
      result = xor(block, mask);
      state = mode === 'ctr' ? increment(state) : mask;
    }
    if (mode === 'cbc' || mode === 'cfb') state = isEncrypting ? result : block;
    output.set(result, start);
  }
  return output;
}
