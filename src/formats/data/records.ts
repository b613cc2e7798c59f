import { type Bytes, peek } from '~/engine/bytes';
import { type Context, silentContext } from '~/engine/context';
import { readAs, type Value } from '~/engine/values';
import { type Records, toRecords } from './batches';
import type { DataFormat } from './data-format';
import { findBinaryFormat, SIGNATURE_BYTES } from './guess-format';
import { readData } from './read-data';
import { startReading } from './reading';
import type { RichData } from './rich-data';
import { dataFormat, type DataFormatId } from './table';
import { charsetOf, type ReadingValues } from './table-options';

export type { Records } from './batches';

/** A value's first bytes, and the value with nothing taken from it. */
async function headOf(value: Value): Promise<[Bytes, Value]> {
  const source = await readAs('stream', value);
  if (source.seekable) return [await source.seekable.read(0, SIGNATURE_BYTES), value];
  const [head, data] = await peek(source, SIGNATURE_BYTES);
  return [head, { ...value, data }];
}

/** `start` begins a reading, and is called again for each further pass. */
async function passes(start: (context: Context) => Promise<[Records, report: () => void]>, context: Context) {
  const [records, report] = await start(context);
  async function* batches(): AsyncIterable<RichData[]> {
    yield* records.batches;
    report();
  }
  async function* again(): AsyncIterable<RichData[]> {
    yield* (await start({ ...silentContext, progress: context.progress }))[0].batches;
  }
  return { again, ...records, batches: batches() };
}

async function readBinary(format: DataFormat, value: Value, options: ReadingValues, context: Context) {
  const file = await readAs('seekable', value, context);
  return passes(async (heard) => {
    const reading = startReading(options, { ...heard, fileName: value.fileName });
    if (!format.readBytes) throw new TypeError(`${format.label} is not read from bytes.`);
    return [await format.readBytes(file, options, reading), () => reading.losses.report(heard.warn)];
  }, context);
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
  if (format?.readBytes) return readBinary(format, value, options, context);

  const text = await readAs('text', value, context, (head) => charsetOf(options, head));
  return toRecords(await readData(text, options, { ...context, fileName: value.fileName }, target));
}
