import type { Context } from '~/engine/context';
import { describePosition, type Fix, OperationError } from '~/engine/errors';
import { explainError } from '~/engine/pipeline';
import { isStream, readAs, toValue, type Value } from '~/engine/values';
import { formatCount, formatSize } from '~/engine/wording';
import { tableReading } from './options';

/** One of the two things that are compared. */
export interface Side {
  name: 'first' | 'second';
  value: Value;
  /** It is one of two files, so a position alone would not say where a fault is. */
  isOneOfFiles?: boolean;
}

/** Both sides are held in memory. */
const MOST_ROWS = 5_000_000;
const MOST_UNITS = 400_000_000;
/** Of the progress, for each side. The rest is for comparing. */
const READING_SHARE = 0.4;
const OF_SECOND: Record<string, string> = { from: 'againstFrom', sheet: 'againstSheet' };

export function checkHeld(rows: number, units: number): void {
  if (rows <= MOST_ROWS && units <= MOST_UNITS) return;
  const limit = rows > MOST_ROWS ? `${formatCount(MOST_ROWS)} rows` : `${formatSize(MOST_UNITS)} of text`;
  throw new OperationError(`It is over the limit of ${limit}. Compare it in parts.`);
}

export function sidesOf(files: readonly Value[], against: string, againstName?: string): [Side, Side] {
  const [first = toValue(''), second] = files;
  if (files.length > 2) throw new OperationError(`Two files are compared, and ${files.length} were given.`);
  if (second && against !== '') {
    throw new OperationError('Give either two files, or one and "against".', { option: 'against' });
  }
  if (against.includes('\0')) {
    const message =
      'The option "against" takes text. Give a workbook or another binary file as the second of two files.';
    throw new OperationError(message, { option: 'against' });
  }
  const isOneOfFiles = second !== undefined;
  return [
    { name: 'first', value: first, isOneOfFiles },
    { name: 'second', value: second ?? toValue(against, againstName), isOneOfFiles },
  ];
}

/** A pipe is gathered, so that its start can be looked at before it is read. */
export async function rereadable(value: Value): Promise<Value> {
  const isPipe = isStream(value.data) && !(await readAs('stream', value)).seekable;
  return isPipe ? { ...value, data: await readAs('blob', value) } : value;
}

/** Reads a side so that each warning, note, offer and error says which side it is about. */
export async function onSide<Result>(
  side: Side,
  noun: 'list' | 'table',
  context: Context,
  read: (context: Context) => Promise<Result>,
): Promise<Result> {
  const isSecond = side.name === 'second';
  const title = isSecond ? 'Second' : 'First';
  const own = (option: string) => (isSecond ? (OF_SECOND[option] ?? option) : option);
  const offers = (fixes: Fix[] = []) =>
    fixes.flatMap(({ label, config }): Fix[] => {
      const entries = Object.entries(config ?? {});
      if (!config || !entries.every(([name]) => name in tableReading || /column$/i.test(name))) return [];
      return [
        { label: `${title}: ${label}`, config: Object.fromEntries(entries.map(([name, to]) => [own(name), to])) },
      ];
    });

  try {
    return await read({
      warn: (message, fixes) => context.warn(`${title} ${noun}: ${message}`, offers(fixes)),
      note: (label, value) => context.note(`${title} ${label.toLowerCase()}`, value),
      progress: (fraction) => context.progress((Number(isSecond) + fraction) * READING_SHARE),
    });
  } catch (thrown) {
    const error = explainError(thrown);
    if (!(error instanceof OperationError)) throw error;
    const { line, column, message } = error;
    const [option, fixes] = [error.option && own(error.option), offers(error.fixes)];
    if (!side.isOneOfFiles) {
      const blamed = option ?? (isSecond ? 'against' : undefined);
      throw new OperationError(`${title} ${noun}: ${message}`, { line, column, option: blamed, fixes });
    }
    const place = [`${title} ${noun}`, side.value.fileName, describePosition(error)?.toLowerCase()];
    throw new OperationError(`${place.filter(Boolean).join(', ')}: ${message}`, { option, fixes });
  }
}
