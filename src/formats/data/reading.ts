import type { Context } from '~/engine/context';
import { type Records, wrapBatches } from './batches';
import type { Reading } from './data-format';
import { Losses } from './losses';
import type { Data } from './model';
import { nestAt, type Separator } from './nesting';
import { inferTypes } from './text-values';
import { ValueBudget } from './value-budget';

/** What a format's reader is given beside its input. */
export function startReading(
  options: { nest: boolean; inferTypes: boolean },
  context: Context,
  isRewrite = false,
): Reading {
  const losses = new Losses();
  const budget = new ValueBudget();
  const refine = (data: Data, separator?: Separator) => {
    const nested = options.nest && separator ? nestAt(separator, data, losses, budget) : data;
    return options.inferTypes ? inferTypes(nested) : nested;
  };
  return { ...context, losses, budget, refine, isRewrite };
}

/** What the reader has lost is reported after the last record. */
export function reportingLosses(records: Records, { losses, warn }: Reading): Records {
  return wrapBatches(records, async function* (batches) {
    yield* batches;
    losses.report(warn);
  });
}
