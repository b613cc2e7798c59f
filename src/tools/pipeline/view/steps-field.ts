import type { Step } from '~/engine/steps';
import { checkSteps } from '~/recipes/check-steps';
import { compactStep, parseSteps } from '~/recipes/pipeline-file';
import { findOperation } from '~/tools/operation-registry';
import { type Field, packConfig } from '~/ui/page/fields';
import type { Clearance } from '~/ui/page/page-context';

/** A step, with a key that follows it as it is edited and moved. */
export interface Card {
  key: number;
  step: Step;
}

let lastKey = 0;

export const toCard = (step: Step): Card => ({ key: ++lastKey, step });

/** The steps as the pipeline file has them, with only the options that the clearance allows. */
export function packSteps(cards: readonly Card[], clearance: Clearance): Step[] {
  return cards.map(({ step }) => {
    const config = packConfig(findOperation(step.id)?.options ?? {}, step.config ?? {}, clearance);
    return compactStep({ ...step, config });
  });
}

export const stepsField: Field<Card[]> = {
  initial: [],
  pack: packSteps,
  unpack: (packed) => checkSteps(parseSteps(packed), findOperation).map(toCard),
};
