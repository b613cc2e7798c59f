import { messageOf, OperationError } from '~/engine/errors';
import { parseOption } from '~/engine/options';
import type { FindOperation } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import { quote } from '~/engine/wording';

/** Each step is a card with a form, and the page draws them all at once. */
export const MOST_STEPS = 100;

function checkStep(step: Step, find: FindOperation): Step {
  const operation = find(step.id);
  if (!operation) throw new OperationError(`There is no operation ${quote(step.id)}.`);

  const options = new Map(Object.entries(operation.options));
  const stray = [...Object.keys(step.use ?? {}), ...(step.fill ?? [])].find((name) => !options.has(name));
  if (stray !== undefined) throw new OperationError(`The operation "${step.id}" has no option ${quote(stray)}.`);

  const config = Object.entries(step.config ?? {}).map(([name, raw]) => {
    const option = options.get(name);
    if (!option) throw new OperationError(`The operation "${step.id}" has no option ${quote(name)}.`);
    return [name, parseOption(name, option, raw)] as const;
  });
  return { ...step, config: Object.fromEntries(config) };
}

/**
 * Refuses steps that the builder could not show, and gives each option its declared type. Unlike planning, it lets a
 * required option be empty, as a key is in any pipeline that was saved or shared.
 */
export function checkSteps(steps: readonly Step[], find: FindOperation): Step[] {
  if (steps.length > MOST_STEPS) {
    throw new OperationError(`This pipeline has ${steps.length} steps, over the builder's limit of ${MOST_STEPS}.`);
  }
  return steps.map((step, index) => {
    try {
      return checkStep(step, find);
    } catch (error) {
      throw new OperationError(`Step ${index + 1}: ${messageOf(error)}`, { step: index + 1 });
    }
  });
}
