import { upperHexPair } from '~/formats/hex/hex';

/** How the grid holds a value. The value itself is any integer, and is cut to fit only on request. */
export interface Register {
  width: number;
  signed: boolean;
}

export const WIDTHS = ['8', '16', '32', '64'] as const;

/** In these bases a number that fits is shown as its bits, so a negative one is in two's complement. */
const showsBits = (base: number) => base === 2 || base === 8 || base === 16;

/** What the register's bits mean, given any value that has them as its low bits. */
export function interpret(bits: bigint, { width, signed }: Register): bigint {
  return signed ? BigInt.asIntN(width, bits) : BigInt.asUintN(width, bits);
}

export const fits = (value: bigint, register: Register) => interpret(value, register) === value;

export function rangeOf({ width, signed }: Register): [bigint, bigint] {
  const count = 1n << BigInt(width);
  return signed ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

/** The value meant by a number typed in a base: FF in a signed byte is -1. */
export function fromTyped(typed: bigint, base: number, register: Register): bigint {
  return showsBits(base) && fits(typed, { ...register, signed: false }) ? interpret(typed, register) : typed;
}

export function toTyped(value: bigint, base: number, register: Register): string {
  return (showsBits(base) && fits(value, register) ? BigInt.asUintN(register.width, value) : value).toString(base);
}

export function toggleBit(value: bigint, bit: number, register: Register): bigint {
  const toggled = value ^ (1n << BigInt(bit));
  return fits(value, register) ? interpret(toggled, register) : toggled;
}

function invert(value: bigint, { width, signed }: Register): bigint {
  if (signed || value < 0n) return ~value;
  return BigInt.asUintN(Math.max(width, Math.ceil(value.toString(2).length / 8) * 8), ~value);
}

export const ACTIONS: [label: string, apply: (value: bigint, register: Register) => bigint][] = [
  ['<< 1', (value) => value << 1n],
  ['>> 1', (value) => value >> 1n],
  ['NOT', invert],
  ['& 0xFF', (value, register) => (register.width === 8 ? interpret(value, register) : value & 0xffn)],
  ['| 1', (value) => value | 1n],
];

const MOST_SHIFT = 4096n;
const isShift = (count: bigint) => count >= 0n && count <= MOST_SHIFT;

export const OPERATORS: [label: string, apply: (value: bigint, operand: bigint) => bigint | undefined][] = [
  ['AND', (value, operand) => value & operand],
  ['OR', (value, operand) => value | operand],
  ['XOR', (value, operand) => value ^ operand],
  ['<<', (value, count) => (isShift(count) ? value << count : undefined)],
  ['>>', (value, count) => (isShift(count) ? value >> count : undefined)],
  ['+', (value, operand) => value + operand],
  ['−', (value, operand) => value - operand],
  ['×', (value, operand) => value * operand],
  ['÷', (value, operand) => (operand === 0n ? undefined : value / operand)],
  ['MOD', (value, operand) => (operand === 0n ? undefined : value % operand)],
];

/** The low bytes, most significant first. */
export function bytesOf(value: bigint, width: number): number[] {
  return Array.from({ length: width / 8 }, (_, index) => Number((value >> BigInt(width - 8 * (index + 1))) & 0xffn));
}

/** The shortest decimal that gives the same 32-bit float back. */
function spellSingle(float: number): string {
  const candidates = Array.from({ length: 9 }, (_, index) => Number(float.toPrecision(index + 1)));
  return String(candidates.find((candidate) => Math.fround(candidate) === float) ?? float);
}

/** Other readings of the bits in the grid. */
export function readingsOf(value: bigint, width: number): [label: string, value: string][] {
  const bytes = bytesOf(value, width);
  const bits = BigInt.asUintN(width, value);
  const readings: [string, string][] = [
    ['Unsigned', String(bits)],
    ['Signed', String(BigInt.asIntN(width, value))],
    ['Bits set', String(bits.toString(2).replaceAll('0', '').length)],
    ['Little-endian bytes', bytes.map(upperHexPair).reverse().join(' ')],
  ];
  if (width < 32) return readings;

  const view = new DataView(Uint8Array.from(bytes).buffer);
  const float = width === 32 ? view.getFloat32(0) : view.getFloat64(0);
  const spelled = Object.is(float, -0) ? '-0' : width === 32 ? spellSingle(float) : String(float);
  return [...readings, ['IEEE 754 float', spelled]];
}
