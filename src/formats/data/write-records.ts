import type { ByteStream } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { isStream, type Output } from '~/engine/values';
import { gatherRecords, type Records } from './batches';
import { Losses } from './losses';
import { withoutSpecials } from './rich-data';
import { dataFormat } from './table';
import type { WritingValues } from './table-options';
import { TextWriter } from './text-writer';

/**
 * Writes records in the format that the options name, and warns of what that format cannot hold.
 * Where the result is a stream, the records are read, and the warnings come, as it is read.
 */
export async function writeRecords(records: Records, options: WritingValues, context: Context): Promise<Output> {
  const format = dataFormat(options.to);
  const losses = new Losses();
  async function* thenReport(stream: ByteStream): ByteStream {
    yield* stream;
    losses.report(context.warn);
  }

  if (format.writeRecords) {
    const written = await format.writeRecords(records, options, { ...context, losses });
    if (isStream(written)) return thenReport(written);
    losses.report(context.warn);
    return written;
  }

  if (!format.write) throw new TypeError(`${format.label} is not written.`);
  const data = await gatherRecords(records);
  const out = new TextWriter(context.warn);
  await format.write(data, options, { out, losses, plain: () => withoutSpecials(data, losses) });
  losses.report(context.warn);
  return format.finish?.(out.finish(), options, context) ?? out.finish();
}
