import { checkSize } from '~/engine/limits';
import type { FindOperation } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { checkSteps } from './check-steps';
import { looksLikeCyberChef, RefusedRecipe } from './cyberchef/shape';
import { parsePipelineFile } from './pipeline-file';

const MOST_IMPORTED_BYTES = 4_000_000;

export interface Imported {
  /** What it was read as. */
  label: string;
  steps: Step[];
  /** A link may bring its own. */
  input?: string | Blob;
  /** What was left out, and where the steps differ from those they were made from. */
  warnings: string[];
}

/** Where every pipeline from outside comes in: the import dialog's file or text, and a paste on the home page. */
export async function importPipeline(source: string | Blob, find: FindOperation): Promise<Imported> {
  checkSize(typeof source === 'string' ? source.length : source.size, MOST_IMPORTED_BYTES, 'The pipeline');
  const text = (await readAs('text', toValue(source))).trim();
  if (!looksLikeCyberChef(text)) {
    return { label: 'Toolroll pipeline', steps: checkSteps(parsePipelineFile(text), find), warnings: [] };
  }

  const { steps, input, warnings } = (await import('./cyberchef/import')).importCyberChef(text);
  return {
    label: 'CyberChef recipe',
    steps: checkSteps(steps, find),
    input: input instanceof Uint8Array ? new File([input], 'input') : input,
    warnings,
  };
}

/** For a paste, which is seldom a pipeline: only a CyberChef recipe that had to be refused is worth a word. */
export async function recognisePipeline(
  source: string | Blob,
  find: FindOperation,
): Promise<{ pipeline?: Imported; refusal?: string }> {
  try {
    return { pipeline: await importPipeline(source, find) };
  } catch (error) {
    return error instanceof RefusedRecipe ? { refusal: error.message } : {};
  }
}
