import { OperationError } from '~/engine/errors';
import { type FindOperation, type PlannedStep, planSteps } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';

/** Checks steps as any runner does, and refuses those that cannot run on Node. */
export function planOnNode(steps: readonly Step[], find: FindOperation): PlannedStep[] {
  return planSteps(steps, (id) => {
    const operation = find(id);
    if (!operation?.browserOnly) return operation;
    throw new OperationError(`The operation "${id}" needs a browser. Run "toolroll serve" and use it there.`);
  });
}
