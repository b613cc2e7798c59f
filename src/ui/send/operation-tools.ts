import { findOperation, toolOf } from '~/tools/operation-registry';
import { findTool } from '~/tools/tool-registry';
import type { Recognised } from '~/workers/engine-tasks';
import type { Tool } from '../catalog/tool';

/** The tool whose page offers an operation. */
export function toolFor(operationId: string): Tool | undefined {
  const operation = findOperation(operationId);
  return operation && findTool(toolOf(operation));
}

/** Whether an operation's input is a secret, which nothing may store. */
export function takesSecrets(operationId: string): boolean {
  return toolFor(operationId)?.sensitive === true;
}

/** A value that could not be recognised may be anything. */
export function mayHoldSecret(recognised: Recognised | undefined): boolean {
  return !recognised || [...recognised.operationIds, ...recognised.skipped].some(takesSecrets);
}
