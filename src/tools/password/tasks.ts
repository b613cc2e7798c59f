import type { Context } from '~/engine/context';
import { readAs, toValue } from '~/engine/values';
import type { PasswordCheck } from './hashes';

export async function check(request: { input: string | Blob; hash: string }, context: Context): Promise<PasswordCheck> {
  const { verifyPassword } = await import('./hashes');
  return verifyPassword(await readAs('bytes', toValue(request.input), context), request.hash, context);
}
