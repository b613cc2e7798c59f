import type { ByteStream } from '~/engine/bytes';
import type { Format } from '~/engine/formats';
import { boolean, number, text, type Values } from '~/engine/options';
import { createReport, type FindOperation, readerOf } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import { ClosedPipe, describeFix, reportError, say, UsageError } from './diagnostics';
import { isTerminal, withWildcards } from './input';
import { CommandOptions } from './option-flags';
import { writeToStandardOutput } from './output';
import { ProgressLine } from './progress';
import { isLiveRun, nameOf, type Run, runHere, type Running } from './run-here';

const CHECK_FAILED = 3;
const MOST_FAULTS = 20;

export const transformOptions = {
  out: text({ label: 'Write to this file, and only if all goes well. Short form: -o' }),
  outDir: text({ label: 'Write the result of each file into this folder' }),
  notes: boolean({ label: 'Report facts about the run, such as a detected charset, on standard error' }),
  check: boolean({ label: `Exit with ${CHECK_FAILED} if a check fails, as of a schema, a signature or a checksum` }),
  timeout: number({ label: 'Stop the run on a file after this many seconds', min: 0.1, max: 86_400 }),
};

export function createTransformOptions(): CommandOptions<typeof transformOptions> {
  return new CommandOptions(transformOptions, { '-o': 'out' });
}

export interface Transform extends Run, Values<typeof transformOptions> {
  /** What the plan was made from. */
  steps: Step[];
  find: FindOperation;
}

type Writer = (file: string, result: ByteStream, format: Format) => Promise<void>;

/** All the files make one input where the first step takes several, unless each is to have a result of its own. */
const isJoined = ({ plan, outDir }: Transform) => readerOf(plan)?.operation.input === 'files' && !outDir;

const writeReport: Writer = async (file, result) => {
  await writeToStandardOutput(`==> ${file} <==\n`);
  await writeToStandardOutput(result);
  await writeToStandardOutput('\n');
};

async function chooseWriter(job: Transform): Promise<Writer | undefined> {
  const { files, out, outDir } = job;
  if (out && outDir) throw new UsageError('Give either -o or --out-dir, not both.');
  if (outDir) {
    if (files.length === 0 || files.includes('-'))
      throw new UsageError('--out-dir needs files, to name the results by.');
    return (await import('./output-folder')).openFolder(outDir, files);
  }
  // Checks of several files may do without a folder, and their reports then follow one another.
  if (files.length > 1 && !isJoined(job) && job.check && out === '') return writeReport;
  if (files.length > 1 && !isJoined(job)) throw new UsageError('For several files, give --out-dir <folder>.');
  if (out === '' || out === '-') return undefined;
  const { writeToFile } = await import('./output-file');
  return (_file, result) => writeToFile(out, result);
}

async function* withoutProgress(result: ByteStream, progress: ProgressLine): ByteStream {
  for await (const chunk of result) {
    progress.stop();
    yield chunk;
  }
}

/** A check that is not made must not pass for one that held. */
function describeChecks(faults: ReadonlySet<string> | undefined): string[] {
  return faults ? [...faults] : ['No check was made. Give a checksum with --expect, or see what a condition skipped.'];
}

/** Gives the exit code. */
async function transformOne(job: Transform, writer: Writer | undefined): Promise<number> {
  const progress = new ProgressLine(isTerminal(2) ? (line) => process.stderr.write(line) : undefined);
  const { files, timeout } = job;
  const [file = '-'] = files;
  const name = files.length > 1 ? undefined : nameOf(file);
  const [report, context] = createReport(progress.working);
  let faults: Set<string> | undefined;
  context.judge = (passes, fault) => {
    faults ??= new Set();
    if (!passes && faults.size < MOST_FAULTS) faults.add(fault);
  };
  let running: Running | undefined;
  const finish = () => {
    progress.stop();
    running?.release?.();
    if (timeout === undefined && isLiveRun(job)) process.stdin.destroy();
    for (const warning of report.warnings) {
      say(name, 'warning', warning);
      for (const fix of report.fixes?.[warning] ?? []) say('hint', describeFix(fix));
    }
    if (job.notes) for (const [label, value] of Object.entries(report.notes)) say(name, label, value);
  };

  try {
    running = await (timeout === undefined
      ? runHere(job, context, progress.reading)
      : (await import('./timed/run-timed')).runTimed(job, timeout, context, progress.reading));
    const { result, format } = running;
    if (writer) await writer(file, result, format);
    else await writeToStandardOutput(isTerminal(1) ? withoutProgress(result, progress) : result);
    finish();
  } catch (error) {
    finish();
    // A reader that has gone may have cut a check short.
    if (error instanceof ClosedPipe && !job.check) throw error;
    const cause = error instanceof ClosedPipe ? new Error('The output was closed before the check ended.') : error;
    reportError(cause, { file: name, isPipeline: job.plan.length > 1 || job.plan.some(({ number }) => number > 1) });
    return 1;
  }

  const failed = job.check ? describeChecks(faults) : [];
  for (const fault of failed) say(name, 'check failed', fault);
  return failed.length > 0 ? CHECK_FAILED : 0;
}

/** Runs a plan on each file in turn, and gives the exit code. One bad file does not stop the others. */
export async function transform(given: Transform): Promise<number> {
  const job = { ...given, files: await withWildcards(given.files) };
  const [first] = job.plan;
  if (first?.operation.input === 'none' && !first.isAside && !readerOf(job.plan) && job.files.length > 0) {
    throw new UsageError(`The operation "${first.operation.id}" takes no input, so it cannot read ${job.files[0]}.`);
  }
  if (job.check && !job.steps.some(({ id, disabled }) => !disabled && job.find(id)?.isCheck)) {
    throw new UsageError(
      '--check needs a step that gives a verdict, such as json-validate, jwt-verify or hash --expect.',
    );
  }
  const writer = await chooseWriter(job);
  let exitCode = 0;
  for (const files of job.files.length === 0 || isJoined(job) ? [job.files] : job.files.map((file) => [file])) {
    const code = await transformOne({ ...job, files }, writer);
    if (code !== 0 && exitCode !== 1) exitCode = code;
  }
  return exitCode;
}
