import { type ByteSource, collectBytes, concatBytes, toSource } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { decodeText } from '~/engine/decode-text';
import { OperationError } from '~/engine/errors';
import type { Values } from '~/engine/options';
import { readNow } from '~/formats/date/now';
import { digestAll } from '~/formats/digest/digest';
import { type Account, MOST_SECRET_BYTES, readAccount } from './account';
import type { codeOptions } from './options';

/** The number of whole periods since 1970 (RFC 6238, section 4.2). */
export function stepAt({ period }: Account, now: number): number {
  if (now < 0) throw new OperationError('There are no codes before 1970.', { option: 'now' });
  return Math.floor(now / 1000 / period);
}

/** RFC 4226, section 5.3. */
export async function codeAt({ key, algorithm, digits }: Account, step: number): Promise<string> {
  const counter = new Uint8Array(8);
  new DataView(counter.buffer).setBigUint64(0, BigInt(step));
  const mac = concatBytes(await digestAll(toSource(counter), [algorithm], key));
  const truncated = new DataView(mac.buffer).getUint32((mac.at(-1) ?? 0) & 0xf) & 0x7fffffff;
  return String(truncated % 10 ** digits).padStart(digits, '0');
}

export async function currentCode(
  source: ByteSource,
  options: Values<typeof codeOptions> & { secret: string },
  { warn }: Context,
) {
  const { secret, now, ...settings } = options;
  const account = secret
    ? readAccount(secret, settings, warn, 'secret')
    : readAccount(decodeText(await collectBytes(source, MOST_SECRET_BYTES)).text, settings, warn);
  return codeAt(account, stepAt(account, await readNow(now, warn)));
}
