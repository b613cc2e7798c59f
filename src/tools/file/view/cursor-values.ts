import type { Bytes } from '~/engine/bytes';

/** The most bytes that one value takes. */
export const VALUE_BYTES = 8;

/** Zeros after a large float's digits would look exact, so it takes an exponent. */
const spell = (value: number) =>
  Object.is(value, -0) ? '-0' : Math.abs(value) >= 1e7 ? value.toExponential() : String(value);

/** The fewest digits that give the same 32 bits back. */
function spellFloat32(value: number): string {
  for (let digits = 1; digits <= 9 && value !== 0; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return spell(short);
  }
  return spell(value);
}

/** IEEE 754 binary16, which not every browser's `DataView` reads. */
function float16(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const finite = exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  return (bits & 0x8000 ? -1 : 1) * (exponent < 31 ? finite : fraction === 0 ? Infinity : NaN);
}

const TYPES: [name: string, bytes: number, read: (view: DataView, isLittle: boolean) => string | number | bigint][] = [
  ['binary', 1, (view) => view.getUint8(0).toString(2).padStart(8, '0')],
  ['uint8', 1, (view) => view.getUint8(0)],
  ['int8', 1, (view) => view.getInt8(0)],
  ['uint16', 2, (view, isLittle) => view.getUint16(0, isLittle)],
  ['int16', 2, (view, isLittle) => view.getInt16(0, isLittle)],
  ['uint32', 4, (view, isLittle) => view.getUint32(0, isLittle)],
  ['int32', 4, (view, isLittle) => view.getInt32(0, isLittle)],
  ['uint64', 8, (view, isLittle) => view.getBigUint64(0, isLittle)],
  ['int64', 8, (view, isLittle) => view.getBigInt64(0, isLittle)],
  ['float16', 2, (view, isLittle) => spell(float16(view.getUint16(0, isLittle)))],
  ['float32', 4, (view, isLittle) => spellFloat32(view.getFloat32(0, isLittle))],
  ['float64', 8, (view, isLittle) => spell(view.getFloat64(0, isLittle))],
];

/** The start of the bytes as each type, little-endian and then big-endian. A type that does not fit has neither. */
export function valuesOf(bytes: Bytes): { name: string; readings: (string | undefined)[] }[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return TYPES.map(([name, size, read]) => ({
    name,
    readings: [true, false].map((isLittle) => (size <= bytes.length ? String(read(view, isLittle)) : undefined)),
  }));
}

/** Decimal, or hex by `0x`, a letter or the dump's leading zeros. A sign counts from the cursor. */
export function parseOffset(text: string, cursor: number): number | undefined {
  const [, sign, prefix, digits] = /^([+-])?(0x)?([\da-f]+)$/i.exec(text.replace(/[\s,_]/g, '')) ?? [];
  if (!digits) return undefined;
  const distance = parseInt(digits, prefix || /^0|[a-f]/i.test(digits) ? 16 : 10);
  return sign ? cursor + (sign === '-' ? -distance : distance) : distance;
}
