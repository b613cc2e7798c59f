import type { ByteStream } from '~/engine/bytes';
import { type ByteReader, viewOf } from './byte-reader';
import { cutShort, damaged } from './faults';
import { Lzma } from './lzma';

/** More than one symbol can take. */
const SYMBOL_BYTES = 64;

// An LZMA2 chunk's first byte says what it is, and from which value on it resets what.
const CHUNK = { end: 0, storedAfterReset: 1, stored: 2, coded: 0x80, state: 0xa0, properties: 0xc0, dictionary: 0xe0 };

/** LZMA2, as in a block of an xz file. */
export async function* decodeLzma2(reader: ByteReader, dictionarySize: number): ByteStream {
  const lzma = new Lzma('xz', dictionarySize);
  const fault = () => damaged('xz', 'a block cannot be decoded');
  const length = async () => viewOf(await reader.take(2)).getUint16(0) + 1;
  let isStarted = false;
  let hasProperties = false;

  for (let control = await reader.byte(); control !== CHUNK.end; control = await reader.byte()) {
    if (control === CHUNK.storedAfterReset || control >= CHUNK.dictionary) {
      lzma.resetDictionary();
      [isStarted, hasProperties] = [true, false];
    }
    if (!isStarted || (control > CHUNK.stored && control < CHUNK.coded)) throw fault();
    if (control <= CHUNK.stored) {
      const bytes = await reader.take(await length());
      lzma.store(bytes);
      yield bytes;
      continue;
    }

    let left = ((control & 0x1f) << 16) + (await length());
    const packedSize = await length();
    if (control >= CHUNK.properties) lzma.setProperties(await reader.byte());
    else if (!hasProperties) throw fault();
    hasProperties = true;
    if (control >= CHUNK.state) lzma.resetState();
    lzma.setInput(await reader.take(packedSize));
    lzma.startCoder();
    while (left > 0) {
      const bytes = lzma.decode(left, packedSize);
      if (lzma.inputAt > packedSize) throw fault();
      left -= bytes.length;
      yield bytes;
    }
    if (!lzma.isSettled) throw fault();
  }
}

/** LZMA as a ZIP holds it (APPNOTE 5.8.8), where the size is known. */
export async function* decodeZipLzma(reader: ByteReader, size: number): ByteStream {
  const header = viewOf(await reader.take(9));
  const lzma = new Lzma('LZMA', header.getUint32(5, true));
  lzma.setProperties(header.getUint8(4));
  lzma.resetState();
  lzma.setInput(await reader.take(5));
  lzma.startCoder();

  for (let left = size; left > 0;) {
    const input = await reader.look(SYMBOL_BYTES * 2);
    lzma.setInput(input);
    const bytes = lzma.decode(left, input.length < SYMBOL_BYTES * 2 ? input.length : input.length - SYMBOL_BYTES);
    if (lzma.inputAt > input.length) throw cutShort('LZMA');
    reader.advance(lzma.inputAt);
    left -= bytes.length;
    yield bytes;
  }
}
