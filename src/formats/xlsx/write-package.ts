import { type ByteStream, encodeUtf8 } from '~/engine/bytes';
import { checkSize } from '~/engine/limits';
import { NO_TIME, writeZip } from '../archive/zip-writer';

export interface Part {
  name: string;
  texts: Iterable<string> | AsyncIterable<string>;
}

/** Beyond it a ZIP needs ZIP64, which Excel reads in only some of its forms. */
const MOST_BYTES = 4_000_000_000;

async function* encoded({ texts }: Part): ByteStream {
  let size = 0;
  for await (const text of texts) {
    const bytes = encodeUtf8(text);
    checkSize((size += bytes.length), MOST_BYTES, 'The sheet');
    yield bytes;
  }
}

export function writePackage(parts: readonly Part[]): ByteStream {
  return writeZip(
    parts.map((part) => ({ name: part.name, content: encoded(part), size: MOST_BYTES, modified: NO_TIME })),
  );
}
