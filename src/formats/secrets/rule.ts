import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import type { NameKind } from './names';

/** A part of the text, in UTF-16 offsets. */
export interface Span {
  from: number;
  to: number;
}

/** One kind of finding. */
export interface Rule {
  type: string;
  /** What may be shown of the value. */
  mask: (value: string) => string;
  /** Gives one spelling for values that are the same, so that they share a placeholder. */
  normalize?: (value: string) => string;
}

export interface Finding extends Span {
  rule: Rule;
  /** Where its name or its record starts, if that may be far before it. */
  anchor?: number;
}

/**
 * A kind that is known by its shape. To keep a scan linear, a pattern either bounds its repeats, or starts only where a
 * run of its characters starts.
 */
export interface ShapeRule extends Rule {
  /** Global. With a group, and the `d` flag, the value starts where the group does. It ends where the match does. */
  pattern: RegExp;
  /** The value ends where the group does. */
  isGroup?: boolean;
  /** A checksum, or whatever else the pattern cannot say. `before` and `after` are the text around the value. */
  accepts?: (value: string, before: string, after: string) => boolean;
}

export const HIDDEN = '••••••••';

export const hiddenRule = (type: string): Rule => ({ type, mask: () => HIDDEN });

/** The kinds that are known by where they stand. */
export const placed = {
  password: hiddenRule('password'),
  secret: hiddenRule('assigned-secret'),
  authorization: hiddenRule('authorization'),
  aws: hiddenRule('aws-secret-access-key'),
  unnamed: hiddenRule('unnamed-secret'),
  encoded: hiddenRule('encoded-secret'),
  random: hiddenRule('random-token'),
};

/** V8's `Map` holds 2^24 entries. */
const MOST_DISTINCT = 16_000_000;

export function checkDistinct(count: number): void {
  if (count <= MOST_DISTINCT) return;
  throw new OperationError(
    `There are more different values than the limit of ${formatCount(MOST_DISTINCT)}. Split the text, or skip a type.`,
  );
}

export const ruleOfKind = (kind: NameKind) => (kind === 'password' ? placed.password : placed.secret);
