import type { Bytes } from '~/engine/bytes';

/** Only for old files and systems. WebCrypto, noble and node-forge all lack it. `drop` skips bytes of the key stream. */
export function rc4(key: Uint8Array, data: Uint8Array, drop = 0): Bytes {
  const state = Uint8Array.from({ length: 256 }, (_, index) => index);
  function swap(i: number, j: number): number {
    const [first, second] = [state[i] ?? 0, state[j] ?? 0];
    state[i] = second;
    state[j] = first;
    return (first + second) & 0xff;
  }
  for (let i = 0, j = 0; i < 256; i++) swap(i, (j = (j + (state[i] ?? 0) + (key[i % key.length] ?? 0)) & 0xff));

  const result = new Uint8Array(data.length);
  for (let index = -drop, i = 0, j = 0; index < data.length; index++) {
    i = (i + 1) & 0xff;
    const mask = state[swap(i, (j = (j + (state[i] ?? 0)) & 0xff))] ?? 0;
    if (index >= 0) result[index] = (data[index] ?? 0) ^ mask;
  }
  return result;
}
