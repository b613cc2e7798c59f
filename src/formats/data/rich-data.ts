import type { Losses } from './losses';
import { type Data, DataNumber } from './model';

/**
 * A value that TOML or YAML has and JSON lacks. Its text is RFC 3339's, or `Infinity`, `-Infinity` or `NaN`.
 * From YAML to YAML only, a `plain` one is an unquoted scalar as it was spelled.
 */
export class Special {
  constructor(
    readonly kind: 'date' | 'float' | 'plain',
    readonly text: string,
  ) {}
}

export type RichObject = Map<string, RichData>;

/** `Data` with special values, which pass from TOML to YAML and back without becoming text. */
export type RichData = null | boolean | string | DataNumber | Special | RichData[] | RichObject;

export type Scalar = null | boolean | string | DataNumber;

export function isScalar(data: RichData): data is Scalar {
  return data === null || typeof data !== 'object' || data instanceof DataNumber;
}

export function isData(data: RichData): data is Data {
  if (isScalar(data)) return true;
  if (data instanceof Special) return false;
  for (const item of data.values()) if (!isData(item)) return false;
  return true;
}

function replaceSpecials(data: RichData, losses: Losses): Data {
  if (isScalar(data)) return data;
  if (data instanceof Special) {
    losses.add(data.kind === 'date' ? 'Dates and times became text' : 'Infinity and NaN became text');
    return data.text;
  }
  const replace = (item: RichData, key: string | number) => losses.within([key], () => replaceSpecials(item, losses));
  if (Array.isArray(data)) return data.map(replace);
  return new Map(Array.from(data, ([key, item]) => [key, replace(item, key)]));
}

/** For a format that has no special values. Data that holds none is not copied. */
export function withoutSpecials(data: RichData, losses: Losses): Data {
  return isData(data) ? data : replaceSpecials(data, losses);
}

/** Infinity or NaN, from any spelling that ends in `inf` or `nan`. */
export function specialFloat(spelling: string): Special {
  return new Special('float', /nan$/i.test(spelling) ? 'NaN' : spelling.startsWith('-') ? '-Infinity' : 'Infinity');
}

/** A hexadecimal, octal or binary integer with its prefix. */
export function radixInteger(spelling: string, losses: Losses): DataNumber {
  losses.add('A hexadecimal, octal or binary number was written in decimal');
  return new DataNumber(BigInt(spelling).toString());
}
