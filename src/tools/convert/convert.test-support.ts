import { createReport, planSteps, runPlan } from '~/engine/pipeline';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { operations } from './operations';

/** Runs one of the tool's operations. JSON comes out on one line, unless the options say otherwise. */
export async function convert(id: string, input: string | Uint8Array | File, config: Config = {}) {
  const step = { id, config: id.endsWith('-to-json') ? { indent: 'none', ...config } : config };
  const plan = planSteps([step], (wanted) => operations.find((operation) => operation.id === wanted));
  const [report, context] = createReport();
  const result = await runPlan(plan, toValue(input instanceof Uint8Array ? new Uint8Array(input) : input), context);
  return { text: await readAs('text', result), ...report };
}
