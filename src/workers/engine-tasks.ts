import { toSource } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { planSteps, runPlan } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import type { TaskContext } from '~/engine/task';
import { inputValue } from '~/engine/values';
import type { ZipEntry } from '~/formats/archive/zip';
import type { Identified } from '~/recipes/identified';
import { allOperations, findOperation } from '~/tools/operation-registry';
import type { Hit, Search } from './find-text';
import { indexRows, type RowIndex } from './row-index';
import type { Advice, PageFacts } from './suggestions';

export { previewFile } from '~/engine/outcome';

const REHEARSAL_MS = 30;

export async function runSteps(
  request: { steps: Step[]; input: string | Blob | File[] },
  context: Context,
): Promise<Outcome> {
  return toOutcome(await runPlan(planSteps(request.steps, findOperation), inputValue(request.input), context));
}

/** Runs an operation's example for a moment, so that its code is loaded and compiled before the user's input comes. */
export async function rehearse(id: string, context: Context): Promise<void> {
  const { examples, warmUp } = findOperation(id) ?? {};
  const { input: example = '', config } = examples?.[0] ?? {};
  const run = (input: string | Blob = example) => runSteps({ steps: [{ id, config }], input }, context);
  await run();
  if (warmUp) await run(new Blob([warmUp()]));
  for (const end = performance.now() + REHEARSAL_MS; performance.now() < end;) await run();
}

export function indexText(text: Blob): Promise<RowIndex> {
  return indexRows(toSource(text));
}

export async function findText(search: Search, { progress }: Context): Promise<Hit | undefined> {
  return (await import('./find-text')).findText(search, progress);
}

export async function zipFiles(entries: ZipEntry[]): Promise<Blob> {
  return (await import('~/formats/archive/zip')).zip(entries);
}

export interface Recognised extends Identified {
  /** The operations that were not asked, having hung before. */
  skipped: string[];
}

/** Emits each operation's id before its code runs. Call it through `createRecognition`, which watches for a hang. */
export async function recognise(
  { input, skip }: { input: string | Blob; skip: string[] },
  { emit }: TaskContext<string>,
): Promise<Recognised> {
  const operations = allOperations.filter(({ id }) => !skip.includes(id));
  const { identify } = await import('~/recipes/identify');
  return { ...(await identify(input, { operations, onAttempt: emit }, findOperation)), skipped: skip };
}

export async function findSecrets(packed: unknown): Promise<string[]> {
  return (await import('~/formats/secrets/in-state')).secretsInState(packed);
}

/** For a page's input, or without `page` for a part of its result. It emits as `recognise` does. */
export async function advise(
  { input, page, skip }: { input: string | Blob; page?: PageFacts; skip: string[] },
  { emit }: TaskContext<string>,
): Promise<Advice | undefined> {
  const { adviseOnInput, adviseOnPart } = await import('./suggestions');
  const watch = { skip, onAttempt: emit };
  if (page) return adviseOnInput(input, page, watch);
  return typeof input === 'string' ? adviseOnPart(input, watch) : undefined;
}
