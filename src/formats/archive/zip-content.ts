import type { ByteStream, Seekable } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { ByteReader, viewOf } from '~/formats/compression/byte-reader';
import { crc32 } from '~/formats/compression/crc32';
import { decode } from '~/formats/compression/decompress';
import { checkExpansion, type ExpansionLimit } from '~/formats/compression/expansion';
import type { Compression } from '~/formats/compression/formats';
import type { ZipMember } from './zip-directory';
import { damagedZip, LOCAL } from './zip-end';

export interface ZipReading {
  password?: string;
  limit?: ExpansionLimit;
}

type Decoder = (reader: ByteReader, size: number) => Promise<ByteStream>;

const as = (format: Compression) => (reader: ByteReader) => decode(reader, format, { warn: () => undefined });

/** APPNOTE 4.4.5. */
const METHODS: Record<number, [name: string, decoder?: Decoder]> = {
  0: ['Stored', async (reader, size) => reader.stream(size)],
  1: ['Shrink'],
  2: ['Reduce'],
  3: ['Reduce'],
  4: ['Reduce'],
  5: ['Reduce'],
  6: ['Implode'],
  8: ['Deflate', as('raw')],
  9: ['Deflate64', async (reader) => (await import('~/formats/compression/inflate64')).inflate64(reader)],
  12: ['bzip2', as('bzip2')],
  14: [
    'LZMA',
    async (reader, size) => (await import('~/formats/compression/lzma-streams')).decodeZipLzma(reader, size),
  ],
  20: ['Zstandard', as('zstd')],
  93: ['Zstandard', as('zstd')],
  94: ['MP3'],
  95: ['xz', as('xz')],
  96: ['JPEG'],
  97: ['WavPack'],
  98: ['PPMd'],
};

export const methodName = (method: number) => METHODS[method]?.[0] ?? `method ${method}`;

/** APPNOTE 4.3.7. Sizes come from the directory, since a streaming writer leaves them out here. */
async function packedBytes(file: Seekable, { path, offset, packedSize, nameCrc }: ZipMember): Promise<ByteStream> {
  const nameStart = offset + LOCAL.bytes;
  const header = nameStart <= file.size ? viewOf(await file.read(offset, nameStart)) : undefined;
  if (header?.getUint32(0, true) !== LOCAL.signature) throw damagedZip(`${quote(path)} is not where it is listed`);
  const nameEnd = nameStart + header.getUint16(26, true);
  if (crc32(await file.read(nameStart, nameEnd)) !== nameCrc) {
    throw damagedZip(`${quote(path)} has another name in its own header`);
  }
  const start = nameEnd + header.getUint16(28, true);
  if (start + packedSize > file.size) throw damagedZip(`${quote(path)} runs past the end of the file`);
  return file.stream(start, start + packedSize);
}

async function* checked(content: ByteStream, { path, size, crc, encryption }: ZipMember): ByteStream {
  let [sizeSoFar, crcSoFar] = [0, 0];
  for await (const chunk of content) {
    if ((sizeSoFar += chunk.length) > size) break;
    crcSoFar = crc32(chunk, crcSoFar);
    yield chunk;
  }
  if (sizeSoFar !== size) throw damagedZip(`${quote(path)} does not have the size that is listed`);
  // AE-2 has an authentication code in place of the CRC.
  const hasCrc = encryption?.kind !== 'AES' || encryption.hasCrc;
  if (hasCrc && crcSoFar !== crc) throw damagedZip(`${quote(path)} does not match its checksum`);
}

/** Streams an entry's content. It never gives more than the stated size, and throws at the end if the checksum fails. */
export async function* readZipMember(file: Seekable, member: ZipMember, reading: ZipReading = {}): ByteStream {
  const { path, size, packedSize, encryption } = member;
  const [, decoder] = METHODS[packedSize === 0 ? 0 : member.method] ?? [];
  if (!decoder) {
    throw new OperationError(`${quote(path)} is compressed by ${methodName(member.method)}, which is not supported.`);
  }
  checkExpansion(packedSize, size, reading.limit);

  const open = (stream: ByteStream) => new ByteReader(stream, () => damagedZip(`${quote(path)} ends too soon`));
  const packed = open(await packedBytes(file, member));
  try {
    const plain = encryption
      ? open((await import('./zip-crypto')).decrypt(packed, member, reading.password ?? ''))
      : packed;
    yield* checked(await decoder(plain, size), member);
    await plain.drain();
  } catch (error) {
    // One wrong password in 256 passes ZipCrypto's own check.
    if (!(error instanceof OperationError) || error.option || encryption?.kind !== 'ZipCrypto') throw error;
    throw new OperationError(`The password is wrong for ${quote(path)}, or the entry is damaged.`, {
      option: 'password',
    });
  } finally {
    await packed.close();
  }
}
