import { resolveOptions } from '~/engine/options';
import { isOptionValue, isRecord } from '~/engine/steps';
import { assumptionOptions } from './operations';
import type { Assumptions } from './project';

export const MOST_SCENARIOS = 4;
export const MOST_NAME_LENGTH = 24;

export interface Scenario {
  name: string;
  assumptions: Assumptions;
}

export const SAMPLE: [Scenario, Scenario] = [
  {
    name: 'Today',
    assumptions: {
      customers: 240,
      arpa: 49,
      newPerMonth: 22,
      churnPercent: 4.5,
      expansionPercent: 0.5,
      marginPercent: 80,
      cac: 320,
    },
  },
  {
    name: 'Less churn',
    assumptions: {
      customers: 240,
      arpa: 49,
      newPerMonth: 22,
      churnPercent: 2.5,
      expansionPercent: 1,
      marginPercent: 80,
      cac: 320,
    },
  },
];

/** Checks the scenarios of a draft or a link. */
export function parseScenarios(packed: unknown): Scenario[] {
  if (!Array.isArray(packed)) throw new TypeError('The scenarios are not a list.');
  return packed.slice(0, MOST_SCENARIOS - 1).map((item: unknown) => {
    if (!isRecord(item) || typeof item.name !== 'string' || !isRecord(item.assumptions)) {
      throw new TypeError('A scenario lacks its name or its figures.');
    }
    const given = Object.entries(item.assumptions).flatMap(([name, value]) =>
      isOptionValue(value) ? [[name, value] as const] : [],
    );
    return { name: item.name, assumptions: resolveOptions(assumptionOptions, Object.fromEntries(given)) };
  });
}
