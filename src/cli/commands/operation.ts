import type { Operation } from '~/engine/operation';
import type { Config } from '~/engine/steps';
import { Arguments } from '../arguments';
import { asUsage } from '../diagnostics';
import { optionFlags } from '../option-flags';
import { writeToStandardOutput } from '../output';
import { planOnNode } from '../plan';
import { createTransformOptions, transform } from '../transform';

export async function runOperation(operation: Operation, args: string[]): Promise<number | void> {
  const config: Config = {};
  const own = createTransformOptions();
  const files = new Arguments(args).operands(new Map([...own.flags, ...optionFlags(operation.options, config)]));
  if (own.wantsHelp) return writeToStandardOutput((await import('../help')).operationHelp(operation));

  const steps = [{ id: operation.id, config }];
  const find = () => operation;
  const plan = asUsage(() => planOnNode(steps, find));
  return transform({ ...own.values(), steps, find, plan, files });
}
