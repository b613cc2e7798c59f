import type { Context } from '~/engine/context';
import { type Failure, toFailure } from '~/engine/errors';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { createReport, explainError, type FindOperation, planSteps, runPlan } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import { toValue } from '~/engine/values';
import { zip } from '~/formats/archive/zip';

export interface FileResult {
  /** The result's name in the archive or, on failure, the file's own. */
  name: string;
  content?: Blob;
  warnings: string[];
  failure?: Failure;
}

export interface Batch {
  files: FileResult[];
  /** Absent if every file failed. */
  archive?: Outcome;
}

/** A result keeps its file's name. It gains an extension where its own is another, so that none is mistaken for its source. */
function nameOf(file: File, { extension }: Outcome): string {
  return file.name.toLowerCase().endsWith(`.${extension}`) ? file.name : `${file.name}.${extension}`;
}

/** Runs the steps on each file. A file that fails is listed with its error and does not stop the others. */
export async function runOnFiles(
  { steps, files }: { steps: Step[]; files: File[] },
  find: FindOperation,
  progress: Context['progress'],
): Promise<Batch> {
  const plan = planSteps(steps, find);
  const results: FileResult[] = [];
  for (const [index, file] of files.entries()) {
    const [{ warnings }, context] = createReport((fraction) => progress((index + fraction) / files.length));
    try {
      const outcome = await toOutcome(await runPlan(plan, toValue(file), context));
      results.push({ name: nameOf(file, outcome), content: new Blob([outcome.content]), warnings });
    } catch (error) {
      results.push({ name: file.name, warnings, failure: toFailure(explainError(error)) });
    }
    progress((index + 1) / files.length);
  }

  const entries = results.flatMap(({ name, content }) => (content ? [{ name, content }] : []));
  if (entries.length === 0) return { files: results };
  const content = await zip(entries);
  const type = { extension: 'zip', mediaType: 'application/zip' };
  return { files: results, archive: { ...type, content, size: content.size, isText: false, format: 'bytes' } };
}
