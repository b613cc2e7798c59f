import * as formats from '@hyperjump/json-schema-formats';
import { messageOf } from '~/engine/errors';
import { compilePattern } from '~/engine/pattern';
import { plural, quote } from '~/engine/wording';
import { type Data, DataNumber, type DataObject } from '~/formats/data/model';
import { excerpt, kindOf } from '../documents';
import { compareNumbers, countCodePoints, fingerprint, isEqual, isInteger, isMultiple } from '~/formats/data/exact';
import { refuseSchema } from './registry';

/** Says what is wrong with the data, if the keyword applies to it and it fails. */
type Assertion = (data: Data, value: Data, schema: DataObject) => string | false | undefined;

const FORMATS = new Map<Data | undefined, (text: string) => boolean>([
  ['date', formats.isDate],
  ['time', formats.isTime],
  ['date-time', formats.isDateTime],
  ['duration', formats.isDuration],
  ['email', formats.isEmail],
  ['hostname', formats.isHostname],
  ['ipv4', formats.isIPv4],
  ['ipv6', formats.isIPv6],
  ['uri', formats.isUri],
  ['uri-reference', formats.isUriReference],
  ['uri-template', formats.isUriTemplate],
  ['uuid', formats.isUuid],
  ['json-pointer', formats.isJsonPointer],
  ['regex', formats.isRegex],
]);

const compiled = new WeakMap<DataObject, Map<string, RegExp>>();

/** With Unicode rules where the pattern allows them. Many real schemas escape characters that those rules forbid. */
export function compile(pattern: string, warn?: (message: string) => void): RegExp {
  const source = { subject: `the schema’s pattern ${quote(pattern)}`, warn };
  try {
    return compilePattern(pattern, 'u', source);
  } catch {
    try {
      return compilePattern(pattern, '', source);
    } catch (error) {
      return refuseSchema(`In ${source.subject}: ${messageOf(error)}`);
    }
  }
}

export function matches(schema: DataObject, pattern: string, text: string): boolean {
  const patterns = compiled.get(schema) ?? new Map<string, RegExp>();
  const expression = patterns.get(pattern) ?? compile(pattern);
  compiled.set(schema, patterns.set(pattern, expression));
  return expression.test(text);
}

export function breaksFormat(data: Data, format: Data | undefined): boolean {
  return typeof data === 'string' && FORMATS.get(format)?.(data) === false;
}

export const listOf = (value: Data | undefined): Data[] => (Array.isArray(value) ? value : []);
export const countOf = (value: Data | undefined) => (value instanceof DataNumber ? Number(value.spelling) : undefined);

/** `side` is 1 for an upper bound. In draft 4, a bound is made exclusive by a flag beside it. */
function bound(side: number, flag?: string): Assertion {
  return (data, limit, schema) => {
    if (!(data instanceof DataNumber && limit instanceof DataNumber)) return false;
    const isExclusive = flag === undefined || schema.get(flag) === true;
    const excess = compareNumbers(data, limit) * side;
    if (excess < 0 || (excess === 0 && !isExclusive)) return false;
    const [upper, lower] = isExclusive ? ['less than', 'more than'] : ['at most', 'at least'];
    return `Must be ${side > 0 ? upper : lower} ${excerpt(limit)}, but is ${excerpt(data)}.`;
  };
}

function sizeBounds(name: string, unit: string, measure: (data: Data) => number | undefined) {
  const check =
    (side: number): Assertion =>
    (data, value) => {
      const [size, limit] = [measure(data), countOf(value)];
      if (size === undefined || limit === undefined || (size - limit) * side <= 0) return false;
      return `Must have at ${side > 0 ? 'most' : 'least'} ${plural(limit, unit)}, but has ${size}.`;
    };
  return { [`max${name}`]: check(1), [`min${name}`]: check(-1) };
}

function findRepeat(items: Data[]): string | undefined {
  const seen = new Map<string, number>();
  for (const [index, item] of items.entries()) {
    const key = fingerprint(item);
    if (seen.has(key)) return `Items must be unique, but items ${seen.get(key)} and ${index} are equal.`;
    seen.set(key, index);
  }
  return undefined;
}

/** The keywords that judge a value by themselves, with no subschema. */
export const assertions = new Map(
  Object.entries<Assertion>({
    type(data, value) {
      const types = [value].flat().filter((type) => typeof type === 'string');
      const isWhole = types.includes('integer') && data instanceof DataNumber && isInteger(data);
      return (
        !isWhole && !types.includes(kindOf(data)) && `Must be of type ${types.join(' or ')}, but is ${excerpt(data)}.`
      );
    },
    const: (data, value) => !isEqual(data, value) && `Must be ${excerpt(value)}, but is ${excerpt(data)}.`,
    enum: (data, value) =>
      !listOf(value).some((item) => isEqual(item, data)) &&
      `Must be one of ${excerpt(value, 120)}, but is ${excerpt(data)}.`,
    multipleOf: (data, value) =>
      data instanceof DataNumber &&
      value instanceof DataNumber &&
      !isMultiple(data, value) &&
      `Must be a multiple of ${excerpt(value)}, but is ${excerpt(data)}.`,
    maximum: bound(1, 'exclusiveMaximum'),
    minimum: bound(-1, 'exclusiveMinimum'),
    exclusiveMaximum: bound(1),
    exclusiveMinimum: bound(-1),
    pattern: (data, value, schema) =>
      typeof data === 'string' &&
      typeof value === 'string' &&
      !matches(schema, value, data) &&
      `Must match the pattern ${excerpt(value)}, but is ${excerpt(data)}.`,
    uniqueItems: (data, value) => value === true && findRepeat(listOf(data)),
    ...sizeBounds('Length', 'character', (data) => (typeof data === 'string' ? countCodePoints(data) : undefined)),
    ...sizeBounds('Items', 'item', (data) => (Array.isArray(data) ? data.length : undefined)),
    ...sizeBounds('Properties', 'key', (data) => (data instanceof Map ? data.size : undefined)),
  }),
);
