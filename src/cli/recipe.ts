import { OperationError } from '~/engine/errors';
import { looksLikeCyberChef } from '~/recipes/cyberchef/shape';
import { parsePipelineFile } from '~/recipes/pipeline-file';
import type { Recipe } from '~/recipes/shared-recipe';
import { UsageError } from './diagnostics';
import { readTextFile } from './option-flags';

const LINK = /^(https?:\/\/|\S*#\/tool\/)/i;

/** Reads what `toolroll run` was given: a pipeline's JSON, a link, a CyberChef recipe, or a file that holds one. */
export async function readRecipe(source: string): Promise<Recipe> {
  const isInline = /^\{\s*"/.test(source) || LINK.test(source) || looksLikeCyberChef(source.trim());
  const text = (isInline ? source : readTextFile(source)).trim();
  try {
    if (looksLikeCyberChef(text)) return (await import('~/recipes/cyberchef/import')).importCyberChef(text);
    if (!text.startsWith('{') && LINK.test(text))
      return await (await import('~/recipes/shared-recipe')).readSharedRecipe(text);
    return { steps: parsePipelineFile(text) };
  } catch (error) {
    throw error instanceof OperationError ? new UsageError(error.message) : error;
  }
}
