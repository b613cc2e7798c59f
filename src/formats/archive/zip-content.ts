import type { ByteStream, Seekable } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { crc32 } from '~/formats/compression/crc32';
import { checkExpansion, type ExpansionLimit } from '~/formats/compression/expansion';
import { inflate } from '~/formats/compression/inflate';
import type { ZipMember } from './zip-directory';
import { damagedZip, viewOf } from './zip-end';

export interface ZipReading {
  limit?: ExpansionLimit;
}

const LOCAL = { signature: 0x04034b50, bytes: 30 };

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

/** Streams an entry's content. It never gives more than the stated size, and throws at the end if the checksum fails. */
export async function* readZipMember(file: Seekable, member: ZipMember, { limit }: ZipReading = {}): ByteStream {
  const { path, method } = member;
  if (member.encryption) throw new OperationError(`${quote(path)} needs a password.`);
  if (method !== 0 && method !== 8) throw new OperationError(`${quote(path)} is compressed by method ${method}.`);
  checkExpansion(member.packedSize, member.size, limit);
  const packed = await packedBytes(file, member);

  let size = 0;
  let crc = 0;
  for await (const chunk of method === 0 || member.packedSize === 0
    ? packed
    : inflate(packed, 'raw', () => undefined)) {
    if ((size += chunk.length) > member.size) break;
    crc = crc32(chunk, crc);
    yield chunk;
  }
  if (size !== member.size) throw damagedZip(`${quote(path)} does not have the size that is listed`);
  if (crc !== member.crc) throw damagedZip(`${quote(path)} does not match its checksum`);
}
