const EXPONENT_BIAS = 6176;
const MOST_SIGNIFICAND = 10n ** 34n - 1n;

/** The 128 bits of an IEEE 754 decimal with a binary significand, spelled as MongoDB's Decimal128 specification says. */
export function decimal128Text(bits: bigint): string {
  const sign = bits >> 127n ? '-' : '';
  const combination = Number((bits >> 122n) & 31n);
  if (combination === 31) return 'NaN';
  if (combination === 30) return `${sign}Infinity`;

  // The second form implies a significand that is too large, and any such is zero.
  const isSecondForm = combination >> 3 === 3;
  const exponent = Number((bits >> (isSecondForm ? 111n : 113n)) & 0x3fffn) - EXPONENT_BIAS;
  const significand = BigInt.asUintN(113, bits);
  const digits = String(isSecondForm || significand > MOST_SIGNIFICAND ? 0n : significand);

  const adjusted = exponent + digits.length - 1;
  if (exponent > 0 || adjusted < -6) {
    return `${sign}${digits.replace(/^\d(?=\d)/, '$&.')}E${adjusted < 0 ? '' : '+'}${adjusted}`;
  }
  if (exponent === 0) return sign + digits;
  const padded = digits.padStart(1 - exponent, '0');
  return `${sign}${padded.slice(0, exponent)}.${padded.slice(exponent)}`;
}
