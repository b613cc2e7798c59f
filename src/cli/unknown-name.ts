import { quote } from '~/engine/wording';
import { allOperations } from '~/tools/operation-registry';
import { UsageError } from './diagnostics';
import { closestNames, didYouMean } from './suggest';

/** Says that there is no such operation, and suggests some by spelling or else by keyword. */
export function describeUnknown(name: string, otherNames: readonly string[] = []): string {
  const spelled = closestNames(name, [...otherNames, ...allOperations.map(({ id }) => id)]);
  const related = allOperations.filter(({ keywords }) => keywords?.includes(name.toLowerCase())).map(({ id }) => id);
  return `There is no operation ${quote(name)}.${didYouMean(spelled.length > 0 ? spelled : related.slice(0, 3))}`;
}

export function unknownCommand(name: string, commands: readonly string[]): UsageError {
  if (name.startsWith('-')) return new UsageError(`Name an operation before ${name}. See "toolroll --help".`);
  return new UsageError(`${describeUnknown(name, commands)} "toolroll list" shows them all.`);
}
