import type { Bytes } from '~/engine/bytes';

/** At most 65,536, which is all that one call to `getRandomValues` gives. */
export function randomBytes(count: number): Bytes {
  return crypto.getRandomValues(new Uint8Array(count));
}

/** Characters drawn evenly from an alphabet of 1 to 256. */
export function randomText(alphabet: readonly string[], length: number): string {
  // Bytes past the last whole multiple of the alphabet would favour its start, so they are drawn again.
  const limit = 256 - (256 % alphabet.length);
  const drawn: string[] = [];
  while (drawn.length < length) {
    for (const byte of randomBytes(length - drawn.length)) {
      if (byte < limit) drawn.push(alphabet[byte % alphabet.length] ?? '');
    }
  }
  return drawn.join('');
}
