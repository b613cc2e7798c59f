import type { Context } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import { toOutcome } from '~/engine/outcome';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { inspect, writeInspection } from './inspect';
import { unicodeInspect } from './operations';

export async function inspectText(request: { input: string | Blob; config: Config }, context: Context) {
  const { limit } = resolveOptions(unicodeInspect.options, request.config);
  const inspection = await inspect(await readAs('lines', toValue(request.input), context), limit, context);
  return { inspection, outcome: await toOutcome({ data: writeInspection(inspection), format: 'json' }) };
}
