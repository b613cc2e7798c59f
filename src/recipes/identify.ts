import type { FindOperation } from '~/engine/pipeline';
import { recognise, type Search } from '~/engine/recognition/recognise';
import type { Identified } from './identified';
import { recognisePipeline } from './import-pipeline';

/** What paste-anything, `toolroll identify` and MCP all ask of a value. */
export async function identify(input: string | Blob, search: Search, find: FindOperation): Promise<Identified> {
  return { ...(await recognise(input, search)), ...(await recognisePipeline(input, find)) };
}
