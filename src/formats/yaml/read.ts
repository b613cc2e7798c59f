import { formatCount } from '~/engine/wording';
import { Losses } from '../data/losses';
import type { RichData } from '../data/rich-data';
import { ValueBudget } from '../data/value-budget';
import { readSimpleYaml } from './read-simple';

/** Reads YAML 1.2 by its core schema, with merge keys. Several documents become a list. */
export async function readYaml(text: string, warn: (message: string) => void): Promise<RichData> {
  const simpleLosses = new Losses();
  const simple = readSimpleYaml(text, simpleLosses, new ValueBudget());
  if (simple !== undefined) {
    simpleLosses.report(warn);
    return simple;
  }

  const losses = new Losses();
  const documents = (await import('./read-full')).readFullYaml(text, losses, new ValueBudget());
  if (documents.length > 1) warn(`The ${formatCount(documents.length)} YAML documents became one list.`);
  losses.report(warn);
  return documents.length > 1 ? documents : (documents[0] ?? null);
}
