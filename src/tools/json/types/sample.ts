import { OperationError } from '~/engine/errors';
import { type Data, DataNumber } from '~/formats/data/model';
import { formatPath, type Path } from '~/formats/json/path';
import { writeJson } from '~/formats/json/write';
import type { Warn } from '../documents';
import { fitsDouble } from '~/formats/data/exact';

/** What a language's integer type holds. */
export type Integers = 'double' | 'long' | 'any';

const MOST_DEPTH = 100;
const MOST_MEMBERS = 20_000;

const INTEGER = new DataNumber('1');
const FRACTION = new DataNumber('0.5');

const fitsLong = (spelling: string) =>
  spelling.length <= 20 && BigInt.asIntN(64, BigInt(spelling)) === BigInt(spelling);

/**
 * Reduces a document to one sample of each shape. quicktype then has little to read, and sees `129.00` as a fraction,
 * which `JSON.parse` would have made an integer.
 */
export function sampleOf(root: Data, integers: Integers, warn: Warn): string {
  function standIn(number: DataNumber, path: Path): DataNumber {
    const { spelling } = number;
    const isWhole = !/[.e]/i.test(spelling);
    if (isWhole ? spelling.length < 16 || integers === 'any' : Number.isFinite(Number(spelling))) {
      return isWhole ? INTEGER : FRACTION;
    }
    if (isWhole && (integers === 'double' ? fitsDouble(number) : fitsLong(spelling))) return INTEGER;

    const place = formatPath(path).replace(/\[\d+\]/g, '[*]');
    warn(`The number at ${place} has more digits than its type holds. Read it as text or as a big integer.`);
    // A float rounds it, where an integer type would refuse the whole document.
    return FRACTION;
  }

  function reduce(data: Data, path: Path): Data {
    if (path.length > MOST_DEPTH) {
      throw new OperationError(`The sample is nested deeper than the limit of ${MOST_DEPTH} levels for types.`);
    }
    if (data instanceof DataNumber) return standIn(data, path);
    if (data instanceof Map) return new Map(Array.from(data, ([key, value]) => [key, reduce(value, [...path, key])]));
    if (!Array.isArray(data)) return typeof data === 'string' ? '' : data === null ? null : true;

    const shapes = new Map<string, Data>();
    data.forEach((item, index) => {
      const shape = reduce(item, [...path, index]);
      shapes.set(writeJson(shape, ''), shape);
    });
    return [...shapes.values()];
  }

  const sample = writeJson(reduce(root, []), '');
  if (sample.split('":', MOST_MEMBERS + 2).length > MOST_MEMBERS + 1) {
    throw new OperationError('The sample’s shapes are over the limit of 20,000 members. Use a smaller sample.');
  }
  return sample;
}
