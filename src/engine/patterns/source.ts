import type { Context } from '../context';
import type { Fix } from '../errors';
import type { Config, Flavor } from '../steps';
import type { Finding } from './translate';

/** Where a pattern came from. */
export interface PatternSource {
  /** The option that holds it. */
  option?: string;
  /** As it stands after "In": "the pattern", unless given. */
  subject?: string;
  warn?: Context['warn'];
  /** The options that would run a respelled pattern. Without it or `modifierOf` there is no offer, and messages spell the pattern out. */
  configOf?: (pattern: string, flags: string) => Config;
  modifierOf?: (pattern: string, flags: string) => Pick<Fix, 'when' | 'within'>;
  /** What would run the same pattern in another flavor, where there is a choice. */
  flavorOf?: (flavor: Flavor) => Omit<Fix, 'label'>;
}

export const MOST_NAMED = 5;

/** "\K is a new start for the match in PCRE". */
export function nameFinding({ text, meaning }: Finding): string {
  return `${text.length > 40 ? `${text.slice(0, 40)}…` : text} is ${meaning}`;
}
