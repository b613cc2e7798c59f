import { toSource } from '~/engine/bytes';
import type { Context } from '~/engine/operation';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { planSteps, runPlan } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import { toValue } from '~/engine/values';
import { indexRows, type RowIndex } from '~/formats/rows';
import type { ZipEntry } from '~/formats/zip';
import { findOperation } from '~/tools/operation-registry';

export { previewFile } from '~/engine/outcome';

export async function runSteps(request: { steps: Step[]; input: string | Blob }, context: Context): Promise<Outcome> {
  return toOutcome(await runPlan(planSteps(request.steps, findOperation), toValue(request.input), context));
}

export function indexText(text: Blob): Promise<RowIndex> {
  return indexRows(toSource(text));
}

export async function zipFiles(entries: ZipEntry[]): Promise<Blob> {
  return (await import('~/formats/zip')).zip(entries);
}
