import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { isRecord, type Step } from '~/engine/steps';
import { decodeBase64 } from '~/formats/base64/base64';
import { parseSteps } from './pipeline-file';
import { decodeShare } from './share-link';

function stepsOf({ steps, step }: Record<string, unknown>): Step[] {
  if (steps !== undefined) return parseSteps(steps);
  if (!isRecord(step) || typeof step.id !== 'string') {
    throw new OperationError('This link is to a page that has no steps to run. Open it in a browser.');
  }
  return parseSteps([{ id: step.id, config: isRecord(step.configs) ? step.configs[step.id] : undefined }]);
}

function inputOf({ input }: Record<string, unknown>): Recipe['input'] {
  if (input === undefined || input === '') return undefined;
  if (typeof input === 'string') return input;
  if (isRecord(input) && typeof input.base64 === 'string') return decodeBase64(input.base64);
  throw new OperationError('The input in this link is damaged. Ask for the link again.');
}

/** Reads the link of the pipeline page or of a standard page. All of it is in the fragment, so nothing is fetched. */
export async function readSharedRecipe(link: string): Promise<Recipe> {
  const payload = new URLSearchParams(/#\/tool\/[^?]*\?(.*)/s.exec(link)?.[1]).get('share');
  if (!payload) throw new OperationError('This is not a share link. Make one with the Share button on a tool page.');
  const state = await decodeShare(payload);
  return { steps: stepsOf(state), input: inputOf(state) };
}

export interface Recipe {
  steps: Step[];
  input?: string | Bytes;
  /** Where the steps differ from the CyberChef recipe that they were made from. */
  warnings?: string[];
}
