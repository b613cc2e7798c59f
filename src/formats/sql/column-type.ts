import { DataNumber } from '../data/model';
import type { Scalar } from '../data/rich-data';
import { decimalParts, survivesDouble } from '../number/decimal-parts';
import type { Dialect } from './statements';

export interface ColumnType {
  name: string;
  /** In a column of text, numbers and booleans are quoted too. */
  isText?: boolean;
  loss?: string;
}

const SMALLEST_NORMAL = 2 ** -1022;
/** MySQL's TEXT holds 65,535 bytes, and a unit of a string takes up to three. */
const MOST_TEXT_UNITS = 21_845;
const FLOAT = {
  standard: 'DOUBLE PRECISION',
  postgresql: 'DOUBLE PRECISION',
  sqlite: 'REAL',
  mysql: 'DOUBLE',
  sqlserver: 'FLOAT',
};

/** What the values of a column have been, and the type that holds them all. */
export class ColumnSurvey {
  private hasText = false;
  private hasBoolean = false;
  private hasNumber = false;
  private hasExponent = false;
  private longest = 0;
  /** The most digits before and after the point. */
  private whole = 1;
  private places = 0;
  /** The bits that the integers need. */
  private bits = 32;
  private areDoubles = true;

  see(value: Scalar): void {
    if (value instanceof DataNumber) this.seeNumber(value.spelling);
    else if (typeof value === 'boolean') this.hasBoolean = true;
    else if (value !== null) {
      this.hasText = true;
      this.longest = Math.max(this.longest, value.length);
    }
  }

  type(dialect: Dialect): ColumnType {
    const long = this.longest > MOST_TEXT_UNITS ? 'LONGTEXT' : 'TEXT';
    const text = {
      name: dialect === 'sqlserver' ? 'NVARCHAR(MAX)' : dialect === 'mysql' ? long : 'TEXT',
      isText: true,
    };
    if (Number(this.hasText) + Number(this.hasBoolean) + Number(this.hasNumber) > 1) {
      return { ...text, loss: 'A column has values of several types, so all became text' };
    }
    if (this.hasBoolean) return { name: dialect === 'sqlserver' ? 'BIT' : 'BOOLEAN' };
    if (!this.hasNumber) return text;
    const name = this.numberType(dialect);
    return name
      ? { name }
      : { ...text, loss: 'No numeric type of the dialect keeps every digit, so a column became text' };
  }

  private seeNumber(spelling: string): void {
    this.hasNumber = true;
    this.longest = Math.max(this.longest, spelling.length);
    const size = Math.abs(Number(spelling));
    this.areDoubles &&= survivesDouble(spelling) && (size === 0 || size >= SMALLEST_NORMAL);

    if (/e/i.test(spelling)) {
      const { digits, exponent } = decimalParts(spelling);
      this.hasExponent = true;
      this.whole = Math.max(this.whole, digits.length + exponent);
      this.places = Math.max(this.places, -exponent);
      return;
    }
    const point = spelling.indexOf('.');
    this.whole = Math.max(this.whole, (point < 0 ? spelling.length : point) - Number(spelling.startsWith('-')));
    if (point >= 0) this.places = Math.max(this.places, spelling.length - point - 1);
    else if (size >= 2 ** 31 && this.bits <= 64) {
      this.bits = size <= 2 ** 63 && BigInt.asIntN(64, BigInt(spelling)) === BigInt(spelling) ? 64 : Infinity;
    }
  }

  private numberType(dialect: Dialect): string | undefined {
    const { whole, places, hasExponent, bits } = this;
    if (!hasExponent && places === 0 && bits <= 64) return bits === 32 || dialect === 'sqlite' ? 'INTEGER' : 'BIGINT';
    // An integer that a float prints rightly may still be stored as another.
    const float = this.areDoubles && (hasExponent || whole <= 15) ? FLOAT[dialect] : undefined;
    const digits = whole + places;
    // SQLite has no decimals: it keeps a NUMERIC as a float.
    if (dialect === 'sqlite') return float;
    if (dialect === 'standard') return float && !hasExponent ? 'NUMERIC' : float;
    if (dialect === 'postgresql')
      return hasExponent && float ? float : whole <= 131_072 && places <= 16_383 ? 'NUMERIC' : undefined;
    // These two read a number with an exponent as a float.
    const fits = !hasExponent && (dialect === 'mysql' ? digits <= 65 && places <= 30 : digits <= 38);
    return fits ? `DECIMAL(${digits}, ${places})` : float;
  }
}
