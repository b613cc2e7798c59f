/**
 * One kind of finding. To keep a scan linear, a pattern either bounds its repeats, or starts only where a run of its
 * characters starts.
 */
export interface Rule {
  type: string;
  /** Global. The value ends where the match does. With a group, and the `d` flag, it starts where the group does. */
  pattern: RegExp;
  /** A checksum, or whatever else the pattern cannot say. `before` and `after` are the text around the value. */
  accepts?: (value: string, before: string, after: string) => boolean;
  /** What may be shown of the value. */
  mask: (value: string) => string;
  /** Gives one spelling for values that are the same, so that they share a placeholder. */
  normalize?: (value: string) => string;
}

export const HIDDEN = '••••••••';
