import type { Bytes, ByteStream } from '~/engine/bytes';
import { explainFileError, say, systemCodeOf } from './diagnostics';
import { diskFile, type OnRead } from './disk-file';

// Importing node:fs as a module would also load its streams and promises, at a cost to start-up.
const fs = process.getBuiltinModule('node:fs');

/** A multiple of three, for Base64. Larger chunks are no quicker, and raise the memory that awaits collection. */
const CHUNK_BYTES = 3 << 16;

export function isTerminal(descriptor: number): boolean {
  return fs.fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
}

function readInto(descriptor: number, buffer: Bytes): Promise<number> {
  return new Promise((resolve, reject) => {
    fs.read(descriptor, buffer, (error, length) => (error ? reject(error) : resolve(length)));
  });
}

async function* readDescriptor(descriptor: number): ByteStream {
  const buffer = new Uint8Array(CHUNK_BYTES);
  for (let length = await readInto(descriptor, buffer); length > 0; length = await readInto(descriptor, buffer)) {
    yield buffer.slice(0, length);
  }
}

async function* readStandardInput(isLive: boolean): ByteStream {
  if (isTerminal(0)) {
    say('Reading standard input. End it with Ctrl+D.');
  } else if (!isLive) {
    try {
      yield* readDescriptor(0);
      return;
    } catch (error) {
      // A descriptor that does not block needs Node's own stream, which is slower to load.
      if (systemCodeOf(error) === 'EOF') return;
      if (systemCodeOf(error) !== 'EAGAIN') throw error;
    }
  }
  const stream: AsyncIterable<Bytes> = process.stdin;
  yield* stream;
}

async function* readOnce(path: string, onRead: OnRead, action: string, isLive = false): ByteStream {
  let descriptor = 0;
  try {
    if (path !== '-') descriptor = fs.openSync(path, 'r');
    const total = fs.fstatSync(descriptor).size || undefined;
    let done = 0;
    for await (const chunk of path === '-' ? readStandardInput(isLive) : readDescriptor(descriptor)) {
      onRead((done += chunk.length), total);
      yield chunk;
    }
  } catch (error) {
    throw explainFileError(error, action);
  } finally {
    if (descriptor !== 0) fs.closeSync(descriptor);
  }
}

/** Nothing for a pipe or a device, a file that gives no size as those in /proc do, or one that cannot be reached. */
function sizeOnDisk(path: string): number | undefined {
  try {
    const stats = fs.statSync(path);
    return stats.isFile() && stats.size > 0 ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

/** A file that cannot be reached has none, and is reported when it is read. */
export function factsOf(path: string): { modified: Date; mode: number } | undefined {
  try {
    const stats = path === '-' ? undefined : fs.statSync(path);
    return stats?.isFile() ? { modified: stats.mtime, mode: stats.mode & 0o777 } : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A file, or standard input for "-". Nothing is opened until a step reads. A plain read that waits on a pipe would
 * keep the process alive, so `isLive` reads through `process.stdin`, which the caller destroys when it has enough.
 */
export function readInput(path: string, onRead: OnRead, { isOneOfMany = false, isLive = false } = {}): ByteStream {
  if (path === '-') return readOnce(path, onRead, 'read standard input', isLive);
  const action = isOneOfMany ? `read ${path}` : 'read the file';
  const size = sizeOnDisk(path);
  return size === undefined ? readOnce(path, onRead, action) : diskFile(path, size, onRead, action);
}

/** The files that operands name. Only on Windows does the shell leave wildcards to the program. */
export async function withWildcards(operands: string[], platform = process.platform): Promise<string[]> {
  return platform === 'win32' && operands.some((operand) => /[*?]/.test(operand))
    ? (await import('./wildcards')).expandWildcards(operands)
    : operands;
}
