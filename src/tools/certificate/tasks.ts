import type { Context } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import { type Outcome, toOutcome } from '~/engine/outcome';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import type { Description } from './decode';
import type { KeyPair } from './key-pair';
import { keyPair } from './operations';

export async function decode(
  { input, now }: { input: string | Blob; now: string },
  context: Context,
): Promise<{ items: Description[]; outcome: Outcome }> {
  const { decodeAll } = await import('./decode');
  const items = await decodeAll(await readAs('bytes', toValue(input), context), now, context);
  return { items, outcome: await toOutcome({ data: JSON.stringify(items, null, 2), format: 'json' }) };
}

export async function generate(config: Config): Promise<KeyPair> {
  return (await import('./key-pair')).generateKeyPair(resolveOptions(keyPair.options, config));
}
