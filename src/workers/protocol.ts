import type { Failure } from '~/engine/errors';
import type { Report } from '~/engine/pipeline';

export interface Request {
  /** A tool's id, or `engine`. */
  module: string;
  task: string;
  argument: unknown;
  /** The folder in which a large result may be written. Without it, all stays in memory. */
  tab?: string;
}

/** A file that holds the rest of a large result. `size` is that of the whole result, once it is complete. */
export interface Spilled {
  name: string;
  size?: number;
}

export type Reply = { result: unknown; report: Report } | { failure: Failure; report: Report };

/** Posted on the worker's own port, so that it arrives in order with the reply. Comlink ignores it, having no `id`. */
export type Notice = { progress: number } | { part: unknown } | { spilled: Spilled };

export interface WorkerApi {
  call(request: Request): Promise<Reply>;
}
