export type OptionValue = string | number | boolean;
export type Config = Record<string, OptionValue | undefined>;

/** The engine whose syntax a pattern follows: JavaScript's unless stated. RE2's is that of Go's `regexp`. */
export type Flavor = 'javascript' | 're2';

/** A step runs only on input that matches the pattern or, with `invert`, that does not. Other input passes through. */
export interface Condition {
  pattern: string;
  flags?: string;
  flavor?: Flavor;
  invert?: boolean;
}

/** A step runs on each match of the pattern, and the text around the matches stays. */
export interface Scope {
  pattern: string;
  flags?: string;
  flavor?: Flavor;
}

export interface Within extends Scope {
  /** Only this group of each match is run on, and the rest of the match stays. */
  group?: number;
}

export interface Step {
  id: string;
  config?: Config;
  disabled?: boolean;
  /** Run on each line separately. A condition is then tested on each line. */
  eachLine?: boolean;
  when?: Condition;
  within?: Within;
  /** Run on each line or match of the step before, straight after that step, and under its condition. */
  chained?: boolean;
  /** Start from the result of this name, or from `input`, in place of what the step before gives. */
  from?: string;
  /** A name for the result. */
  as?: string;
  /** The next step gets what it would get without this one. */
  aside?: boolean;
  /** By option, the name of the result that is its value. */
  use?: Record<string, string>;
  /** The options in whose text `{{name}}` stands for a result. In any other it is plain text. */
  fill?: string[];
}

export function hasNames({ from, as, aside, use = {}, fill = [] }: Step): boolean {
  return from !== undefined || as !== undefined || Boolean(aside) || Object.keys(use).length + fill.length > 0;
}

export function hasModifiers({ eachLine, when, within }: Step): boolean {
  return Boolean(eachLine || when || within);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isOptionValue(value: unknown): value is OptionValue {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}
