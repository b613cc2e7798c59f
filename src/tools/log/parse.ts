import type { ByteStream } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { textResult, type TextSource } from '~/engine/text-source';
import type { ReadingOptions } from './options';
import { toJsonLine } from './read/record';
import { readLog } from './read/stream';

export function parseLog(input: TextSource, options: ReadingOptions, context: Context): Promise<string | ByteStream> {
  async function* pieces(): AsyncIterable<string> {
    for await (const { entries } of readLog(input, options, context)) {
      let piece = '';
      for (const { entry, time } of entries) piece += toJsonLine(entry, time);
      yield piece;
    }
  }
  return textResult(input, pieces(), context);
}
