import { type Bytes, peek, toSource } from '~/engine/bytes';
import { type Context, silentContext } from '~/engine/context';
import { isStream, readAs, type Value } from '~/engine/values';
import type { Records } from './batches';
import { type DataFormat, SIGNATURE_BYTES } from './data-format';
import { findBinaryFormat } from './guess-format';
import { readText } from './read-data';
import { reportingLosses, startReading } from './reading';
import type { RichData } from './rich-data';
import { dataFormat, type DataFormatId } from './table';
import { charsetOf, type ReadingValues } from './table-options';
import { TextWindow } from './text-window';

export type { Records } from './batches';

/** A value's first bytes, and the value with nothing taken from it. */
async function headOf(value: Value): Promise<[Bytes, Value]> {
  const source = await readAs('stream', value);
  if (source.seekable) return [await source.seekable.read(0, SIGNATURE_BYTES), value];
  const [head, data] = await peek(source, SIGNATURE_BYTES);
  return [head, { ...value, data }];
}

type Start = (context: Context) => Promise<Records>;

/** Starts the first pass over an input that can be read twice. `share` is that pass's part of the progress. */
async function withSecondPass(start: Start, context: Context, share: number): Promise<Records> {
  const records = await start({ ...context, progress: (fraction) => context.progress(fraction * share) });
  const progress = (fraction: number) => context.progress(share < 1 ? share + fraction * (1 - share) : fraction);
  async function* again(): AsyncIterable<RichData[]> {
    yield* (await start({ ...silentContext, progress })).batches;
  }
  return { again, ...records };
}

async function startBinary(format: DataFormat, value: Value, options: ReadingValues, context: Context): Promise<Start> {
  const file = await (await import('./spelled-bytes')).openBytes(value, format, context);
  return async (heard) => {
    const reading = startReading(options, { ...heard, fileName: value.fileName });
    if (!format.readBytes) throw new TypeError(`${format.label} is not read from bytes.`);
    return reportingLosses(await format.readBytes(file, options, reading), reading);
  };
}

/**
 * Reads whatever `convert` reads, with the same options and guesses.
 * `target` is the format that the records go straight to, if any.
 */
export async function readRecords(
  input: Value,
  options: ReadingValues,
  context: Context,
  target?: DataFormatId,
): Promise<Records> {
  let value = input;
  let format = options.from === 'auto' ? undefined : dataFormat(options.from);
  if (!format && value.format === 'bytes') {
    const [head, unread] = await headOf(value);
    value = unread;
    format = await findBinaryFormat(head, value.fileName);
    if (format) context.note('Read as', format.label);
  }

  const share = target && dataFormat(target).hasTwoPasses ? 0.5 : 1;
  if (format?.readBytes) return withSecondPass(await startBinary(format, value, options, context), context, share);

  const start: Start = async (heard) => {
    const source = await readAs('lines', value, heard, (head) => charsetOf(options, head));
    return readText(TextWindow.over(source), { options, target }, { ...heard, fileName: value.fileName });
  };
  const isPipe = isStream(value.data) && !toSource(value.data).seekable;
  return isPipe ? start(context) : withSecondPass(start, context, share);
}
