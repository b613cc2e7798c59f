import { I32, I64, VARINT, type Wire } from './wire';

const SMALLEST_NORMAL_FLOAT = 2 ** -126;

function unsigned(low: number, high: number): string {
  return String(high < 2 ** 21 ? high * 2 ** 32 + low : (BigInt(high) << 32n) | BigInt(low));
}

function signed(low: number, high: number): string {
  return high < 2 ** 31 ? unsigned(low, high) : String(BigInt.asIntN(64, (BigInt(high) << 32n) | BigInt(low)));
}

function zigzag({ low, high }: Wire): string {
  const flip = -(low & 1);
  return signed((((low >>> 1) | (high << 31)) ^ flip) >>> 0, ((high >>> 1) ^ flip) >>> 0);
}

const spellDouble = (value: number) => (Object.is(value, -0) ? '-0' : String(value));

/** The fewest digits that read back as the same float. Any six survive in a normal one. */
function spellFloat(value: number): string {
  if (value === 0 || !Number.isFinite(value)) return spellDouble(value);
  for (let digits = Math.abs(value) < SMALLEST_NORMAL_FLOAT ? 1 : 6; ; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return String(candidate);
  }
}

export interface Scalar {
  name: string;
  wireType: number;
  /** The exact value under the cursor. */
  spell: (wire: Wire) => string;
}

const word = ({ view, start }: Wire, offset = 0) => view.getUint32(start + offset, true);

/** Of each wire type, the first is what protoc shows without a schema. */
const ALL: Scalar[] = [
  { name: 'uint64', wireType: VARINT, spell: ({ low, high }) => unsigned(low, high) },
  { name: 'int64', wireType: VARINT, spell: ({ low, high }) => signed(low, high) },
  { name: 'sint64', wireType: VARINT, spell: zigzag },
  { name: 'uint32', wireType: VARINT, spell: ({ low }) => String(low) },
  { name: 'int32', wireType: VARINT, spell: ({ low }) => String(low | 0) },
  { name: 'sint32', wireType: VARINT, spell: ({ low }) => String((low >>> 1) ^ -(low & 1)) },
  { name: 'bool', wireType: VARINT, spell: ({ low, high }) => String(low + high > 0) },
  { name: 'fixed32', wireType: I32, spell: (wire) => String(word(wire)) },
  { name: 'sfixed32', wireType: I32, spell: (wire) => String(word(wire) | 0) },
  { name: 'float', wireType: I32, spell: ({ view, start }) => spellFloat(view.getFloat32(start, true)) },
  { name: 'fixed64', wireType: I64, spell: (wire) => unsigned(word(wire), word(wire, 4)) },
  { name: 'sfixed64', wireType: I64, spell: (wire) => signed(word(wire), word(wire, 4)) },
  { name: 'double', wireType: I64, spell: ({ view, start }) => spellDouble(view.getFloat64(start, true)) },
];

export const SCALARS = new Map(ALL.map((scalar) => [scalar.name, scalar]));

export const spellAs = (name: string, wire: Wire): string => SCALARS.get(name)?.spell(wire) ?? '';

/** JSON has no NaN or infinity, so they are strings, as in protobuf's own JSON. */
export const asJson = (spelled: string): string => (/[NI]/.test(spelled) ? `"${spelled}"` : spelled);
