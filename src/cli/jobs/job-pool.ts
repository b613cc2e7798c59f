import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { OperationError } from '~/engine/errors';
import { systemCodeOf } from '../diagnostics';
import type { Job, JobReply, JobResult, JobRunner } from './job';

/** At least two, so that one runaway job does not hold up every other. */
const THREADS = Math.max(2, Math.min(4, availableParallelism()));
const HEAP_MB = 1024;
const CANCELLED = 'The run was cancelled.';

/** Runs jobs on other threads, where one that runs away can be stopped and the server stays responsive. */
export class JobPool implements JobRunner {
  private readonly idle = new Set<Worker>();
  private readonly waiting = new Set<() => void>();
  private free = THREADS;

  constructor(
    private readonly timeoutSeconds: number,
    // The build puts every chunk beside the worker's entry.
    private readonly entry = new URL('job-worker.js', import.meta.url),
  ) {}

  /** The time limit starts when the job does. */
  async run(job: Job, signal: AbortSignal): Promise<JobResult> {
    signal.throwIfAborted();
    if (this.free > 0) this.free--;
    else await this.turn(signal);
    try {
      signal.throwIfAborted();
      const reply = await this.dispatch(job, signal);
      if ('result' in reply) return reply.result;
      const { message, ...details } = reply.failure;
      throw new OperationError(message, details);
    } finally {
      const [next] = this.waiting;
      if (next) next();
      else this.free++;
    }
  }

  /** Waits for a thread. A job that is cancelled leaves the queue at once. */
  private turn(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = () => {
        this.waiting.delete(enter);
        reject(new OperationError(CANCELLED));
      };
      const enter = () => {
        this.waiting.delete(enter);
        signal.removeEventListener('abort', leave);
        resolve();
      };
      this.waiting.add(enter);
      signal.addEventListener('abort', leave, { once: true });
    });
  }

  private start(): Worker {
    const worker = new Worker(this.entry, {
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
      const onAbort = () => stop(CANCELLED);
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
