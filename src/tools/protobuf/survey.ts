import type { Bytes } from '~/engine/bytes';
import { scanUtf8 } from '~/engine/utf8';
import type { Field, MessageType } from './schema/types';
import { DEEPEST, GROUP, I32, I64, LEN, TOO_DEEP, VARINT, Wire } from './wire';

/** Whether a field can come in a wire type. Any list of numbers may be packed or not, whatever the schema says. */
export function fits(field: Field, wireType: number): boolean {
  return wireType === field.wireType || (wireType === LEN && field.isRepeated && field.scalar !== undefined);
}

export const isUnlisted = ({ enum: type }: Field, { low }: Wire): boolean =>
  type !== undefined && !type.names.has(low | 0);

export interface Survey {
  /** What makes protoc refuse the message, and the offset of that field. */
  fault?: { problem: string; at: number; path: string[] };
  known: number;
  /** Unknown fields and enum values, wrong wire types, absent required fields and repeats of single ones. */
  misfits: number;
}

/** Checks a message against a type, or as far as `most` fields. What passes whole can be read without checks. */
export function survey(bytes: Bytes, root: MessageType | undefined, most = Infinity, rootDepth = 0): Survey {
  const wire = new Wire(bytes);
  const result: Survey = { known: 0, misfits: 0 };

  function fail(problem: string, at: number): false {
    result.fault = { problem, at, path: [] };
    return false;
  }

  function checkValue(field: Field, at: number, depth: number): boolean {
    const { start, end, type } = wire;
    if (field.message) return depth < DEEPEST ? walk(start, end, field.message, depth + 1) : fail(TOO_DEEP, at);
    if (field.checksUtf8) return scanUtf8(wire.content(), 0) === -1 || fail('A string is not valid UTF-8', at);
    if (type === VARINT && isUnlisted(field, wire)) result.misfits++;
    if (type !== LEN || !field.scalar) return true;
    const { wireType } = field.scalar;
    if (wireType === I32 || wireType === I64) {
      return (end - start) % (wireType === I32 ? 4 : 8) === 0 || fail('A packed list ends within a number', at);
    }
    const last = Math.min(end, start + most);
    for (let item = start; item < last; item = wire.next)
      if (!wire.value(wireType, item, end)) return fail(wire.fault, item);
    return true;
  }

  function walk(start: number, end: number, type: MessageType | undefined, depth: number): boolean {
    const seen = most === Infinity ? undefined : new Set<Field>();
    for (let at = start; at < end;) {
      if (result.known + result.misfits >= most) return true;
      if (!wire.field(at, end, DEEPEST - depth)) return fail(wire.fault, at);
      const { next } = wire;
      const field = type?.fields.get(wire.number);
      if (field && fits(field, wire.type)) {
        if (seen?.has(field) && !field.isRepeated) result.misfits++;
        else result.known++;
        seen?.add(field);
        if (!checkValue(field, at, depth)) {
          result.fault?.path.unshift(field.name);
          return false;
        }
      } else if (field && field.wireType === undefined && wire.type !== GROUP) result.known++;
      else result.misfits++;
      at = next;
    }
    if (seen && type) result.misfits += type.required.filter((field) => !seen.has(field)).length;
    return true;
  }

  walk(0, bytes.length, root, rootDepth);
  return result;
}
