// What YAML says beside its data. Only a rewrite from YAML to YAML keeps it.
import type { RichData, RichObject } from '../data/rich-data';

/** What YAML 1.1 or 1.2 reads as null, a boolean, a merge or value key, a number (base 60 too) or a timestamp. */
export const RETYPED = new RegExp(
  '^(?:~|null|true|false|yes|no|on|off|y|n|<<|=|[-+]?\\.(?:inf|nan)|[-+]?0[box][\\da-f_]+|' +
    '[-+]?[\\d.][\\d_.:]*(?:e[-+]?\\d+)?|[-+]?e[-+]?\\d+|\\d{4}-\\d\\d?-\\d\\d?(?:[t ].*)?)$',
  'i',
);

/** A value with its tag as YAML spells it. As data, it is an object with the tag for its one key. */
export class Tagged extends Map<string, RichData> {
  constructor(
    readonly tag: string,
    readonly value: RichData,
  ) {
    super([[tag, value]]);
  }
}

const bareKeys = new WeakMap<RichObject, Set<string>>();

/** Marks a key such as `on` or `200`, whose type quotes would change. */
export function markBare(object: RichObject, key: string): void {
  bareKeys.set(object, (bareKeys.get(object) ?? new Set<string>()).add(key));
}

export function isBare(object: RichObject, key: string): boolean {
  return bareKeys.get(object)?.has(key) ?? false;
}
