import type { Bytes } from '~/engine/bytes';
import type { Failure, Fix } from '~/engine/errors';
import type { Format } from '~/engine/formats';
import type { Step } from '~/engine/steps';

export interface TimedRequest {
  steps: Step[];
  files: string[];
  input?: string | Bytes;
  /** A `File` cannot be sent to another process, so its name comes apart. */
  inputName?: string;
}

/** What the process that runs says of its work. The result itself goes through its standard output. */
export type TimedMessage =
  | { kind: 'warn'; message: string; fixes?: Fix[] }
  | { kind: 'note'; label: string; value: string }
  | { kind: 'judge'; passes: boolean; fault: string }
  | { kind: 'progress'; fraction: number }
  | { kind: 'read'; done: number; total: number | undefined }
  | { kind: 'format'; format: Format }
  | { kind: 'end'; failure?: Failure };
