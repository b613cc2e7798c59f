import type { Bytes, ByteStream } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { limits } from '~/engine/limits';
import { formatSize } from '~/engine/wording';
import type { Spilled } from './protocol';
import { resultsFolder } from './results-folder';
import { streamedBlob } from './streamed-blob';

// TypeScript has these only among a worker's types, which cannot be loaded beside a page's.
interface SyncAccess {
  write(bytes: Uint8Array): number;
  close(): void;
}
declare global {
  interface FileSystemFileHandle {
    createSyncAccessHandle(): Promise<SyncAccess>;
  }
}

const WRITE_BYTES = 1 << 20;

interface Permit {
  tab: string;
  /** The page hears of a file before it exists, so that it can remove it even if this worker is ended. */
  announce(file: Spilled): void;
}

let permit: Permit | undefined;

/** Says where the running task may write, if anywhere. */
export function permitSpilling(next: Permit | undefined): void {
  permit = next;
}

function noRoom(size: number, where: string): OperationError {
  return new OperationError(
    `The result does not fit: the browser ran out of ${where} by ${formatSize(size)}. ` +
      'Make room, or use the command line, which writes results of any size.',
  );
}

/** Nothing where the browser has no such file system, as in some private windows. */
async function createFile(allowed: Permit) {
  const name = crypto.randomUUID();
  allowed.announce({ name });
  try {
    const handle = await (await resultsFolder(allowed.tab)).getFileHandle(name, { create: true });
    return { name, handle, access: await handle.createSyncAccessHandle() };
  } catch {
    return undefined;
  }
}

async function writeAll(chunks: ByteStream, access: SyncAccess): Promise<void> {
  const buffer = new Uint8Array(WRITE_BYTES);
  let [filled, size] = [0, limits.inMemoryBytes];
  function write(bytes: Bytes) {
    let written = 0;
    try {
      written = access.write(bytes);
    } catch {
      // Browsers differ in whether a full disk throws, or only writes less.
    }
    if (written !== bytes.length) throw noRoom(size, 'disk space');
    size += written;
  }

  try {
    for await (const chunk of chunks) {
      if (filled + chunk.length > WRITE_BYTES) {
        write(buffer.subarray(0, filled));
        filled = 0;
      }
      if (chunk.length > WRITE_BYTES) {
        write(chunk);
      } else {
        buffer.set(chunk, filled);
        filled += chunk.length;
      }
    }
    write(buffer.subarray(0, filled));
  } finally {
    access.close();
  }
}

/** A blob that the browser had no room for has its full size, and fails only when it is read. */
async function checkHeld(blob: Blob): Promise<Blob> {
  const last = await blob
    .slice(-1)
    .arrayBuffer()
    .catch(() => undefined);
  if (last?.byteLength !== 1) throw noRoom(blob.size, 'memory');
  return blob;
}

/** Gathers a stream: its start in memory, and a long one's rest on disk. */
export async function collectBlob(stream: ByteStream): Promise<Blob> {
  const iterator = stream[Symbol.asyncIterator]();
  async function* upTo(most: number): ByteStream {
    for (let size = 0; size < most;) {
      const next = await iterator.next();
      if (next.done) return;
      size += next.value.length;
      yield next.value;
    }
  }

  const allowed = permit;
  const start = await streamedBlob(upTo(limits.inMemoryBytes));
  if (start.size < limits.inMemoryBytes) return start;

  const file = allowed && (await createFile(allowed));
  if (!file) return checkHeld(new Blob([start, await streamedBlob(upTo(Infinity))]));
  await writeAll(upTo(Infinity), file.access);
  const whole = await checkHeld(new Blob([start, await file.handle.getFile()]));
  allowed.announce({ name: file.name, size: whole.size });
  return whole;
}
