import type { Context } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import { type Outcome, toOutcome } from '~/engine/outcome';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import type { Description } from '~/formats/crypto/describe';
import type { KeyPair } from './key-pair';
import { certificateDecode, keyPair } from './operations';

/** More entries of a revocation list than this would only stall the page. The download has them all. */
const MOST_SHOWN_REVOKED = 200;

export async function decode(
  { input, config }: { input: string | Blob; config: Config },
  context: Context,
): Promise<{ items: Description[]; outcome: Outcome }> {
  const { decodeAll } = await import('./decode');
  const options = resolveOptions(certificateDecode.options, config);
  const items = await decodeAll(await readAs('bytes', toValue(input), context), options, context);
  return {
    items: items.map((item) => ({ ...item, revoked: item.revoked?.slice(0, MOST_SHOWN_REVOKED) })),
    outcome: await toOutcome({ data: JSON.stringify(items, null, 2), format: 'json' }),
  };
}

export async function generate(config: Config): Promise<KeyPair> {
  return (await import('./key-pair')).generateKeyPair(resolveOptions(keyPair.options, config));
}
