import type { Context } from '~/engine/context';
import type { Output } from '~/engine/values';
import { Losses } from './losses';
import { type RichData, withoutSpecials } from './rich-data';
import { dataFormat } from './table';
import type { WritingValues } from './table-options';
import { TextWriter } from './text-writer';

/** Writes data in the format that the options name, and warns of what that format cannot hold. */
export async function writeData(data: RichData, options: WritingValues, context: Context): Promise<Output> {
  const format = dataFormat(options.to);
  const out = new TextWriter(context.warn);
  const losses = new Losses();
  await format.write(data, options, { out, losses, plain: () => withoutSpecials(data, losses) });
  losses.report(context.warn);
  return format.finish?.(out.finish(), options, context) ?? out.finish();
}
