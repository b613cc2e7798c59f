import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { type Reading, showGuess } from '~/engine/guess';
import { checkSize } from '~/engine/limits';
import { mapLines } from '~/engine/lines';
import type { Detection } from '~/engine/operation';
import { quote } from '~/engine/wording';
import { NOTATIONS } from './notations';
import { type Quantity, readQuantity, unknownUnit } from './read-quantity';
import { rowsOf, toRounded, writeTable } from './table';
import { type Dimension, findUnit, type Spelling, type Unit } from './units';

const MOST_CHARACTERS = 2_000_000;
const MOST_IN_LINE = 200;

type Options = Spelling & { to: string; from: string };
type Reporter = Pick<Context, 'warn' | 'note'>;

const NOUNS: Record<Dimension, string> = {
  size: 'a size',
  rate: 'a rate',
  duration: 'a duration',
  cpu: 'a share of a CPU',
};
const BASE_UNITS: Record<Dimension, string> = { size: 'bytes', rate: 'bit/s', duration: 'seconds', cpu: 'cores' };
const READINGS: Record<keyof Spelling, (Reading & { config: Partial<Spelling> })[]> = {
  notation: [
    { name: 'SI units', config: { notation: 'si' } },
    { name: 'binary units', config: { notation: 'binary' } },
    { name: 'Kubernetes', config: { notation: 'kubernetes' } },
  ],
  smallB: [
    { name: 'bits', config: { smallB: 'bits' } },
    { name: 'bytes', config: { smallB: 'bytes' } },
  ],
};

interface Converted {
  quantity: Quantity;
  result: string;
  doubts: Unit['doubts'];
}

/** What a target measures, unless that depends on the input. */
function dimensionOf(to: string, spelling: Spelling): Dimension | undefined {
  const dimensions = NOTATIONS.get(to.toLowerCase())?.dimensions;
  if (dimensions) return dimensions.length === 1 ? dimensions[0] : undefined;
  if (to === '' || to === 'm') return undefined;
  const unit = findUnit(to, spelling);
  if (!unit) throw unknownUnit(to, 'to');
  return unit.dimension;
}

function convert(text: string, options: Options, warn: Context['warn']): Converted {
  const { to, from } = options;
  const notation = NOTATIONS.get(to.toLowerCase());
  const wanted = dimensionOf(to, options);
  const isKubernetes = notation?.dimensions.includes('cpu') && options.notation === 'auto' && /\dm$/.test(text);
  const quantity = readQuantity(text, options, isKubernetes ? 'cpu' : wanted, () => {
    if (from && !findUnit(from, options)) throw unknownUnit(from, 'from');
    const base = BASE_UNITS[wanted ?? (to === 'm' && options.notation === 'kubernetes' ? 'cpu' : 'size')];
    const others = wanted === 'duration' ? ['milliseconds', 'nanoseconds'] : to ? [] : ['seconds', 'milliseconds'];
    const fixes = others.map((name) => ({ label: `Read as ${name}`, config: { from: name } }));
    if (!from && options.notation !== 'kubernetes') warn(`A number with no unit was read as ${base}.`, fixes);
    return from || base;
  });

  const { amount, dimension } = quantity;
  const doubts: Unit['doubts'] = isKubernetes ? ['notation'] : quantity.doubts;
  const unit = notation || to === '' ? undefined : findUnit(to, options, dimension);
  if (quantity.isAverage || unit?.isAverage) {
    warn('Months and years vary in length. A year was taken as 365.2425 days, and a month as a twelfth of that.');
  }
  if (to === '') return { quantity, doubts, result: writeTable(quantity) };
  if (!(notation?.dimensions ?? [unit?.dimension]).includes(dimension)) {
    throw new OperationError(
      `${quote(text)} is ${NOUNS[dimension]}, which cannot be written in ${notation?.label ?? to}.`,
    );
  }
  if (!unit) {
    const result = notation?.write(amount, dimension);
    if (!result) throw new OperationError(`${notation?.label} holds only ${notation?.limit}.`);
    return { quantity, doubts, result };
  }

  const value = amount.over(unit.factor);
  const exact = value.toExact();
  if (exact === undefined)
    warn(`${value.numerator}/${value.denominator} ${to} has no end in decimals, and was rounded.`);
  // Whoever asks for kB, MB or GB is taken to mean the standard's. KB is in no standard.
  const ownDoubts = /^[kMGTPEZY]B/.test(to) ? [] : unit.doubts;
  return { quantity, doubts: [...doubts, ...ownDoubts], result: `${exact ?? toRounded(value)} ${to}` };
}

const meaningOf = ({ quantity, result }: Converted, { to }: Options) =>
  to ? result : rowsOf(quantity)[0]?.toReversed().join(' ');

/** The readings of a line that work, each with what it makes of the line. */
function readingsOf(text: string, options: Options, doubt: keyof Spelling) {
  return READINGS[doubt].flatMap(({ name, config }) => {
    try {
      const converted = convert(text, { ...options, ...config }, () => undefined);
      const { amount, dimension } = converted.quantity;
      return {
        name: dimension === 'duration' ? 'minutes' : name,
        config,
        amount,
        meaning: meaningOf(converted, options),
      };
    } catch (error) {
      if (error instanceof OperationError) return [];
      throw error;
    }
  });
}

/** Shows each guess once, at the first line whose answer it changes. */
function createGuesses({ note, warn }: Reporter) {
  const shown = new Set<keyof Spelling>();
  return (text: string, options: Options, chosen: Converted) => {
    for (const doubt of chosen.doubts) {
      if (options[doubt] !== 'auto' || shown.has(doubt)) continue;
      const meaning = meaningOf(chosen, options);
      const readings = readingsOf(text, options, doubt);
      const rivals = readings.filter(
        (one) => one.meaning !== meaning && one === readings.find((first) => first.meaning === one.meaning),
      );
      // The line and the target may have been guessed in different ways, which no one reading repeats.
      const own =
        readings.find((one) => one.meaning === meaning) ??
        readings.find(({ amount }) => amount.compare(chosen.quantity.amount) === 0);
      if (!own || rivals.length === 0) continue;
      shown.add(doubt);
      const warnOfLine: Context['warn'] = (message, fixes) =>
        warn(
          message.replace('This', () => quote(text)),
          fixes,
        );
      showGuess(
        { note, warn: warnOfLine },
        doubt === 'smallB' ? 'A small b' : 'Notation',
        { name: own.name, meaning },
        rivals,
      );
    }
  };
}

/** One quantity a line. A line may name its own target, as in `1.5 GiB to MB`. */
export function convertUnits(input: string, given: Options, context: Reporter): string {
  checkSize(input.length, MOST_CHARACTERS);
  const showGuesses = createGuesses(context);
  const isList = /[\r\n]/.test(input.trim());
  return mapLines(input, (line, index) => {
    try {
      if (line.length > MOST_IN_LINE)
        throw new OperationError(`The line is over the limit of ${MOST_IN_LINE} characters.`);
      const [text = '', own] = line
        .trim()
        .replace(/^(["'])(.*)\1$/, '$2')
        .split(/ (?:to|in|as) (.+)/);
      if (text === '') return '';
      const options = { ...given, to: (own ?? given.to).trim(), from: given.from.trim() };
      if (own && !NOTATIONS.has(options.to.toLowerCase()) && !findUnit(options.to, options)) throw unknownUnit(own);
      const converted = convert(text, options, context.warn);
      showGuesses(text, options, converted);
      return isList && !options.to
        ? `${index > 0 ? '\n' : ''}${text}\n${converted.result.replace(/^/gm, '  ')}`
        : converted.result;
    } catch (error) {
      throw error instanceof OperationError && !error.option ? Object.assign(error, { line: index + 1 }) : error;
    }
  });
}

const LABELS: Record<Dimension, string> = {
  size: 'Size',
  rate: 'Data rate',
  duration: 'Duration',
  cpu: 'CPU quantity',
};

export function detectQuantity(written: string): Detection | undefined {
  const [text = '', to = ''] = written.trim().split(/ (?:to|in|as) (.+)/);
  try {
    const { dimension } = convert(text, { to, from: '', notation: 'auto', smallB: 'auto' }, () => undefined).quantity;
    // One letter after a number is as likely to be hex, a model's name or metres.
    return { label: LABELS[dimension], confidence: /^\d+[a-z]$/i.test(written.trim()) ? 0.5 : 0.9 };
  } catch {
    return undefined;
  }
}
