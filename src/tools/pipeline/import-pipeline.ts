import { checkSize } from '~/engine/limits';
import type { FindOperation } from '~/engine/pipeline';
import { parsePipelineFile, type Step } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { checkSteps } from './check-steps';

const MOST_IMPORTED_BYTES = 4_000_000;

export interface Imported {
  /** What it was read as. */
  label: string;
  steps: Step[];
}

/** Where every pipeline from outside comes in: the import dialog's file or text, and a paste on the home page. */
export async function importPipeline(source: string | Blob, find: FindOperation): Promise<Imported> {
  checkSize(typeof source === 'string' ? source.length : source.size, MOST_IMPORTED_BYTES, 'The pipeline');
  const text = await readAs('text', toValue(source));
  return { label: 'Toolroll pipeline', steps: checkSteps(parsePipelineFile(text), find) };
}
