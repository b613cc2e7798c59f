import type { Bytes, ByteStream } from '~/engine/bytes';
import { explainFileError, say, systemCodeOf } from './diagnostics';

// Importing node:fs as a module would also load its streams and promises, at a cost to start-up.
const fs = process.getBuiltinModule('node:fs');

/** A multiple of three, for Base64. Larger chunks are no quicker, and raise the memory that awaits collection. */
const CHUNK_BYTES = 3 << 16;

export type OnRead = (done: number, total: number | undefined) => void;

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

async function* readStandardInput(): ByteStream {
  if (isTerminal(0)) {
    say('Reading standard input. End it with Ctrl+D.');
  } else {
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

/** A file, or standard input for "-". Nothing is opened until a step asks for the first chunk. */
export async function* readInput(path: string, onRead: OnRead): ByteStream {
  let descriptor = 0;
  try {
    if (path !== '-') descriptor = fs.openSync(path, 'r');
    const total = fs.fstatSync(descriptor).size || undefined;
    let done = 0;
    for await (const chunk of path === '-' ? readStandardInput() : readDescriptor(descriptor)) {
      onRead((done += chunk.length), total);
      yield chunk;
    }
  } catch (error) {
    throw explainFileError(error, path === '-' ? 'read standard input' : 'read the file');
  } finally {
    if (descriptor !== 0) fs.closeSync(descriptor);
  }
}
