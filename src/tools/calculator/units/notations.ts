import { Rational } from '~/formats/number/rational';
import type { Dimension } from './units';

/** A way to write an amount that chooses its own units. */
export interface Notation {
  label: string;
  dimensions: Dimension[];
  /** What it can hold, as it stands after "holds". */
  limit: string;
  write: (amount: Rational, dimension: Dimension) => string | undefined;
}

const BILLION = 1_000_000_000n;
const MOST_INT64 = 2n ** 63n - 1n;

/** Whole counts of each length in turn, and then what is left. */
function divide(amount: Rational, lengths: bigint[]): [bigint[], Rational] {
  let rest = amount;
  const counts = lengths.map((length) => {
    const count = rest.truncate() / length;
    rest = rest.minus(new Rational(count * length));
    return count;
  });
  return [counts, rest];
}

/** As `time.Duration` prints it. */
function writeGo(seconds: Rational): string | undefined {
  const { numerator: nanos, isInteger } = seconds.times(new Rational(BILLION));
  if (!isInteger || nanos > MOST_INT64) return undefined;
  if (nanos > 0n && nanos < BILLION) {
    const power = Math.floor((String(nanos).length - 1) / 3);
    return `${new Rational(nanos, 1000n ** BigInt(power)).toExact()}${['ns', 'µs', 'ms'][power]}`;
  }
  const [[hours, minutes], rest] = divide(seconds, [3600n, 60n]);
  return `${hours ? `${hours}h` : ''}${hours || minutes ? `${minutes}m` : ''}${rest.toExact()}s`;
}

function writeIso(seconds: Rational): string | undefined {
  const [[days, hours, minutes], rest] = divide(seconds, [86_400n, 3600n, 60n]);
  if (rest.toExact() === undefined) return undefined;
  const time =
    (hours ? `${hours}H` : '') +
    (minutes ? `${minutes}M` : '') +
    (rest.isZero && !seconds.isZero ? '' : `${rest.toExact()}S`);
  return `P${days ? `${days}D` : ''}${time && `T${time}`}`;
}

/** The shortest spelling with a whole number, as the API server keeps it. */
function writeKubernetes(amount: Rational, dimension: Dimension): string | undefined {
  if (amount.truncate() > MOST_INT64) return undefined;
  const scaled = (suffix: string, factor: Rational) => {
    const { numerator, isInteger } = amount.over(factor);
    return isInteger ? [`${numerator}${suffix}`] : [];
  };
  const larger = [...'kMGTPE'].flatMap((letter, index) => [
    ...scaled(`${letter.toUpperCase()}i`, new Rational(1024n ** BigInt(index + 1))),
    ...scaled(letter, new Rational(1000n ** BigInt(index + 1))),
  ]);
  const spellings = [
    ...(dimension === 'size' ? larger : []),
    ...scaled('', new Rational(1n)),
    ...scaled('m', new Rational(1n, 1000n)),
  ];
  return spellings.sort((a, b) => a.length - b.length)[0];
}

function signed(write: Notation['write']): Notation['write'] {
  return (amount, dimension) => {
    const text = write(amount.isNegative ? amount.negated() : amount, dimension);
    return text && amount.isNegative ? `-${text}` : text;
  };
}

export const NOTATIONS = new Map<string, Notation>([
  [
    'go',
    {
      label: 'Go',
      dimensions: ['duration'],
      limit: 'whole nanoseconds, up to about 292 years',
      write: signed(writeGo),
    },
  ],
  ['iso', { label: 'ISO 8601', dimensions: ['duration'], limit: 'decimals that end', write: signed(writeIso) }],
  [
    'kubernetes',
    {
      label: 'Kubernetes',
      dimensions: ['size', 'cpu'],
      limit: 'whole thousandths, below 8Ei',
      write: signed(writeKubernetes),
    },
  ],
]);
