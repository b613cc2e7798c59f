import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { type Data, DataNumber, type DataObject } from '~/formats/data/model';
import { writeJson } from '~/formats/json/write';
import { Rational } from '~/formats/number/rational';
import { BIT_OPERATORS, operateOnBits } from './bits';
import { divide, exact, type Numeric, power, readNumber, writeNumber } from './numbers';

export type Value = Numeric | string | boolean | null | Data[] | DataObject;

export const isNumeric = (value: Value): value is Numeric =>
  typeof value === 'object' && value !== null && 'digits' in value;

export const fromData = (data: Data): Value => (data instanceof DataNumber ? readNumber(data.spelling) : data);

export const isTruthy = (value: Value) => (isNumeric(value) ? !value.value.isZero : Boolean(value));

export function writeValue(value: Value): { text: string; isExact: boolean } {
  if (isNumeric(value)) return writeNumber(value);
  return { text: typeof value === 'string' ? value : writeJson(value, ''), isExact: true };
}

export function asNumeric(value: Value, user: string): Numeric {
  if (isNumeric(value)) return value;
  throw new OperationError(
    `${user} needs a number, not ${typeof value === 'string' ? 'the text ' : ''}${quote(writeValue(value).text)}.`,
  );
}

function memberOf(container: Value, key: Value): Value {
  const name = writeValue(key).text;
  if (Array.isArray(container) && name === 'length') return exact(new Rational(BigInt(container.length)));
  const item = Array.isArray(container) && isNumeric(key) ? container[Number(name)] : undefined;
  const member = container instanceof Map ? container.get(name) : item;
  if (member === undefined) throw new OperationError(`This value has no member ${quote(name)}.`);
  return fromData(member);
}

function areEqual(left: Value, right: Value): boolean {
  if (isNumeric(left) && isNumeric(right)) return left.value.compare(right.value) === 0;
  if ([left, right].some((value) => Array.isArray(value) || value instanceof Map) && left !== null && right !== null) {
    throw new OperationError('Lists and objects cannot be compared. Compare their members.');
  }
  return left === right;
}

function order(left: Value, right: Value, operator: string): number {
  if (typeof left === 'string' && typeof right === 'string') return Number(left > right) - Number(left < right);
  return asNumeric(left, operator).value.compare(asNumeric(right, operator).value);
}

function calculate(left: Rational, operator: string, right: Rational): Numeric {
  if (operator === '+') return exact(left.plus(right));
  if (operator === '-') return exact(left.minus(right));
  if (operator === '*') return exact(left.times(right));
  if (operator === '/') return exact(divide(left, right));
  if (operator === '%') return exact(left.minus(right.times(new Rational(divide(left, right).truncate()))));
  if (BIT_OPERATORS.includes(operator)) return operateOnBits(left, operator, right);
  return power(left, right);
}

/** Every binary operator but `&&` and `||`. Nothing is converted to a number unasked. */
export function operate(left: Value, operator: string, right: Value): Value {
  if (operator === '[') return memberOf(left, right);
  if (operator === '==' || operator === '!=') return areEqual(left, right) === (operator === '==');
  if (/^[<>]=?$/.test(operator)) {
    const sign = order(left, right, operator);
    return sign === 0 ? operator.endsWith('=') : sign < 0 === operator.startsWith('<');
  }
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) {
    return writeValue(left).text + writeValue(right).text;
  }

  const [first, second] = [asNumeric(left, operator), asNumeric(right, operator)];
  const { value, digits } = calculate(first.value, operator, second.value);
  return { value, digits: Math.min(digits, first.digits, second.digits) };
}
