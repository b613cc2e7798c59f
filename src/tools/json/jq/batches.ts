import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { PositionCounter, positionFrom } from '~/engine/position';
import { StreamWindow } from '~/engine/stream-window';
import { textResult, type TextSource } from '~/engine/text-source';
import type { Output } from '~/engine/values';
import { JsonFault } from '~/formats/json/grammar';
import { isSpace } from '~/formats/json/tokens';
import { MOST_MODEL_BYTES } from '../documents';
import { checkFilter, filterValues, type JqOptions, runJq, valuesIn } from './jq';

// jq cannot wait for input in the middle of a run, so a long sequence of values takes a run for each batch.

const BATCH_BYTES = 6 << 20;

/** The built-ins by which one value's run affects another's. */
const SPANS_VALUES = /(?<![.\w$])(?:inputs?|input_line_number|halt(?:_error)?)\b/;

/** A fault this near the end of a window may only be where the window was cut. */
const NEAR_END_BYTES = 256;

/** How many whole values the bytes start with, and where the last one ends. */
function wholeValues(bytes: Bytes, isLast: boolean): { count: number; end: number } {
  const whole = { count: 0, end: 0 };
  if (bytes.every(isSpace)) return whole;
  try {
    for (const [, end] of valuesIn(bytes)) {
      if (!isLast && end > bytes.length - NEAR_END_BYTES) break;
      whole.count++;
      whole.end = end;
    }
  } catch (error) {
    if (isLast || !(error instanceof JsonFault) || error.reached < bytes.length - NEAR_END_BYTES) throw error;
  }
  return whole;
}

async function* outputs(input: TextSource, options: JqOptions, context: Context, size: number): AsyncIterable<string> {
  const window = new StreamWindow(input.chunks(), MOST_MODEL_BYTES, 'One value');
  const passed = new PositionCounter();
  let [before, gap] = [0, ''];
  try {
    while (!window.isLast) {
      await window.fill(size);
      const { bytes, isLast } = window;
      if (isLast && before === 0) {
        yield await runJq(bytes, options, context);
        return;
      }
      try {
        const { count, end } = wholeValues(bytes, isLast);
        if (count === 0) continue;
        const output = await filterValues({ bytes: bytes.subarray(0, end), count, before }, options, context);
        if (output !== '') {
          const text = output.replace(/\n$/, '');
          yield gap + text;
          gap = output.slice(text.length);
        }
        before += count;
        passed.pass(bytes.subarray(0, end));
        window.drop(end);
      } catch (error) {
        if (error instanceof OperationError && !error.option && error.line && error.column) {
          Object.assign(error, positionFrom(passed, { line: error.line, column: error.column }));
        }
        throw error;
      }
    }
    if (gap === '') context.note('Results', 'none');
  } finally {
    await window.close();
  }
}

/** Runs a filter on any number of values, unless it must see them together. */
export async function runInBatches(
  input: TextSource,
  options: JqOptions,
  context: Context,
  size = BATCH_BYTES,
): Promise<Output> {
  if (options.slurp || SPANS_VALUES.test(options.filter)) return runJq(await input.utf8(), options, context);
  checkFilter(options.filter);
  return textResult(input, outputs(input, options, context, size), context);
}
