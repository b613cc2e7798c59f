import type { TaskContext } from '~/engine/task';
import { Pool } from './pool';
import { type Control, TaskWorker } from './task-worker';

export type { Control };

type Call<Task> = Task extends (argument: infer Argument, context: TaskContext<infer Part>) => infer Result
  ? (argument: Argument, control?: Control<Part>) => Promise<Awaited<Result>>
  : never;

/** A module's tasks as the page calls them. */
export type Tasks<Module> = { [Name in keyof Module]: Call<Module[Name]> };

const spawn = () => new TaskWorker();

export const pool = new Pool(Math.min(Math.max(navigator.hardwareConcurrency || 2, 2), 6), spawn);

/** The tasks in a tool's `tasks.ts`: `tasksOf<typeof import('./tasks')>('hash')`. */
export function tasksOf<Module>(toolId: string, on?: Pool): Tasks<Module>;
export function tasksOf(module: string, on = pool): object {
  return new Proxy(
    {},
    {
      get: (_, task: string) => (argument: unknown, control?: Control) =>
        on.run({ module, task, argument }, { keepsFiles: on !== pool, ...control }),
    },
  );
}

export const engine = tasksOf<typeof import('./engine-tasks')>('engine');

/**
 * A worker of one's own, for tasks that keep something in module state between calls, such as a parsed document.
 * Cancelling a long task replaces the worker, so a task must be able to rebuild that state, or say that it is gone.
 */
export function openSession<Module>(toolId: string): { tasks: Tasks<Module>; close: () => void } {
  const own = new Pool(1, spawn);
  return { tasks: tasksOf<Module>(toolId, own), close: () => own.close() };
}
