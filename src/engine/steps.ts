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

export interface Step {
  id: string;
  config?: Config;
  disabled?: boolean;
  /** Run on each line separately. A condition is then tested on each line. */
  eachLine?: boolean;
  when?: Condition;
  within?: Scope;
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
