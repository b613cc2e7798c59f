import { resolveOptions } from '~/engine/options';
import { createReport } from '~/engine/pipeline';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { readRecords } from './records';
import { fromOption, readingOptions, toOption, writingOptions } from './table-options';
import { writeRecords } from './write-records';
import { encodeHex } from '../hex/hex';

const OPTIONS = { from: fromOption, to: toOption, ...readingOptions, ...writingOptions };

/** A conversion's result as text and as hex. JSON comes out on one line. */
export async function converted(input: string | Uint8Array | File, config: Config = {}) {
  const options = resolveOptions(OPTIONS, { indent: 'none', ...config });
  const [report, context] = createReport();
  const value = toValue(input instanceof Uint8Array ? Uint8Array.from(input) : input);
  const output = await writeRecords(await readRecords(value, options, context, options.to), options, context);
  const bytes = await readAs('bytes', toValue(output));
  return { bytes, text: new TextDecoder().decode(bytes), hex: encodeHex(bytes), ...report };
}
