import type { Context } from '~/engine/context';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { readAs, toValue } from '~/engine/values';
import { parseUrl, partsToJson, type UrlParts } from './url-parts';

export async function parse(input: string | Blob, context: Context): Promise<{ parts: UrlParts; json: Outcome }> {
  const parts = parseUrl(await readAs('text', toValue(input), context), context.warn);
  return { parts, json: await toOutcome({ data: partsToJson(parts), format: 'json' }) };
}
