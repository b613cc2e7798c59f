export interface Context {
  /** Reports something lost or guessed. Repeats are dropped. */
  warn: (message: string) => void;
  /** Reports a fact to show beside the result, such as a detected delimiter. */
  note: (label: string, value: string) => void;
  /** From 0 to 1. Reading a stream reports it by itself. */
  progress: (fraction: number) => void;
}

export const silentContext: Context = { warn: () => undefined, note: () => undefined, progress: () => undefined };
