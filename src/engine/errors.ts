import type { Condition, Config, Step, Within } from './steps';

/** A place in a text. Both numbers count from 1; a column counts code points. */
export interface Position {
  line: number;
  column: number;
}

/** A remedy that a page offers as one button: options to set, or steps that rewrite the input. */
export interface Fix {
  label: string;
  config?: Config;
  steps?: Step[];
  /** Replaces the condition of a pipeline's step. */
  when?: Condition;
  /** Replaces the pattern that a pipeline's step runs within. */
  within?: Within;
}

export interface ErrorDetails extends Partial<Position> {
  /** The option at fault, when it is not the input. A position then points into that option's text. */
  option?: string;
  fixes?: Fix[];
  /** The failing step's place in the pipeline, from 1. The runner sets it. */
  step?: number;
  /** The failing step's id. The runner sets it. */
  operation?: string;
}

/** An error as plain data, which survives a message between threads. */
export interface Failure extends ErrorDetails {
  message: string;
  /** The input is not at fault, so trying again may help. */
  isUnexpected?: boolean;
}

/** Bad input or bad options. The message says what is wrong and what to do, and leaves the position to the fields. */
export class OperationError extends Error implements Failure {
  override readonly name = 'OperationError';
  declare line?: number;
  declare column?: number;
  declare option?: string;
  declare fixes?: Fix[];
  declare step?: number;
  declare operation?: string;

  constructor(message: string, details: ErrorDetails = {}) {
    super(message);
    Object.assign(this, details);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toFailure(error: unknown): Failure {
  if (!(error instanceof OperationError)) return { message: messageOf(error), isUnexpected: true };
  const { message, line, column, option, fixes, step, operation } = error;
  return { message, line, column, option, fixes, step, operation };
}

/** "Line 3, column 8", or nothing where the failure has no position. */
export function describePosition({ line, column }: Partial<Position>): string | undefined {
  if (line === undefined) return undefined;
  return column === undefined ? `Line ${line}` : `Line ${line}, column ${column}`;
}
