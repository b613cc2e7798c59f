import type { ByteStream } from '~/engine/bytes';
import type { Format } from '~/engine/formats';
import { boolean, text, type Values } from '~/engine/options';
import { createReport, type PlannedStep, runPlan } from '~/engine/pipeline';
import { joinFiles, type Output, readAs, toValue } from '~/engine/values';
import { ClosedPipe, describeFix, reportError, say, UsageError } from './diagnostics';
import { factsOf, isTerminal, readInput } from './input';
import { CommandOptions } from './option-flags';
import { writeToStandardOutput } from './output';
import { ProgressLine } from './progress';

export const transformOptions = {
  out: text({ label: 'Write to this file, and only if all goes well. Short form: -o' }),
  outDir: text({ label: 'Write the result of each file into this folder' }),
  notes: boolean({ label: 'Report facts about the run, such as a detected charset, on standard error' }),
};

export function createTransformOptions(): CommandOptions<typeof transformOptions> {
  return new CommandOptions(transformOptions, { '-o': 'out' });
}

export interface Transform extends Values<typeof transformOptions> {
  plan: PlannedStep[];
  files: string[];
  /** The input where no file is named, in place of standard input. */
  input?: Output;
}

type Writer = (file: string, result: ByteStream, format: Format) => Promise<void>;

/** All the files make one input where the first step takes several, unless each is to have a result of its own. */
const isJoined = ({ plan, outDir }: Transform) => plan[0]?.operation.input === 'files' && !outDir;

async function chooseWriter(job: Transform): Promise<Writer | undefined> {
  const { files, out, outDir } = job;
  if (out && outDir) throw new UsageError('Give either -o or --out-dir, not both.');
  if (outDir) {
    if (files.length === 0 || files.includes('-'))
      throw new UsageError('--out-dir needs files, to name the results by.');
    return (await import('./output-folder')).openFolder(outDir, files);
  }
  if (files.length > 1 && !isJoined(job)) throw new UsageError('For several files, give --out-dir <folder>.');
  if (out === '' || out === '-') return undefined;
  const { writeToFile } = await import('./output-file');
  return (_file, result) => writeToFile(out, result);
}

/** An operation whose first example has no input can do without, so it does not wait on a terminal. */
function defaultInput({ plan, input }: Transform): Output | undefined {
  const example = plan[0]?.operation.examples[0];
  return input ?? (example && !example.input && !example.inputHex && isTerminal(0) ? '' : undefined);
}

async function* withoutProgress(result: ByteStream, progress: ProgressLine): ByteStream {
  for await (const chunk of result) {
    progress.stop();
    yield chunk;
  }
}

/** Answers whether it succeeded. */
async function transformOne(job: Transform, files: string[], writer: Writer | undefined): Promise<boolean> {
  const progress = new ProgressLine(isTerminal(2) ? (line) => process.stderr.write(line) : undefined);
  const [file = '-'] = files;
  const isLive = file === '-' && job.plan.some(({ operation }) => operation.stopsEarly);
  const [report, reporting] = createReport(progress.working);
  const context = { ...reporting, isLive };
  const read = (path: string) => readInput(path, progress.reading, { isOneOfMany: files.length > 1, isLive });
  const nameOf = (path: string) => (path === '-' ? undefined : path);
  const name = files.length > 1 ? undefined : nameOf(file);
  const finish = () => {
    progress.stop();
    if (isLive) process.stdin.destroy();
    for (const warning of report.warnings) {
      say(name, 'warning', warning);
      for (const fix of report.fixes?.[warning] ?? []) say('hint', describeFix(fix));
    }
    if (job.notes) for (const [label, value] of Object.entries(report.notes)) say(name, label, value);
  };

  try {
    const input =
      files.length === 0
        ? toValue(defaultInput(job) ?? read('-'))
        : joinFiles(files.map((path) => ({ ...toValue(read(path), nameOf(path)), onDisk: factsOf(path) })));
    const value = await runPlan(job.plan, input, context);
    const result = await readAs('stream', value, context);
    if (writer) await writer(file, result, value.format);
    else await writeToStandardOutput(isTerminal(1) ? withoutProgress(result, progress) : result);
    finish();
    return true;
  } catch (error) {
    finish();
    if (error instanceof ClosedPipe) throw error;
    reportError(error, { file: name, isPipeline: job.plan.length > 1 });
    return false;
  }
}

/** Runs a plan on each file in turn, and gives the exit code. One bad file does not stop the others. */
export async function transform(job: Transform): Promise<number> {
  const [first] = job.plan;
  if (first?.operation.input === 'none' && job.files.length > 0) {
    throw new UsageError(`The operation "${first.operation.id}" takes no input, so it cannot read ${job.files[0]}.`);
  }
  const writer = await chooseWriter(job);
  let exitCode = 0;
  for (const files of job.files.length === 0 || isJoined(job) ? [job.files] : job.files.map((file) => [file])) {
    if (!(await transformOne(job, files, writer))) exitCode = 1;
  }
  return exitCode;
}
