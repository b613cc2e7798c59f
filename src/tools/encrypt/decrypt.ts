import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { readAs, toValue } from '~/engine/values';
import { isSalted, readSaltedText } from './salted/envelope';
import type { SaltedOptions } from './salted/readings';

/** Opens Toolroll's container, or OpenSSL's, by how the input starts. */
export async function decrypt(input: Bytes, options: SaltedOptions, context: Context): Promise<Bytes> {
  const openSalted = async (bytes: Bytes) => (await import('./salted/open')).openSalted(bytes, options, context);
  if (isSalted(input)) return openSalted(input);

  const text = await readAs('text', toValue(input), context);
  const salted = readSaltedText(text, context);
  return salted ? openSalted(salted) : (await import('./container')).open(text, options.passphrase, context);
}
