import type { Fix } from './errors';

export interface Context {
  /** Reports something lost or guessed. Repeats are dropped. A page offers each fix as a button. */
  warn: (message: string, fixes?: Fix[]) => void;
  /** Reports a fact to show beside the result, such as a detected delimiter. */
  note: (label: string, value: string) => void;
  /** From 0 to 1. Reading a stream reports it by itself. */
  progress: (fraction: number) => void;
  /** An operation that `isCheck` gives its verdict here. `fault` is the sentence to report if the input did not pass. */
  judge?: (passes: boolean, fault: string) => void;
  /** The input's name, if it is a file. Only a pipeline's first step has one. */
  fileName?: string;
  /** The input is a pipe or a terminal, which may stay open with nothing to say. */
  isLive?: boolean;
}

export const silentContext: Context = { warn: () => undefined, note: () => undefined, progress: () => undefined };
