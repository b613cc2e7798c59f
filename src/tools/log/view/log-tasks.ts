import { tasksOf } from '~/workers/tasks';

export type LogTasks = typeof import('../tasks');

/** Every task takes what it needs and keeps nothing, so any worker of the pool can do it, and any can be ended. */
export const tasks = tasksOf<LogTasks>('log');
