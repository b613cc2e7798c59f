import type { Context } from '~/engine/context';
import { formatCount } from '~/engine/wording';
import { Losses } from '../data/losses';
import type { RichData } from '../data/rich-data';
import { ValueBudget } from '../data/value-budget';
import { readSimpleYaml } from './read-simple';
import type { YamlReading } from './scalars';

const WIDE_SPACE_IN_LAYOUT = /[\n\r :-][\xa0\u2000-\u200a\u202f\u3000]|^[\xa0\u2000-\u200a\u202f\u3000]/;

/** Reads YAML with merge keys, by the core schema of 1.2 unless told otherwise. Several documents become a list. */
export async function readYaml(source: string, warn: Context['warn'], reading?: YamlReading): Promise<RichData> {
  const text = WIDE_SPACE_IN_LAYOUT.test(source)
    ? (await import('./wide-spaces')).mendWideSpaces(source, warn)
    : source;
  const simpleLosses = new Losses();
  const simple = readSimpleYaml(text, simpleLosses, new ValueBudget(), reading);
  if (simple !== undefined) {
    simpleLosses.report(warn);
    return simple;
  }

  const losses = new Losses();
  const documents = (await import('./read-full')).readFullYaml(text, losses, new ValueBudget(), reading);
  if (documents.length > 1) warn(`The ${formatCount(documents.length)} YAML documents became one list.`);
  losses.report(warn);
  return documents.length > 1 ? documents : (documents[0] ?? null);
}
