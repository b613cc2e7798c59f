import { suggest, type Suggestion, suggestOpening } from '~/engine/recognition/suggest';
import { allOperations, findOperation, operationsByTool, toolOf } from '~/tools/operation-registry';

/** A suggestion with all that a page needs to show and follow it, so that the page loads no other tool's declarations. */
export interface Advice extends Suggestion {
  /** The tool that reads the value. */
  toolId: string;
  /** Of the reader, and of each step before it. */
  titles: { reader: string; first: string[] };
  /** The tools that recognised the value or anything inside it, or that could not be asked. */
  claimants: string[];
}

/** A tool's page: the parameters of its address, which name its operation unless that is the first. */
export interface PageFacts {
  toolId: string;
  params: Record<string, string>;
  hasFailed: boolean;
}

interface Watch {
  skip: string[];
  onAttempt?: (operationId: string) => void;
}

const searchOf = ({ skip, onAttempt }: Watch) => ({
  operations: allOperations.filter(({ id }) => !skip.includes(id)),
  onAttempt,
});

const titleOf = ({ id }: { id: string }) => findOperation(id)?.title ?? id;

function toolsOf(operationIds: string[]): string[] {
  return operationIds.flatMap((id) => findOperation(id) ?? []).flatMap((operation) => toolOf(operation) ?? []);
}

function toAdvice(suggestion: Suggestion | undefined, { skip }: Watch): Advice | undefined {
  const [toolId] = toolsOf(suggestion ? [suggestion.reader.step.id] : []);
  if (!suggestion || !toolId) return undefined;
  const titles = { reader: titleOf(suggestion.reader.step), first: suggestion.first.map(titleOf) };
  return { ...suggestion, toolId, titles, claimants: toolsOf([...suggestion.operationIds, ...skip]) };
}

export async function adviseOnInput(input: string | Blob, page: PageFacts, watch: Watch): Promise<Advice | undefined> {
  const modes = operationsByTool.get(page.toolId) ?? [];
  const { op, ...options } = page.params;
  const operation = modes.find(({ id }) => id === op) ?? modes[0];
  if (!operation) return undefined;
  const situation = { operation, modes, changed: Object.keys(options), hasFailed: page.hasFailed };
  const advice = toAdvice(await suggest(input, situation, searchOf(watch)), watch);
  // That a text holds a secret is true of a damaged token too, and no help in reading it.
  return advice?.toolId === 'scan' && page.toolId !== 'scan' ? undefined : advice;
}

export async function adviseOnPart(value: string, watch: Watch): Promise<Advice | undefined> {
  return toAdvice(await suggestOpening(value, searchOf(watch)), watch);
}
