import { host } from '#host';
import { type Bytes, concatBytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize, limits } from '~/engine/limits';
import { positionAt } from '~/engine/position';
import { formatCount } from '~/engine/wording';
import { formatJson } from '~/formats/json/format';
import { walkValues } from '~/formats/json/grammar';
import { LF } from '~/formats/json/tokens';
import { MOST_MODEL_BYTES, shorten } from '../documents';
import { runCommand, TOO_DEEP } from './machine';
import { restoreNumbers } from './numbers';

const MOST_FILTER_BYTES = 10_000;
const COMPILE_ERROR = 3;
const FAILURE = /jq: error \(at <[^)]*\):? (.*?)\n(?=jq: error|$)/s;
/** What jq prints, with no error, in place of whatever lies deeper than 10,000 levels. */
const SKIPPED = '<skipped: too deep>';
const NO_SUCH_CONVERSION = 'the format has a conversion that is not known here. Write %_H for %k, and %_I for %l.';

export interface JqOptions {
  filter: string;
  raw: boolean;
  compact: boolean;
  slurp: boolean;
}

/** jq would take `nan` and `01`, and its messages say less than ours. */
export function valuesIn(bytes: Bytes) {
  return walkValues(bytes, limits.nesting, ({ kind, start }) => {
    throw new OperationError(`JSON does not allow ${kind === 'comment' ? 'comments' : 'a trailing comma'}.`, {
      ...positionAt(bytes, start),
      fixes: [{ label: 'Make it strict JSON', steps: [{ id: 'json-normalize' }] }],
    });
  });
}

/** Gives the number of values. */
async function checkInput(bytes: Bytes, context: Context): Promise<number> {
  checkSize(bytes.length, MOST_MODEL_BYTES);
  let count = 0;
  for (const values = valuesIn(bytes); !values.next().done;) count++;
  const warn = (message: string) => context.warn(message.replace(/Each was kept.*/, 'Only its last value was kept.'));
  if (count === 1) await formatJson(bytes, { indent: '' }, { ...context, warn, progress: () => undefined });
  return count;
}

function explainFilter(errors: string, filter: string): OperationError {
  const [, cause = errors, line, byte] =
    /^jq: error: (.*?)(?: at <top-level>, line (\d+), column (\d+):)?$/m.exec(errors) ?? [];
  if (cause === 'memory exhausted') return new OperationError(TOO_DEEP, { option: 'filter' });
  const message = `The filter is not valid: ${shorten(cause.trim(), 500)}.`;
  if (line === undefined) return new OperationError(message, { option: 'filter' });
  // jq counts a column in bytes.
  const { column } = positionAt(encodeUtf8(filter.split('\n')[Number(line) - 1] ?? ''), Number(byte) - 1);
  return new OperationError(message, { option: 'filter', line: Number(line), column });
}

/**
 * jq only says how many lines it had read, which does not tell the value that failed. So it runs again, and is
 * handed one value at a time.
 */
async function findFailure(args: string[], bytes: Bytes) {
  const last = { number: 0, start: 0 };
  function* oneByOne(): Generator<Bytes, undefined> {
    for (const [start, end] of valuesIn(bytes)) {
      Object.assign(last, { number: last.number + 1, start });
      yield concatBytes([bytes.subarray(start, end), Uint8Array.of(LF)]);
    }
  }
  return FAILURE.test((await runCommand(args, oneByOne())).errors) ? last : undefined;
}

/** Whole values that have been checked. `before` counts those that came earlier, where they are a part of the input. */
export interface Values {
  bytes: Bytes;
  count: number;
  before?: number;
}

export function checkFilter(filter: string): void {
  checkSize(filter.length, MOST_FILTER_BYTES, 'The filter');
  // It would end the argument, and jq would run the part before it.
  if (filter.includes('\0')) {
    const place = positionAt(filter, filter.indexOf('\0'));
    throw new OperationError('The filter holds U+0000. In a string, write \\u0000.', { ...place, option: 'filter' });
  }
}

/** Gives jq's output, with its last newline. */
export async function filterValues(
  { bytes, count, before }: Values,
  options: JqOptions,
  context: Context,
): Promise<string> {
  const { filter, raw, compact, slurp } = options;
  const flags = ['-M', raw && '-r', compact && '-c', slurp && '-s'].filter((flag) => flag !== false);
  const args = [...flags, '--', filter.trim() ? filter : '.'];
  const { status, output, errors, hasShiftedTime } = await runCommand(args, [bytes]);
  if (status === COMPILE_ERROR && errors.includes('compile error')) throw explainFilter(errors, filter);
  if (status !== 0) {
    const cause = FAILURE.exec(errors)?.[1];
    const said = cause ?? (errors.trim().replace(/^jq: /, '') || `Stopped with status ${status}`);
    const message = shorten(said.replace(/(?<=time\/1: )unknown system failure/, NO_SUCH_CONVERSION), 500);
    const failed =
      cause !== undefined && (count > 1 || before !== undefined) && !slurp && (await findFailure(args, bytes));
    if (!failed) throw new OperationError(`jq: ${message}`, { option: 'filter' });
    const total = before === undefined ? ` of ${formatCount(count)}` : '';
    throw new OperationError(`jq, on value ${formatCount(failed.number + (before ?? 0))}${total}: ${message}`, {
      ...positionAt(bytes, failed.start),
      fixes: [{ label: 'Skip what fails', config: { filter: `try (${filter}${filter.includes('#') ? '\n' : ''})` } }],
    });
  }

  // Only its ASCII is looked at.
  const input = host.byteStrings?.from(bytes) ?? decodeUtf8(bytes);
  if (output.includes(SKIPPED) && !input.includes(SKIPPED) && !filter.includes(SKIPPED)) {
    throw new OperationError(TOO_DEEP, { option: 'filter' });
  }
  for (const line of errors.split('\n', 20)) if (line) context.warn(`jq: ${shorten(line, 500)}`);
  if (hasShiftedTime) context.note('Offsets (%z)', 'applied, which jq on Linux does not do');
  return restoreNumbers({ input, filter, output, raw }, context.warn);
}

export async function runJq(bytes: Bytes, options: JqOptions, context: Context): Promise<string> {
  checkFilter(options.filter);
  const output = await filterValues({ bytes, count: await checkInput(bytes, context) }, options, context);
  if (output === '') context.note('Results', 'none');
  return output.replace(/\n$/, '');
}
