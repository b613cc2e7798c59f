import { expose } from 'comlink';
import { toFailure } from '~/engine/errors';
import { createReport, explainError } from '~/engine/pipeline';
import type { TaskContext } from '~/engine/task';
import { loadTasks } from '~/tools/task-registry';
import * as engineTasks from './engine-tasks';
import type { Notice, WorkerApi } from './protocol';
import { permitSpilling } from './spill';

type Task = (argument: unknown, context: TaskContext<unknown>) => unknown;

const PROGRESS_INTERVAL_MS = 100;

const notify = (notice: Notice) => postMessage(notice);
const isTask = (value: unknown): value is Task => typeof value === 'function';

async function findTask(module: string, name: string): Promise<Task> {
  const tasks: Record<string, unknown> | undefined = module === 'engine' ? engineTasks : await loadTasks(module);
  const task = tasks?.[name];
  if (!isTask(task)) throw new Error(`There is no task ${module}/${name}.`);
  return task;
}

const api: WorkerApi = {
  async call({ module, task, argument, tab }) {
    permitSpilling(tab === undefined ? undefined : { tab, announce: (spilled) => notify({ spilled }) });
    let lastProgressAt = performance.now();
    const [report, context] = createReport((progress) => {
      if (performance.now() - lastProgressAt < PROGRESS_INTERVAL_MS) return;
      lastProgressAt = performance.now();
      notify({ progress });
    });

    try {
      const run = await findTask(module, task);
      return { result: await run(argument, { ...context, emit: (part) => notify({ part }) }), report };
    } catch (thrown) {
      return { failure: toFailure(explainError(thrown)), report };
    }
  },
};

expose(api);
