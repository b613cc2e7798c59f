import { type ByteStream, encodeUtf8 } from '~/engine/bytes';
import { ClosedPipe, explainFileError, systemCodeOf } from './diagnostics';
import { isTerminal } from './input';

const fs = process.getBuiltinModule('node:fs');

const LF = 0x0a;

function writeThroughStream(chunk: Uint8Array): Promise<void> {
  // The callback hears of an error. Without a listener, the stream would throw it as well.
  if (process.stdout.listenerCount('error') === 0) process.stdout.on('error', () => undefined);
  return new Promise((resolve, reject) => process.stdout.write(chunk, (error) => (error ? reject(error) : resolve())));
}

/** Writes straight to the descriptor, which spares loading Node's streams, unless it would block. */
async function writeDirectly(chunk: Uint8Array): Promise<void> {
  let written = 0;
  try {
    while (written < chunk.length) written += fs.writeSync(1, chunk, written);
  } catch (error) {
    if (systemCodeOf(error) !== 'EAGAIN') throw error;
    await writeThroughStream(chunk.subarray(written));
  }
}

export async function writeToStandardOutput(data: string | ByteStream): Promise<void> {
  const isShown = isTerminal(1);
  let last = LF;
  try {
    for await (const chunk of typeof data === 'string' ? [encodeUtf8(data)] : data) {
      await (isShown ? writeThroughStream(chunk) : writeDirectly(chunk));
      last = chunk.at(-1) ?? last;
    }
  } catch (error) {
    const isClosed = ['EPIPE', 'ECONNRESET'].includes(systemCodeOf(error) ?? '');
    throw isClosed ? new ClosedPipe() : explainFileError(error, 'write to standard output');
  } finally {
    // The data stays exact, and the prompt still starts on a line of its own.
    if (isShown && last !== LF && isTerminal(2)) process.stderr.write('\n');
  }
}
