// Strings and floats as protoc's text format has them.
const ESCAPES = Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  const named = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '"': '\\"', "'": "\\'", '\\': '\\\\' }[character];
  return named ?? (byte >= 0x20 && byte < 0x7f ? character : `\\${byte.toString(8).padStart(3, '0')}`);
});

export function escapeBytes(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += ESCAPES[byte];
  return text;
}

/** C's `%g`, which rounds a tie to even where JavaScript rounds it up. */
function general(value: number, precision: number): string {
  const longer = value.toExponential(precision);
  const isTie = /[02468]\.?5e/.test(longer) && /^[^e]*50{30}e/.test(value.toExponential(precision + 30));
  const [mantissa = '', power = ''] = (isTie ? longer.replace('5e', 'e') : value.toExponential(precision - 1)).split(
    'e',
  );
  const digits = mantissa.replace('.', '').replace(/0+$/, '');
  const exponent = Number(power);
  const pointed = (at: number) =>
    digits.length > at ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits.padEnd(at, '0');
  if (exponent < -4 || exponent >= precision)
    return `${pointed(1)}e${power.slice(0, 1)}${power.slice(1).padStart(2, '0')}`;
  return exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : pointed(exponent + 1);
}

/** 6 digits for a float and 15 for a double, or 9 and 17 where those do not read back, as a subnormal float never does. */
export function spellReal(value: number, isFloat: boolean): string {
  if (Number.isNaN(value)) return 'nan';
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const size = Math.abs(value);
  if (size === 0 || size === Infinity) return sign + (size === 0 ? '0' : 'inf');
  const short = general(size, isFloat ? 6 : 15);
  const readsBack = isFloat ? size >= 2 ** -126 && Math.fround(Number(short)) === size : Number(short) === size;
  return sign + (readsBack ? short : general(size, isFloat ? 9 : 17));
}
