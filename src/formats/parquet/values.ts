// A stored value's meaning, by LogicalTypes.md of the Parquet format. hyparquet's own conversion rounds.
import type { LogicalType, SchemaElement } from 'hyparquet';
import { parseFloat16 } from 'hyparquet/src/convert.js';
import { decodeUtf8 } from '~/engine/bytes';
import type { Fix } from '~/engine/errors';
import { encodeBase64 } from '../base64/base64';
import { DataNumber } from '../data/model';
import type { RichData } from '../data/rich-data';
import { encodeHex } from '../hex/hex';
import { damaged, isCount } from './faults';
import {
  asMoment,
  dayText,
  decimal,
  double,
  float,
  halfFloat,
  ticksADay,
  timeOfDay,
  timestamps,
  uuidText,
} from './spellings';

export type Convert = (stored: unknown) => RichData;

export interface Converting {
  /** Reads bytes that have no type as UTF-8, as older writers meant them. */
  binaryAsText: boolean;
  /** Reports a loss in this column. */
  lose: (what: string, fixes?: Fix[]) => void;
}

export const BASE64 = 'Binary values became Base64';

const PLACES = { MILLIS: 3, MICROS: 6, NANOS: 9 };
const MOST_SCALE = 10_000;
const JULIAN_DAY_OF_1970 = 2_440_588n;
const AS_TEXT = [{ label: 'Read binary as text', config: { binaryAsText: true } }];

/** What the annotations from before logical types stand for. */
const CONVERTED = new Map<string | undefined, LogicalType>([
  ['UTF8', { type: 'STRING' }],
  ['ENUM', { type: 'ENUM' }],
  ['JSON', { type: 'JSON' }],
  ['BSON', { type: 'BSON' }],
  ['DATE', { type: 'DATE' }],
  ['INTERVAL', { type: 'INTERVAL' }],
  ['TIME_MILLIS', { type: 'TIME', unit: 'MILLIS', isAdjustedToUTC: true }],
  ['TIME_MICROS', { type: 'TIME', unit: 'MICROS', isAdjustedToUTC: true }],
  ['TIMESTAMP_MILLIS', { type: 'TIMESTAMP', unit: 'MILLIS', isAdjustedToUTC: true }],
  ['TIMESTAMP_MICROS', { type: 'TIMESTAMP', unit: 'MICROS', isAdjustedToUTC: true }],
  ['UINT_32', { type: 'INTEGER', bitWidth: 32, isSigned: false }],
  ['UINT_64', { type: 'INTEGER', bitWidth: 64, isSigned: false }],
]);

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const misfit = () => damaged('a value does not fit the type of its column');

function asBytes(stored: unknown, length?: number): Uint8Array {
  if (stored instanceof Uint8Array && stored.length === (length ?? stored.length)) return stored;
  throw misfit();
}

function asNumeric(stored: unknown): number | bigint {
  if (typeof stored === 'number' || typeof stored === 'bigint') return stored;
  throw misfit();
}

/** Two's complement, with the high byte first. */
function signedInteger(bytes: Uint8Array): bigint {
  return BigInt.asIntN(bytes.length * 8, BigInt(`0x0${encodeHex(bytes)}`));
}

/** Months, days and milliseconds, as an ISO 8601 duration. */
function intervalText(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return `P${view.getUint32(0, true)}M${view.getUint32(4, true)}DT${view.getUint32(8, true) / 1000}S`;
}

function text({ lose }: Converting): Convert {
  return (stored) => {
    const bytes = asBytes(stored);
    try {
      return strictUtf8.decode(bytes);
    } catch {
      lose('Text holds bytes that are not UTF-8, which became U+FFFD');
      return decodeUtf8(bytes);
    }
  };
}

function base64({ lose }: Converting, fixes?: Fix[]): Convert {
  return (stored) => {
    lose(BASE64, fixes);
    return encodeBase64(asBytes(stored));
  };
}

/** The nanoseconds within a day, and then the Julian day. It has no zone. */
function int96(): Convert {
  const timestamp = timestamps(9, false);
  const day = BigInt(ticksADay(9));
  return (stored) => {
    const { buffer, byteOffset } = asBytes(stored, 12);
    const view = new DataView(buffer, byteOffset);
    const [time, julianDay] = [view.getBigInt64(0, true), view.getInt32(8, true)];
    const total = (BigInt(julianDay) - JULIAN_DAY_OF_1970) * day + time;
    // Spark counts microseconds in 64 bits, which wrap for the farthest years as it writes them and again as it reads.
    return timestamp(julianDay < 0 ? BigInt.asIntN(64, total / 1000n) * 1000n : total);
  };
}

function byPhysicalType({ type }: SchemaElement, converting: Converting): Convert {
  if (type === 'BOOLEAN') return Boolean;
  if (type === 'INT32' || type === 'INT64') return (stored) => new DataNumber(String(asNumeric(stored)));
  if (type === 'FLOAT') return (stored) => float(Number(stored));
  if (type === 'DOUBLE') return (stored) => double(Number(stored));
  if (type === 'INT96') return int96();
  return converting.binaryAsText ? text(converting) : base64(converting, AS_TEXT);
}

function logicalTypeOf(element: SchemaElement): LogicalType | undefined {
  const { logical_type: logical, converted_type: converted, scale = 0, precision = 0 } = element;
  if (logical?.type) return logical;
  return converted === 'DECIMAL' ? { type: 'DECIMAL', scale, precision } : CONVERTED.get(converted);
}

export function converterOf(element: SchemaElement, converting: Converting): Convert {
  const logical = logicalTypeOf(element);
  switch (logical?.type) {
    case 'STRING':
    case 'ENUM':
    case 'JSON':
      return text(converting);
    case 'BSON':
    case 'GEOMETRY':
    case 'GEOGRAPHY':
      return base64(converting);
    case 'UUID':
      return (stored) => uuidText(asBytes(stored, 16));
    case 'INTERVAL':
      return (stored) => intervalText(asBytes(stored, 12));
    case 'FLOAT16':
      return (stored) => halfFloat(parseFloat16(asBytes(stored, 2)) ?? NaN);
    case 'DATE':
      if (element.type !== 'INT32') throw misfit();
      return (stored) => asMoment(dayText(Number(stored)));
    case 'DECIMAL':
      if (!isCount(logical.scale, MOST_SCALE) || element.type === 'FLOAT' || element.type === 'DOUBLE') throw misfit();
      return (stored) =>
        decimal(stored instanceof Uint8Array ? signedInteger(stored) : asNumeric(stored), logical.scale);
    case 'TIMESTAMP': {
      if (element.type !== 'INT64') throw misfit();
      const timestamp = timestamps(PLACES[logical.unit], logical.isAdjustedToUTC);
      return (stored) => timestamp(BigInt(asNumeric(stored)));
    }
    case 'TIME':
      return (stored) => timeOfDay(Number(asNumeric(stored)), PLACES[logical.unit]);
    case 'INTEGER':
      if (logical.isSigned) break;
      return (stored) => {
        const value = asNumeric(stored);
        return new DataNumber(String(typeof value === 'bigint' ? BigInt.asUintN(64, value) : value >>> 0));
      };
    case undefined:
      if (element.logical_type) converting.lose('A type is unknown, so its values are given as they are stored');
  }
  return byPhysicalType(element, converting);
}
