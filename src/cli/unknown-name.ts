import { configFor, searchOperations } from '~/engine/search/operations';
import { quote } from '~/engine/wording';
import { spellFlags } from '~/recipes/flags';
import { allOperations, operationsByTool } from '~/tools/operation-registry';
import { UsageError } from './diagnostics';
import { closestNames, didYouMean } from './suggest';

/** Says that there is no such operation, and suggests some by spelling or else by meaning. */
export function describeUnknown(name: string, otherNames: readonly string[] = []): string {
  const spelled = closestNames(name, [...otherNames, ...allOperations.map(({ id }) => id)]);
  const related = searchOperations(operationsByTool)
    .find(name)
    .map(({ item }) => [item.id, ...spellFlags(configFor(item, name))].join(' '));
  // A name that is one slip from another is taken for a slip only if its own words find nothing better.
  const isSlip =
    spelled.length > 0 &&
    (otherNames.includes(spelled[0] ?? '') || related[0] === undefined || spelled.includes(related[0]));
  return `There is no operation ${quote(name)}.${didYouMean(isSlip ? spelled : related.slice(0, 3))}`;
}

export function unknownCommand(name: string, commands: readonly string[]): UsageError {
  if (name.startsWith('-')) return new UsageError(`Name an operation before ${name}. See "toolroll --help".`);
  return new UsageError(`${describeUnknown(name, commands)} "toolroll list" shows them all.`);
}
