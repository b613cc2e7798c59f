const magnitude = (value: bigint) => (value < 0n ? -value : value);

function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [a, b] = [magnitude(first), magnitude(second)];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** Newton's method, from above. */
function wholeSquareRoot(value: bigint): bigint {
  if (value < 2n) return value;
  let root = 1n << BigInt(value.toString(16).length * 2);
  for (let next = (root + value / root) / 2n; next < root; next = (root + value / root) / 2n) root = next;
  return root;
}

/** An exact fraction in lowest terms. Unlike a decimal library's numbers, a third times three is one. */
export class Rational {
  readonly numerator: bigint;
  /** Always positive. */
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator = 1n) {
    const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    this.numerator = numerator / divisor;
    this.denominator = denominator / divisor;
  }

  /** Reads a well-formed decimal such as `-1.5e3`. The caller bounds the exponent. */
  static parse(decimal: string): Rational {
    const [mantissa = '', exponent = '0'] = decimal.split(/e/i);
    const [whole = '', fraction = ''] = mantissa.split('.');
    const shift = Number(exponent) - fraction.length;
    const power = 10n ** BigInt(Math.abs(shift));
    return shift < 0 ? new Rational(BigInt(whole + fraction), power) : new Rational(BigInt(whole + fraction) * power);
  }

  get isZero(): boolean {
    return this.numerator === 0n;
  }

  get isNegative(): boolean {
    return this.numerator < 0n;
  }

  get isInteger(): boolean {
    return this.denominator === 1n;
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  plus({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * denominator + numerator * this.denominator, this.denominator * denominator);
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * numerator, this.denominator * denominator);
  }

  /** The divisor must not be zero. */
  over({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * denominator, this.denominator * numerator);
  }

  /** -1, 0 or 1. */
  compare({ numerator, denominator }: Rational): number {
    return Math.sign(Number(this.numerator * denominator - numerator * this.denominator));
  }

  truncate(): bigint {
    return this.numerator / this.denominator;
  }

  floor(): bigint {
    return this.truncate() - (this.isNegative && !this.isInteger ? 1n : 0n);
  }

  /** Halves go away from zero. */
  round(): bigint {
    return (2n * this.numerator + (this.isNegative ? -this.denominator : this.denominator)) / (2n * this.denominator);
  }

  /** Of a value that is not negative: exact where the root is a fraction, and otherwise right to 40 digits. */
  squareRoot(): Rational {
    const scale = 10n ** 40n;
    return new Rational(wholeSquareRoot(this.numerator * this.denominator * scale ** 2n), this.denominator * scale);
  }

  /** Rounded to that many significant digits, but never to fewer than six decimals. No trailing zeros, no exponent. */
  toRounded(significant: number): string {
    const order = String(magnitude(this.numerator)).length - String(this.denominator).length;
    const leading = (magnitude(this.numerator) * 10n ** BigInt(Math.max(0, -order))) / this.denominator;
    const wholeDigits = Math.min(0, order) + (leading === 0n ? 0 : String(leading).length);
    return this.toPlaces(Math.max(6, significant - wholeDigits));
  }

  /** Every digit, or nothing where the decimal never ends. */
  toExact(): string | undefined {
    const places = this.denominator.toString(2).length;
    return 10n ** BigInt(places) % this.denominator === 0n ? this.toPlaces(places) : undefined;
  }

  toNumber(): number {
    return Number(this.toRounded(25));
  }

  private toPlaces(places: number): string {
    const scaled = this.times(new Rational(10n ** BigInt(places))).round();
    const digits = String(magnitude(scaled)).padStart(places + 1, '0');
    const point = digits.length - places;
    let end = digits.length;
    while (end > point && digits[end - 1] === '0') end--;
    return `${scaled < 0n ? '-' : ''}${digits.slice(0, point)}${end > point ? '.' : ''}${digits.slice(point, end)}`;
  }
}
