import type { Context } from '../context';

/** A match and then its groups, as `RegExp.exec` gives them. */
export interface Found extends ReadonlyArray<string | undefined> {
  0: string;
  index: number;
  groups?: Record<string, string | undefined>;
  /** Only with the d flag, in JavaScript. */
  indices?: readonly (readonly [from: number, to: number] | undefined)[];
}

/** A user's pattern in either flavor. It keeps nothing between calls, and counts places in UTF-16 units. */
export interface Searcher {
  /** It has the g flag. */
  readonly global: boolean;
  /** Where the flavor is JavaScript, for the quicker ways that only it has. A CR then ends a line, as an LF does. */
  readonly regexp?: RegExp;
  test(text: string): boolean;
  /** Every match, with or without the g flag. */
  matchAll(text: string): Iterable<Found>;
  /** Reads references to groups in the flavor's own syntax. Both write a dollar sign as `$$`. */
  replace(text: string, replacement: string): string;
  /** Warns of references that would not do what they seem to. `option` holds the replacement. */
  checkReplacement(replacement: string, option: string, warn: Context['warn']): void;
  /** Whether it finds the same in each line by itself as in the whole text. A doubt is a no. */
  staysInLine(): boolean;
  /** The longest text that every match holds, or nothing. */
  requiredText(): string;
}
