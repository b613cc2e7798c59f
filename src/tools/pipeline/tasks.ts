import type { Context } from '~/engine/context';
import type { Step } from '~/engine/steps';
import type { TaskContext } from '~/engine/task';
import { type Imported, importPipeline } from '~/recipes/import-pipeline';
import { findOperation } from '~/tools/operation-registry';
import type { Batch } from './batch';
import { type Trace, type TracePart, Tracer, type TraceRequest } from './tracer';

const tracer = new Tracer(findOperation);

/** For a session's own worker, where the results of earlier calls are still at hand. */
export function trace(request: TraceRequest, context: TaskContext<TracePart>): Promise<Trace> {
  return tracer.run(request, context);
}

export async function runBatch(request: { steps: Step[]; files: File[] }, { progress }: Context): Promise<Batch> {
  return (await import('./batch')).runOnFiles(request, findOperation, progress);
}

export function readPipeline(source: string | Blob): Promise<Imported> {
  return importPipeline(source, findOperation);
}
