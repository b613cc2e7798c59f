import type { Failure } from '~/engine/errors';
import type { Report } from '~/engine/pipeline';

export interface Request {
  /** A tool's id, or `engine`. */
  module: string;
  task: string;
  argument: unknown;
}

export type Reply = { result: unknown; report: Report } | { failure: Failure; report: Report };

/** Posted on the worker's own port, so that it arrives in order with the reply. Comlink ignores it, having no `id`. */
export type Notice = { progress: number } | { part: unknown };

export interface WorkerApi {
  call(request: Request): Promise<Reply>;
}
