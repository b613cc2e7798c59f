import { type Remote, wrap } from 'comlink';
import workerUrl from 'virtual:worker-url';
import { OperationError } from '~/engine/errors';
import type { Report } from '~/engine/pipeline';
import type { Notice, Request, WorkerApi } from './protocol';
import { type Spilling, startSpilling } from './spilled-files';

/** How a caller follows and stops a task. */
export interface Control<Part = unknown> {
  signal?: AbortSignal;
  /** What the task writes to disk lasts until the page closes. Otherwise it goes when the signal aborts. */
  keepsFiles?: boolean;
  onProgress?(fraction: number): void;
  onPart?(part: Part): void;
  onReport?(report: Report): void;
}

/** One worker, which runs one task at a time. */
export class TaskWorker {
  readonly #worker = new Worker(workerUrl, { type: 'module' });
  readonly #remote: Remote<WorkerApi> = wrap(this.#worker);
  #current: { control: Control; spilling?: Spilling; fail(error: Error): void } | undefined;
  isAlive = true;

  constructor() {
    this.#worker.addEventListener('message', ({ data }: MessageEvent<Notice>) => {
      if ('spilled' in data) this.#current?.spilling?.onFile(data.spilled);
      const control = this.#current?.control;
      if (control?.signal?.aborted) return;
      if ('progress' in data) control?.onProgress?.(data.progress);
      if ('part' in data) control?.onPart?.(data.part);
    });
    for (const event of ['error', 'messageerror']) {
      this.#worker.addEventListener(event, () => {
        this.terminate(new Error('The background worker stopped unexpectedly. Your input is untouched: try again.'));
      });
    }
  }

  async run(request: Request, control: Control): Promise<unknown> {
    const spilling = startSpilling(control.keepsFiles ? undefined : control.signal);
    const reply = await new Promise<Awaited<ReturnType<WorkerApi['call']>>>((resolve, fail) => {
      this.#current = { control, spilling, fail };
      this.#remote.call({ ...request, tab: spilling?.tab }).then(resolve, fail);
    })
      .catch((error: unknown) => {
        spilling?.discard();
        throw error;
      })
      .finally(() => (this.#current = undefined));
    if (control.signal?.aborted && !control.keepsFiles) spilling?.discard();

    if (!control.signal?.aborted) control.onReport?.(reply.report);
    if ('result' in reply) return reply.result;

    if (!control.keepsFiles) spilling?.discard();
    const { message, isUnexpected, ...details } = reply.failure;
    if (!isUnexpected) throw new OperationError(message, details);
    // After a fault its modules may be broken for good: a failed import and a trapped wasm instance both are.
    this.terminate();
    throw new Error(`Something went wrong inside Toolroll: ${message}`);
  }

  terminate(reason = new Error('The work was stopped.')): void {
    this.isAlive = false;
    this.#worker.terminate();
    this.#current?.fail(reason);
  }
}
