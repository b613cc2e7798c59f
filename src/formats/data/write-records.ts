import { type ByteStream, peek } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { INLINE_BYTES } from '~/engine/gather';
import { isStream, type Output } from '~/engine/values';
import { gatherRecords, type Records } from './batches';
import { Losses } from './losses';
import { withoutSpecials } from './rich-data';
import { dataFormat } from './table';
import type { WritingValues } from './table-options';
import { TextWriter } from './text-writer';

/** A short result is given whole or not at all, so a mistake in a small input leaves no partial output. */
async function wholeIfShort(stream: ByteStream): Promise<Output> {
  const [head, all] = await peek(stream, INLINE_BYTES);
  return head.length < INLINE_BYTES ? head : all;
}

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
    if (isStream(written)) return wholeIfShort(thenReport(written));
    losses.report(context.warn);
    return written;
  }

  if (!format.write) throw new TypeError(`${format.label} is not written.`);
  const data = await gatherRecords(records);
  const out = new TextWriter(context.warn);
  await format.write(data, options, { out, losses, plain: () => withoutSpecials(data, losses) });
  losses.report(context.warn);
  return out.finish();
}
