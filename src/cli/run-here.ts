import type { ByteStream } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import type { Format } from '~/engine/formats';
import { type PlannedStep, readerOf, runPlan } from '~/engine/pipeline';
import { joinFiles, type Output, readAs, toValue } from '~/engine/values';
import type { OnRead } from './disk-file';
import { factsOf, isTerminal, readInput } from './input';

export interface Run {
  plan: PlannedStep[];
  files: string[];
  /** The input where no file is named, in place of standard input. */
  input?: Output;
}

/** The work may go on, and may fail, until the stream has been read. */
export interface Running {
  result: ByteStream;
  format: Format;
  /** Ends work whose result is not read to its end. */
  release?: () => void;
}

export const nameOf = (path: string) => (path === '-' ? undefined : path);

export function isLiveRun({ plan, files: [file = '-'] }: Run): boolean {
  return file === '-' && plan.some(({ operation }) => operation.stopsEarly);
}

/** An operation whose first example has no input can do without, so it does not wait on a terminal. */
function defaultInput({ plan, input }: Run): Output | undefined {
  const example = (readerOf(plan) ?? plan[0])?.operation.examples[0];
  return input ?? (example && !example.input && !example.inputHex && isTerminal(0) ? '' : undefined);
}

/** Runs a plan in this process, on its files as one input. */
export async function runHere(run: Run, reporting: Context, onRead: OnRead): Promise<Running> {
  const { plan, files } = run;
  const isLive = isLiveRun(run);
  const context = { ...reporting, isLive };
  const read = (path: string) => readInput(path, onRead, { isOneOfMany: files.length > 1, isLive });
  const input =
    files.length === 0
      ? toValue(defaultInput(run) ?? read('-'))
      : joinFiles(files.map((path) => ({ ...toValue(read(path), nameOf(path)), onDisk: factsOf(path) })));
  const value = await runPlan(plan, input, context);
  return { result: await readAs('stream', value, context), format: value.format };
}
