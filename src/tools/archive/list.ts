import { type ByteStream, encodeUtf8, type Seekable } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { openArchive } from '~/formats/archive/archive';
import type { Entry } from '~/formats/archive/entry';
import { openingOf, type OpeningOptions } from './opening';

const BATCH_ENTRIES = 2000;

async function* toJson(entries: readonly Entry[]): ByteStream {
  for (let start = 0; start < entries.length; start += BATCH_ENTRIES) {
    const batch = entries.slice(start, start + BATCH_ENTRIES);
    const rows = batch.map((entry) => ({ ...entry, mode: entry.mode?.toString(8).padStart(4, '0') }));
    yield encodeUtf8((start === 0 ? '[' : ',') + JSON.stringify(rows, null, 2).slice(1, -2));
  }
  yield encodeUtf8(entries.length === 0 ? '[]' : '\n]');
}

export async function list(file: Seekable, options: OpeningOptions, context: Context): Promise<ByteStream> {
  const { format, entries } = await openArchive(file, openingOf(options), context);
  context.note('Format', format);
  return toJson(entries);
}
