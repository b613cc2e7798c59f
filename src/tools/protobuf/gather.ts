import type { Findings } from './findings';
import type { Field, MessageType } from './schema/types';
import { fits, isUnlisted } from './survey';
import { LEN, VARINT, type Wire } from './wire';

/** One level of a message as a parser leaves it. Fields are held as offsets, so that millions fit in memory. */
export interface Gathered {
  /** The tags of each field's values. A single message has several where its parts are to be merged. */
  known: Map<Field, number[]>;
  /** The tags of the rest, in order. An unlisted value of a closed enum in a packed list has its own offset. */
  unknown: number[];
  /** The field numbers of those packed values, by offset. */
  unpacked?: Map<number, number>;
}

/** Starts and ends, in turn. */
export type Spans = number[];

export function spansOf(wire: Wire, tags: number[]): Spans {
  const spans: Spans = [];
  for (const at of tags) {
    wire.field(at);
    spans.push(wire.start, wire.end);
  }
  return spans;
}

/** Puts the cursor on one of `unknown`. */
export function seekUnknown(wire: Wire, { unpacked }: Gathered, at: number): void {
  const number = unpacked?.get(at);
  if (number === undefined) return void wire.field(at);
  wire.value(VARINT, at);
  wire.number = number;
}

/** Puts the cursor on each value of a field in turn, packed or not. */
export function eachValue(wire: Wire, field: Field, tags: number[], visit: () => void): void {
  for (const at of tags) {
    wire.field(at);
    if (wire.type !== LEN || !field.scalar) {
      visit();
      continue;
    }
    for (let item = wire.start, { end } = wire; item < end; item = wire.next) {
      wire.value(field.scalar.wireType, item);
      if (!field.enum?.isClosed || !isUnlisted(field, wire)) visit();
    }
  }
}

function isZero(wire: Wire, { scalar }: Field): boolean {
  if (!scalar) return wire.start === wire.end;
  const spelled = scalar.spell(wire);
  return spelled === '0' || spelled === 'false';
}

/** Applies the rules for repeats: lists grow, messages merge, and otherwise the last value wins. */
export function gather(wire: Wire, spans: Spans, type: MessageType | undefined, findings: Findings): Gathered {
  const gathered: Gathered = { known: new Map(), unknown: [] };
  const { known, unknown } = gathered;
  let oneofs: Map<string, Field> | undefined;

  function keep(owner: MessageType, field: Field, at: number): void {
    if (field.enum?.isClosed && wire.type === LEN) {
      for (let item = wire.start, { end } = wire; item < end; item = wire.next) {
        wire.value(VARINT, item);
        if (!isUnlisted(field, wire)) continue;
        findings.add('unlisted', owner, field.name);
        (gathered.unpacked ??= new Map<number, number>()).set(item, field.number);
        unknown.push(item);
      }
    }
    if (field.oneof !== undefined) {
      const rival = (oneofs ??= new Map<string, Field>()).get(field.oneof);
      if (rival && rival !== field && known.delete(rival)) findings.add('replaced', owner, rival.name);
      oneofs.set(field.oneof, field);
    }
    const tags = known.get(field);
    if (tags && (field.isRepeated || field.message)) return void tags.push(at);
    if (tags) findings.add('replaced', owner, field.name);
    if (field.hasPresence || field.isRepeated || !isZero(wire, field)) known.set(field, [at]);
    else known.delete(field);
  }

  for (let index = 0; index < spans.length; index += 2) {
    for (let at = spans[index] ?? 0, end = spans[index + 1] ?? 0; at < end;) {
      wire.field(at);
      const { next, number } = wire;
      const field = type?.fields.get(number);
      const isFit = field !== undefined && fits(field, wire.type);
      if (type && isFit && !(field.enum?.isClosed && wire.type === VARINT && isUnlisted(field, wire)))
        keep(type, field, at);
      else {
        unknown.push(at);
        const kind = isFit ? 'unlisted' : !field ? 'unknown' : field.wireType === undefined ? 'untyped' : 'mistyped';
        if (type) findings.add(kind, type, field?.name ?? number);
      }
      at = next;
    }
  }
  if (type) for (const field of type.required) if (!known.has(field)) findings.add('absent', type, field.name);
  return gathered;
}
