import { Rational } from '~/formats/number/rational';

/** Their base units are the byte, the byte a second, the second, and the core of Kubernetes. */
export type Dimension = 'size' | 'rate' | 'duration' | 'cpu';

/** What settles the spellings that have several meanings. */
export interface Spelling {
  notation: 'auto' | 'si' | 'binary' | 'kubernetes';
  smallB: 'auto' | 'bits' | 'bytes';
}

export interface Unit {
  dimension: Dimension;
  /** In base units. */
  factor: Rational;
  /** The options that would change what it means. */
  doubts: (keyof Spelling)[];
  /** A month or a year, whose length varies. */
  isAverage?: boolean;
}

const whole = (value: number | bigint) => new Rational(BigInt(value));
const part = (denominator: number) => new Rational(1n, BigInt(denominator));

/** The mean of the Gregorian calendar, 365.2425 days. */
const YEAR = 31_556_952;

const DURATIONS: [RegExp, Rational][] = [
  [/^(?:ns|nsecs?|nanos|nanoseconds?)$/, part(1e9)],
  [/^(?:[uµμ]s|[uµμ]secs?|micros|microseconds?)$/, part(1e6)],
  [/^(?:ms|msecs?|millis|milliseconds?)$/, part(1e3)],
  [/^(?:s|secs?|seconds?)$/, whole(1)],
  [/^(?:mins?|minutes?)$/, whole(60)],
  [/^(?:h|hrs?|hours?)$/, whole(3600)],
  [/^(?:d|days?)$/, whole(86_400)],
  [/^(?:w|wks?|weeks?)$/, whole(604_800)],
  [/^(?:mo|months?)$/, whole(YEAR / 12)],
  [/^(?:y|yrs?|years?)$/, whole(YEAR)],
];
const CPU: [RegExp, Rational][] = [
  [/^(?:cores?|v?cpus?)$/i, whole(1)],
  [/^(?:millicores?|mcpu)$/i, part(1e3)],
  [/^u$/, part(1e6)],
  [/^n$/, part(1e9)],
];

const PREFIXES = 'kmgtpezy';
const SI_NAMES = ['kilo', 'mega', 'giga', 'tera', 'peta', 'exa', 'zetta', 'yotta'];
const IEC_NAMES = ['kibi', 'mebi', 'gibi', 'tebi', 'pebi', 'exbi', 'zebi', 'yobi'];
const SIZE = new RegExp(`^(?:(${[...SI_NAMES, ...IEC_NAMES].join('|')})|([${PREFIXES}])(i)?)?(bits?|bytes?|b)?$`, 'i');

export function durationUnit(name: string): Unit | undefined {
  const factor = DURATIONS.find(([syntax]) => syntax.test(name === 'm' ? 'min' : name.toLowerCase()))?.[1];
  return factor && { dimension: 'duration', factor, doubts: [], isAverage: factor.compare(whole(YEAR / 12)) >= 0 };
}

function sizeUnit(name: string, { notation, smallB }: Spelling): Unit | undefined {
  const [found, word, letter = '', iec, base] = SIZE.exec(name) ?? [];
  if (!found || (word && !base)) return undefined;
  const doubts: Unit['doubts'] = [];

  // By the standards b is a bit, but a name that is all in small letters, such as mb, usually means bytes.
  if (base === 'b') doubts.push('smallB');
  const guessesBits = name === 'b' || name !== name.toLowerCase();
  const isBits = base === 'b' ? (smallB === 'auto' ? guessesBits : smallB === 'bits') : /^bit/i.test(base ?? '');

  const isIec = iec !== undefined || IEC_NAMES.includes(word?.toLowerCase() ?? '');
  const power = word || letter ? PREFIXES.indexOf((word ?? letter).charAt(0).toLowerCase()) + 1 : 0;
  // Even kB, which is SI's own spelling: Linux's /proc and PostgreSQL mean 1024 bytes by it.
  const mayBeBinary = power > 0 && !isIec && !isBits;
  if (mayBeBinary) doubts.push('notation');
  // Kubernetes has no K, m or g for sizes. Those who write them (du, Docker, Java, nginx) count in 1024s.
  const guessesBinary = notation === 'auto' && /^[Kmgt]$/.test(name);
  const step = isIec || (mayBeBinary && (notation === 'binary' || guessesBinary)) ? 1024n : 1000n;
  return { dimension: 'size', factor: new Rational(step ** BigInt(power), isBits ? 8n : 1n), doubts };
}

function rateUnit(name: string, spelling: Spelling): Unit | undefined {
  const [, amount, per = 's'] = /^(\w+?)(?: ?\/ ?| per )(\p{L}+)$/u.exec(name) ?? /^(\w*b)ps$/i.exec(name) ?? [];
  if (amount === undefined) return undefined;
  const isBits = /bps$|^[A-Z]\w*b\b|^kb\//.test(name) && !name.includes(' per ');
  const size = sizeUnit(isBits ? amount.replace(/b$/, 'bit') : amount, spelling);
  const time = durationUnit(per);
  return (
    size && time && { ...size, dimension: 'rate', factor: size.factor.over(time.factor), isAverage: time.isAverage }
  );
}

/** `wanted` is what the other side of the conversion measures, which tells what a lone m is. */
export function findUnit(name: string, spelling: Spelling, wanted?: Dimension): Unit | undefined {
  const { notation } = spelling;
  if (name === 'm') {
    if (wanted === 'cpu' || (notation === 'kubernetes' && wanted !== 'duration')) {
      return { dimension: wanted === 'size' ? 'size' : 'cpu', factor: part(1e3), doubts: [] };
    }
    if (wanted === 'size' || (notation === 'binary' && !wanted)) return sizeUnit(name, spelling);
    return { dimension: 'duration', factor: whole(60), doubts: wanted ? [] : ['notation'] };
  }
  const cpu = CPU.find(([syntax]) => syntax.test(name))?.[1];
  if (cpu) return { dimension: 'cpu', factor: cpu, doubts: [] };
  return durationUnit(name) ?? sizeUnit(name, spelling) ?? rateUnit(name, spelling);
}
