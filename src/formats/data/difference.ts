import { quote } from '~/engine/wording';
import { formatPath, type Path } from '../json/path';
import { isScalar, type RichData, Special } from './rich-data';
import { spell } from './text-values';

function describe(value: RichData | undefined): string {
  if (value === undefined) return 'absent';
  if (typeof value === 'string') return quote(value);
  if (isScalar(value)) return (spell(value) || 'null').slice(0, 40);
  return value instanceof Special ? value.text : Array.isArray(value) ? 'a list' : 'an object';
}

function membersOf(value: RichData | undefined): Map<string | number, RichData> | undefined {
  return value instanceof Map ? value : Array.isArray(value) ? new Map(value.entries()) : undefined;
}

/** What each of two readings has at the first place where they differ: `$.port is 80` and `$.port is "80"`. */
export function firstDifference(
  one: RichData | undefined,
  other: RichData | undefined,
  path: Path = [],
): [string, string] | undefined {
  const areTexts = typeof one === 'string' && typeof other === 'string';
  if (areTexts ? one !== other : describe(one) !== describe(other)) {
    const place = formatPath(path).slice(0, 120);
    return [`${place} is ${describe(one)}`, `${place} is ${describe(other)}`];
  }

  const [ours, theirs] = [membersOf(one), membersOf(other)];
  if (!ours || !theirs) return undefined;
  for (const key of new Set([...ours.keys(), ...theirs.keys()])) {
    const found = firstDifference(ours.get(key), theirs.get(key), [...path, key]);
    if (found) return found;
  }
  return undefined;
}
