// Each value takes the shortest form that holds it exactly.
import { isBeyondDouble, survivesDouble } from '../number/decimal-parts';
import type { ByteWriter } from '../packed/byte-writer';
import { parseInstant } from '../packed/instant';
import { type Encoding, ROUNDED } from '../packed/write';

const TIMESTAMP = -1;

function typed(out: ByteWriter, type: number, value: number | bigint, size: number): void {
  out.byte(type);
  out.integer(value, size);
}

/** `wide` is the type with a length of 16 bits, which the one with 32 follows. */
function wideHead(out: ByteWriter, wide: number, length: number): void {
  if (length < 2 ** 16) typed(out, wide, length, 2);
  else typed(out, wide + 1, length, 4);
}

function textHead(out: ByteWriter, length: number): void {
  if (length < 32) out.byte(0xa0 | length);
  else if (length < 256) typed(out, 0xd9, length, 1);
  else wideHead(out, 0xda, length);
}

function asText(out: ByteWriter, text: string, loss: string): void {
  out.losses.add(loss);
  out.text(text, textHead);
}

function integer(out: ByteWriter, value: number | bigint): void {
  if (value >= -32 && value < 128) return out.integer(value, 1);
  for (let step = 0, size = 1; size <= 8; step++, size *= 2) {
    const range = 2 ** (size * 8);
    if (value >= -range / 2 && value < range) return typed(out, (value < 0 ? 0xd0 : 0xcc) + step, value, size);
  }
  asText(out, String(value), 'An integer of more than 64 bits became text');
}

function float(out: ByteWriter, value: number): void {
  if (Number.isNaN(value)) return typed(out, 0xca, 0x7fc00000, 4);
  const isNarrow = Math.fround(value) === value;
  out.byte(isNarrow ? 0xca : 0xcb);
  out.float(value, isNarrow ? 4 : 8);
}

function date(out: ByteWriter, text: string): void {
  const instant = parseInstant(text);
  if (!instant) return asText(out, text, 'A date or time that names no instant became text');
  const { seconds, fraction, isUtc } = instant;
  if (!isUtc) out.losses.add('A timestamp has no zone, so an offset was left out');
  if (/[1-9]/.test(fraction.slice(9))) out.losses.add('A timestamp was cut to nanoseconds');

  const nanoseconds = Number(fraction.slice(0, 9).padEnd(9, '0'));
  if (seconds < 0 || seconds >= 2 ** 34) {
    typed(out, 0xc7, 12, 1);
    typed(out, TIMESTAMP, nanoseconds, 4);
    return out.integer(seconds, 8);
  }
  const isShort = nanoseconds === 0 && seconds < 2 ** 32;
  out.byte(isShort ? 0xd6 : 0xd7);
  typed(out, TIMESTAMP, (BigInt(nanoseconds) << 34n) | BigInt(seconds), isShort ? 4 : 8);
}

export const encoding: Encoding = {
  constants: { null: 0xc0, false: 0xc2, true: 0xc3 },
  textHead,
  listHead: (out, length) => (length < 16 ? out.byte(0x90 | length) : wideHead(out, 0xdc, length)),
  mapHead: (out, size) => (size < 16 ? out.byte(0x80 | size) : wideHead(out, 0xde, size)),
  integer,
  float,
  decimal(out, spelling) {
    if (!survivesDouble(spelling)) {
      if (isBeyondDouble(spelling)) return asText(out, spelling, 'A number beyond the range of a float became text');
      out.losses.add(ROUNDED);
    }
    float(out, Number(spelling));
  },
  date,
};
