import Papa from 'papaparse';
import { project } from './project';
import { MOST_NAME_LENGTH, type Scenario } from './scenarios';

export function compare({ scenarios, months }: { scenarios: Scenario[]; months: number }) {
  const projections = scenarios.map(({ name, assumptions }, index) => ({
    name: name.trim().slice(0, MOST_NAME_LENGTH) || `Scenario ${index + 1}`,
    ...project(assumptions, months),
  }));

  const header = ['Month', ...projections.flatMap(({ name }) => [`${name} customers`, `${name} MRR`])];
  const rows = Array.from({ length: months }, (_, index) => [
    index + 1,
    ...projections.flatMap((one) => [one.months[index]?.customers, one.months[index]?.mrr]),
  ]);
  return { projections, csv: Papa.unparse([header, ...rows], { escapeFormulae: true }) };
}

export type Comparison = ReturnType<typeof compare>;
