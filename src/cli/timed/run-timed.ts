import { fork, type StdioOptions } from 'node:child_process';
import { type Bytes, type ByteStream, peek } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { type Failure, OperationError } from '~/engine/errors';
import type { Format } from '~/engine/formats';
import type { Step } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import type { OnRead } from '../disk-file';
import type { Run, Running } from '../run-here';
import type { TimedMessage, TimedRequest } from './messages';

/** The shell's `<(command)` names a descriptor, which a child has only if it is handed on under the same number. */
function stdioFor(files: readonly string[]): StdioOptions {
  const named = files.map((file) => Number(/^\/(?:dev|proc\/self)\/fd\/(\d{1,4})$/.exec(file)?.[1] ?? 0));
  const further = Array.from({ length: Math.max(2, ...named) - 2 }, (_, index) => index + 3);
  return ['inherit', 'pipe', 'inherit', ...further.map((each) => (named.includes(each) ? each : 'ignore')), 'ipc'];
}

async function requestFor({ steps, files, input }: Run & { steps: Step[] }): Promise<TimedRequest> {
  if (input === undefined || typeof input === 'string') return { steps, files, input };
  const value = toValue(input);
  return { steps, files, input: await readAs('bytes', value), inputName: value.fileName };
}

/**
 * Runs steps in a process of their own, which can be ended whatever it is doing: a thread could not be while it waits on
 * a pipe. The result is written from this process, so a stop is one more error, and leaves no part of a file.
 */
export async function runTimed(
  run: Run & { steps: Step[] },
  seconds: number,
  context: Context,
  onRead: OnRead,
): Promise<Running> {
  const request = await requestFor(run);
  const child = fork(process.argv[1] ?? '', ['__timed'], { stdio: stdioFor(run.files), serialization: 'advanced' });
  const output: AsyncIterable<Bytes> | null = child.stdout;
  let ending: { failure?: Failure } | undefined;
  const end = (outcome: { failure?: Failure }) => {
    ending ??= outcome;
    child.kill('SIGKILL');
  };
  const stop = (message: string) => end({ failure: { message } });
  const timer = setTimeout(stop, seconds * 1000, `The run passed the time limit of ${seconds} s, and was stopped.`);
  const closed = new Promise<void>((resolve) => child.on('close', () => resolve()));
  child.on('exit', () => clearTimeout(timer)).on('error', ({ message }) => stop(message));

  const format = new Promise<Format>((resolve) => {
    child.on('close', () => resolve('bytes'));
    child.on('message', (said: TimedMessage) => {
      if (said.kind === 'warn') context.warn(said.message, said.fixes);
      else if (said.kind === 'note') context.note(said.label, said.value);
      else if (said.kind === 'judge') context.judge?.(said.passes, said.fault);
      else if (said.kind === 'progress') context.progress(said.fraction);
      else if (said.kind === 'read') onRead(said.done, said.total);
      else if (said.kind === 'format') resolve(said.format);
      else end(said);
    });
  });

  async function* result(): ByteStream {
    yield* output ?? [];
    await closed;
    if (!ending) throw new Error('The run ended early. It may have run out of memory.');
    if (!ending.failure) return;
    const { message, ...details } = ending.failure;
    throw new OperationError(message, details);
  }

  child.send(request);
  // Node drops what an ended child wrote if nothing is reading it yet.
  const [, stream] = await peek(result(), 1);
  const release = () => {
    child.kill('SIGKILL');
    child.stdout?.destroy();
  };
  return { result: stream, format: await format, release };
}
