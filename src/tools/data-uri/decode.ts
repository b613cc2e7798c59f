import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { sniff } from '~/engine/sniff';
import { quote } from '~/engine/wording';
import { readDataUri } from '~/formats/data-uri/data-uri';

/** The formats whose media type has one spelling, so that another is surely a mistake. */
const CHECKED = /^image\/(png|jpeg|gif|webp|avif|svg\+xml)$/;

export function decodeDataUri(text: string, { warn, note }: Context): Bytes {
  const { mediaType, bytes } = readDataUri(text, warn);
  note('Declared type', mediaType.slice(0, 100));

  const declared = mediaType.replace(/;.*/s, '').trim().toLowerCase();
  const actual = sniff(bytes)?.mediaType;
  if (actual && actual !== declared && CHECKED.test(actual))
    warn(`The URI says ${quote(declared)}, but its bytes are ${actual}.`);
  return bytes;
}
