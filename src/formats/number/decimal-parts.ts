/** A number as its digits, without zeros at either end, times a power of ten. Zero has no digits. */
export interface DecimalParts {
  isNegative: boolean;
  digits: string;
  exponent: number;
}

/** For a spelling in JSON's syntax. */
export function decimalParts(spelling: string): DecimalParts {
  const [, sign, whole = '', fraction = '', power = '0'] = /^(-)?(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(spelling) ?? [];
  const all = (whole + fraction).replace(/^0+/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const exponent = end === 0 ? 0 : Number(power) - fraction.length + all.length - end;
  return { isNegative: sign !== undefined, digits: all.slice(0, end), exponent };
}

/** Whether the nearest 64-bit float is printed as the same number. */
export function survivesDouble(spelling: string): boolean {
  // Any 15 digits do, unless an exponent takes them out of range.
  if (spelling.length <= 15 && !/e/i.test(spelling)) return true;
  const value = Number(spelling);
  if (!Number.isFinite(value)) return false;
  if (String(value) === spelling) return true;
  const [given, kept] = [decimalParts(spelling), decimalParts(String(value))];
  return given.digits === kept.digits && given.exponent === kept.exponent;
}

/** Whether a 64-bit float would be infinite, or zero where the number is not. */
export function isBeyondDouble(spelling: string): boolean {
  const value = Number(spelling);
  return !Number.isFinite(value) || (value === 0 && decimalParts(spelling).digits !== '');
}
