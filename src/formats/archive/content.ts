import type { Bytes, ByteStream, Seekable } from '~/engine/bytes';
import { type Context, silentContext } from '~/engine/context';
import { ByteReader } from '~/formats/compression/byte-reader';
import { decompress } from '~/formats/compression/decompress';
import { checkExpansion, type ExpansionLimit } from '~/formats/compression/expansion';
import type { Compression } from '~/formats/compression/formats';
import { cutTar, tarContent, type TarMember } from './tar';
import { readZipMember } from './zip-content';
import type { ZipMember } from './zip-directory';

interface Wrapping {
  compression?: Compression;
  limit?: ExpansionLimit;
}

type TarPlace = { kind: 'tar'; member: TarMember; held?: Bytes } & Wrapping;

/** Where an entry's content is. It is plain data, so a worker that has not listed the archive can read it. */
export type Place = TarPlace | { kind: 'zip'; member: ZipMember; limit?: ExpansionLimit };

async function* withProgress(stream: ByteStream, size: number, progress: Context['progress']): ByteStream {
  let done = 0;
  for await (const chunk of stream) {
    yield chunk;
    progress((done += chunk.length) / size);
  }
}

export function openTarStream(file: Seekable, { compression, limit }: Wrapping, context: Context): ByteReader {
  const { warn, note, progress } = context;
  const from = (start: number) =>
    withProgress(file.stream(start), file.size, (fraction) => progress(start / file.size + fraction));
  if (!compression) return new ByteReader(from(0), cutTar, from);
  return new ByteReader(decompress(from(0), compression, { warn, note, limit, size: file.size }), cutTar);
}

/** The listing has checked the compression to its end, so this stops with the entry. */
async function* readTarMember(file: Seekable, place: TarPlace, progress: Context['progress']): ByteStream {
  const { member, held, limit } = place;
  if (held) {
    yield held;
    return;
  }
  checkExpansion(member.storedSize, member.size, limit);
  const reader = openTarStream(file, place, { ...silentContext, progress });
  try {
    await reader.skip(member.offset);
    yield* tarContent(reader, member);
  } finally {
    await reader.close();
  }
}

export function readContent(file: Seekable, place: Place, password: string, progress: Context['progress']): ByteStream {
  if (place.kind === 'tar') return readTarMember(file, place, progress);
  const { member, limit } = place;
  return withProgress(readZipMember(file, member, { password, limit }), member.size, progress);
}
