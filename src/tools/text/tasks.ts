import type { Context } from '~/engine/context';
import { readAs, toValue } from '~/engine/values';
import { type Counts, countText } from './counts';

export async function count(input: string | Blob, context: Context): Promise<Counts> {
  return countText(await readAs('lines', toValue(input), context));
}
