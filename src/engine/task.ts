import type { Context } from './context';

/**
 * What a task is given. A task is a function exported from a tool's `tasks.ts`, which its page runs in a worker
 * for work that is richer than one operation's value. Its argument and its result must be cloneable.
 */
export interface TaskContext<Part = never> extends Context {
  /** Sends part of the result to the page ahead of the rest. */
  emit: (part: Part) => void;
}
