import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { parsePipelineFile, type Step } from '~/engine/steps';
import { UsageError } from './diagnostics';
import { readTextFile } from './option-flags';

export interface Recipe {
  steps: Step[];
  input?: string | Bytes;
}

const LINK = /^(https?:\/\/|\S*#\/tool\/)/i;

/** Reads what `toolroll run` was given: a pipeline's JSON, a link, or a file that holds either. */
export async function readRecipe(source: string): Promise<Recipe> {
  const text = /^\{\s*"/.test(source) || LINK.test(source) ? source : readTextFile(source).trim();
  try {
    if (!text.startsWith('{') && LINK.test(text)) return await (await import('./shared-recipe')).readSharedRecipe(text);
    return { steps: parsePipelineFile(text) };
  } catch (error) {
    throw error instanceof OperationError ? new UsageError(error.message) : error;
  }
}
