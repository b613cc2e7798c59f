import { type Bytes, concatBytes, type Seekable } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatCount, plural } from '~/engine/wording';
import type { ByteReader } from '~/formats/compression/byte-reader';
import { checkExpansion, type ExpansionLimit } from '~/formats/compression/expansion';
import { type Compression, COMPRESSION_NAMES, compressionOf, refuseUnread } from '~/formats/compression/formats';
import { openTarStream, type Place } from './content';
import type { Entry } from './entry';
import { createNameReader, showNameGuess } from './entry-names';
import { cutTar, type TarMember, walkTar } from './tar';
import { BLOCK_BYTES, isTarHeader } from './tar-header';
import { methodName } from './zip-content';
import { listZip } from './zip-directory';
import { findDirectory } from './zip-end';

export interface Opening {
  /** Of names that do not state theirs. */
  charset?: string;
  limit?: ExpansionLimit;
  /** A compressed tar can only be read from its start, so the content of these entries is kept as it passes, while there is room. */
  keeps?: (entry: Entry) => boolean;
}

export interface Archive {
  /** "ZIP", "tar in xz". */
  format: string;
  entries: Entry[];
  locate(index: number): Place;
}

const MOST_ENTRIES = 2_000_000;
const KEPT_BYTES = 64_000_000;

function memberAt<Member>(members: readonly Member[], index: number): Member {
  const member = members[index];
  if (!member) throw new RangeError(`There is no entry ${index}.`);
  return member;
}

async function openZip(file: Seekable, { charset, limit }: Opening, context: Context): Promise<Archive> {
  const names = createNameReader(charset, 'cp437');
  const members = await listZip(file, names, context.warn);
  showNameGuess(names, 'cp437', context);
  return {
    format: 'ZIP',
    entries: members.map(({ path, size, type, modified, mode, packedSize, method, encryption }) => {
      return {
        path,
        size,
        type,
        modified,
        mode,
        packedSize,
        compression: methodName(method),
        encryption: encryption?.kind,
      };
    }),
    locate: (index) => ({ kind: 'zip', member: memberAt(members, index), limit }),
  };
}

/** Reads what follows the last entry, which also checks the last checksum of the compression. */
async function checkTarEnd(reader: ByteReader, isCompressed: boolean, warn: Context['warn']): Promise<void> {
  const { size, isPadding } = await reader.drain();
  if (size < BLOCK_BYTES && !isCompressed) throw cutTar();
  if (size < BLOCK_BYTES)
    warn('The tar archive has no end marker. If it was cut before it was compressed, entries are missing.');
  if (!isPadding)
    warn(`Ignored ${plural(size, 'byte')} after the end of the tar archive. They may be another archive.`);
}

async function openTar(
  file: Seekable,
  compression: Compression | undefined,
  opening: Opening,
  context: Context,
): Promise<Archive> {
  const { charset, limit, keeps } = opening;
  const names = createNameReader(charset, 'windows-1252');
  const members: TarMember[] = [];
  const kept = new Map<TarMember, Bytes>();
  let room = compression ? KEPT_BYTES : -1;
  const reader = openTarStream(file, { compression, limit }, context);
  try {
    if (compression && !startsTar(await reader.look(BLOCK_BYTES * 2))) {
      throw new OperationError(`This ${COMPRESSION_NAMES[compression]} data holds no tar archive. Use decompress.`);
    }
    for await (const member of walkTar(reader, names)) {
      if (members.push(member) > MOST_ENTRIES) {
        throw new OperationError(`The archive has over ${formatCount(MOST_ENTRIES)} entries, which is the limit.`);
      }
      checkExpansion(file.size, compression ? member.offset + member.storedSize : 0, limit);
      if (member.size > room || member.sparseMap || !keeps?.(member)) continue;
      // A copy, which does not hold on to the chunk that it was part of.
      kept.set(member, concatBytes([await reader.take(member.size)]));
      room -= member.size;
    }
    await checkTarEnd(reader, compression !== undefined, context.warn);
  } finally {
    await reader.close();
  }
  showNameGuess(names, 'windows-1252', context);

  return {
    format: compression ? `tar in ${COMPRESSION_NAMES[compression]}` : 'tar',
    entries: members.map(({ path, size, type, modified, mode, target }) => ({
      path,
      size,
      type,
      modified,
      mode,
      target,
    })),
    locate(index) {
      const member = memberAt(members, index);
      return { kind: 'tar', member, compression, limit, held: kept.get(member) };
    },
  };
}

/** An archive with no entries is its end marker alone. */
function startsTar(head: Bytes): boolean {
  const marker = head.subarray(0, BLOCK_BYTES * 2);
  return isTarHeader(head) || (marker.length === BLOCK_BYTES * 2 && marker.every((byte) => byte === 0));
}

/** Lists a ZIP from its directory, or a tar from its headers. A compressed tar is read to its end, and so checked. */
export async function openArchive(file: Seekable, opening: Opening, context: Context): Promise<Archive> {
  if (file.size === 0) throw new OperationError('The input is empty: it holds no archive.');
  const head = await file.read(0, BLOCK_BYTES * 2);
  if (isTarHeader(head)) return openTar(file, undefined, opening, context);
  const compression = compressionOf(head);
  if (compression) return openTar(file, compression, opening, context);
  refuseUnread(head);

  const text = String.fromCharCode(...head);
  if (/^PK(\x03\x04|\x05\x06|\x07\x08)/.test(text) || (await findDirectory(file)))
    return openZip(file, opening, context);
  if (text.startsWith('ustar', 257) || (startsTar(head) && file.size <= BLOCK_BYTES * 20)) {
    return openTar(file, undefined, opening, context);
  }
  throw new OperationError('This is not a ZIP or a tar archive.');
}
