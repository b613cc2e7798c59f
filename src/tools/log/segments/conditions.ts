import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { type Field, textOf } from '../read/head';
import { membersOf } from '../read/json';

/** A string of JSON. */
const STRING = String.raw`"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"`;
const CONDITION = new RegExp(
  String.raw`(${STRING}|[^\s"=!<>~]+)(?: *(!=|!~|>=|<=|=|~|>|<) *(${STRING}|[^\s"=<>]\S*))?(?:\s+|$)`,
  'y',
);
const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const INTEGER = /^-?\d+$/;

/** A field's value, where dots may also lead into objects. */
function find(fields: readonly Field[], path: string): string | undefined {
  const own = fields.find(([name]) => name === path);
  if (own) return own[1];
  for (const [name, json] of fields) {
    const inner =
      json.startsWith('{') && path.startsWith(`${name}.`) && find(membersOf(json), path.slice(name.length + 1));
    if (inner) return inner;
  }
  return undefined;
}

/** Below, at or above zero. Integers are compared exactly, and text against a number gives NaN. */
function compare(value: string, wanted: string): number {
  if (!NUMBER.test(wanted)) return value < wanted ? -1 : Number(value > wanted);
  if (value.length > 15 && INTEGER.test(value) && INTEGER.test(wanted)) return Number(BigInt(value) - BigInt(wanted));
  return NUMBER.test(value) ? Number(value) - Number(wanted) : NaN;
}

function testOf(operator: string | undefined, wanted: string): (json: string | undefined) => boolean {
  if (operator === undefined) return (json) => json !== undefined && json !== 'null';
  if (operator.startsWith('!')) {
    const positive = testOf(operator.slice(1), wanted);
    return (json) => !positive(json);
  }
  const lower = wanted.toLowerCase();
  return (json) => {
    if (json === undefined) return false;
    const value = textOf(json);
    if (operator === '~') return value.toLowerCase().includes(lower);
    // The text "007" is not 7.
    if (operator === '=') return value === wanted || (value === json && compare(value, wanted) === 0);
    const order = json === 'null' ? NaN : compare(value, wanted);
    return (operator.startsWith('<') ? order < 0 : order > 0) || (order === 0 && operator.endsWith('='));
  };
}

/** `status>=500 path~/api user`: a test that a record passes if it meets every condition. */
export function compileConditions(source: string): (record: readonly Field[]) => boolean {
  const text = source.trim();
  const tests: ((record: readonly Field[]) => boolean)[] = [];
  for (let at = 0; at < text.length; at = CONDITION.lastIndex) {
    CONDITION.lastIndex = at;
    const [, name, operator, value = ''] = CONDITION.exec(text) ?? [];
    if (name === undefined) {
      const advice = 'Write a field, one of = != > >= < <= ~ !~, and a value: status>=500 path~/api user="Ada L".';
      throw new OperationError(`${quote(text.slice(at))} is no condition. ${advice}`, { option: 'fields' });
    }
    const [path, test] = [textOf(name), testOf(operator, textOf(value))];
    tests.push((record) => test(find(record, path)));
  }
  return (record) => tests.every((test) => test(record));
}
