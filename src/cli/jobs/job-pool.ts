import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { OperationError } from '~/engine/errors';
import { systemCodeOf } from '../diagnostics';
import type { Job, JobReply, JobResult } from './job';

/** At least two, so that one runaway job does not hold up every other. */
const THREADS = Math.max(2, Math.min(4, availableParallelism()));
const HEAP_MB = 1024;

/** Runs jobs on other threads, where one that runs away can be stopped and the server stays responsive. */
export class JobPool {
  private readonly idle = new Set<Worker>();
  private readonly waiting: (() => void)[] = [];
  private free = THREADS;

  constructor(private readonly timeoutSeconds: number) {}

  /** Rejects with an `OperationError`. The time limit starts when the job does. */
  async run(job: Job, signal: AbortSignal): Promise<JobResult> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      signal.throwIfAborted();
      const reply = await this.dispatch(job, signal);
      if ('result' in reply) return reply.result;
      const { message, ...details } = reply.failure;
      throw new OperationError(message, details);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.free++;
    }
  }

  private start(): Worker {
    // The build puts every chunk beside the worker's entry.
    const worker = new Worker(new URL('job-worker.js', import.meta.url), {
      env: {},
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    });
    const forget = () => this.idle.delete(worker);
    return worker.on('error', forget).on('exit', forget);
  }

  private dispatch(job: Job, signal: AbortSignal): Promise<JobReply> {
    const [worker = this.start()] = this.idle;
    this.idle.delete(worker);

    return new Promise((resolve) => {
      const settle = (reply: JobReply) => {
        clearTimeout(timer);
        signal.removeEventListener('abort', onAbort);
        worker.off('message', onReply).off('error', onError).unref();
        resolve(reply);
      };
      const stop = (message: string) => {
        void worker.terminate();
        settle({ failure: { message } });
      };
      const onReply = (reply: JobReply) => {
        this.idle.add(worker);
        settle(reply);
      };
      const onAbort = () => stop('The run was cancelled.');
      const onError = (error: Error) => {
        const isMemory = systemCodeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY';
        stop(isMemory ? `The run passed the memory limit of ${HEAP_MB} MB, and was stopped.` : error.message);
      };
      const timer = setTimeout(
        () => stop(`The run passed the time limit of ${this.timeoutSeconds} s, and was stopped.`),
        this.timeoutSeconds * 1000,
      );

      signal.addEventListener('abort', onAbort);
      worker.on('message', onReply).on('error', onError).postMessage(job);
    });
  }
}
