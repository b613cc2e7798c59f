import type { Request } from './protocol';
import type { Control, TaskWorker } from './task-worker';

export type Runner = Pick<TaskWorker, 'run' | 'terminate' | 'isAlive'>;

/**
 * Typing cancels a task on each keystroke. Most end within this time by themselves, which keeps their worker and
 * its loaded modules; the others are terminated.
 */
const GRACE_MS = 150;

interface Waiting {
  start(worker: Runner): void;
}

/** Runs tasks on at most `size` workers, first come, first served. */
export class Pool {
  readonly #idle: Runner[] = [];
  readonly #busy = new Set<Runner>();
  readonly #queue = new Set<Waiting>();

  constructor(
    readonly size: number,
    private readonly spawn: () => Runner,
    private readonly graceMs = GRACE_MS,
  ) {}

  get isIdle(): boolean {
    return this.#busy.size === 0;
  }

  /** Starts a worker ahead of the first task. */
  warm(): void {
    if (this.#idle.length + this.#busy.size === 0) this.#idle.push(this.spawn());
  }

  /** Rejects at once when the signal aborts, so that a cancelled task never delivers a result. */
  run(request: Request, control: Control = {}): Promise<unknown> {
    const { signal } = control;
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      let worker: Runner | undefined;
      let timer: ReturnType<typeof setTimeout> | undefined;

      const abort = () => {
        reject(new DOMException('The work was cancelled.', 'AbortError'));
        this.#queue.delete(waiting);
        if (worker) timer = setTimeout(() => worker?.terminate(), this.graceMs);
      };
      const waiting: Waiting = {
        start: (assigned) => {
          worker = assigned;
          const finished = assigned.run(request, control).finally(() => {
            clearTimeout(timer);
            signal?.removeEventListener('abort', abort);
            this.#busy.delete(assigned);
            this.#idle.push(assigned);
            this.#dispatch();
          });
          finished.then(resolve, reject);
        },
      };

      signal?.addEventListener('abort', abort);
      this.#queue.add(waiting);
      this.#dispatch();
    });
  }

  /** Ends every worker, and with them whatever they hold in memory. */
  close(): void {
    this.#queue.clear();
    for (const worker of [...this.#idle.splice(0), ...this.#busy]) worker.terminate();
  }

  #dispatch(): void {
    for (const waiting of this.#queue) {
      if (this.#busy.size >= this.size) return;
      // The worker used last is the likeliest to have the right modules loaded.
      let worker = this.#idle.pop();
      while (worker && !worker.isAlive) worker = this.#idle.pop();
      worker ??= this.spawn();
      this.#queue.delete(waiting);
      this.#busy.add(worker);
      waiting.start(worker);
    }
  }
}
