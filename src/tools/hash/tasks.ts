import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import type { Algorithm } from '~/formats/digest/algorithms';
import { digestAll } from '~/formats/digest/digest';
import { decodeKey } from '~/formats/digest/digest-text';
import { type Checksum, parseChecksums } from './checksums';
import { hmac } from './operations';

interface DigestRequest {
  input: string | Blob;
  algorithms: Algorithm[];
  /** The options of `hmac`, for a keyed digest. */
  keyed?: Config;
}

export async function digest({ input, algorithms, keyed }: DigestRequest, context: Context): Promise<Bytes[]> {
  const options = keyed && resolveOptions(hmac.options, keyed);
  const key = options && decodeKey(options.key, options.keyEncoding, context.warn);
  return digestAll(await readAs('stream', toValue(input), context), algorithms, key);
}

export async function readChecksums(input: string | Blob, context: Context): Promise<Checksum[]> {
  return parseChecksums(await readAs('text', toValue(input), context));
}
