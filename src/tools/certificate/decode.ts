import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { type Description, describeItems } from '~/formats/crypto/describe';
import { requireItems } from '~/formats/crypto/finder/find';
import { Password } from '~/formats/crypto/password/password';
import { readNow } from '~/formats/date/now';

export async function decodeAll(
  bytes: Bytes,
  { now, password }: { now: string; password: string },
  { warn }: Context,
): Promise<Description[]> {
  const time = await readNow(now, warn);
  return describeItems(await requireItems(bytes, { password: new Password(password, 'password'), warn }), time, warn);
}
