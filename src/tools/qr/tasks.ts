import type { Context } from '~/engine/context';
import { readAs, toValue } from '~/engine/values';
import { redrawLogo } from './logo';

/** A picture as the `logo` option, small enough for a draft or a link. */
export async function prepareLogo(file: Blob, { warn }: Context): Promise<string> {
  return (await redrawLogo(await readAs('bytes', toValue(file)), warn)).uri;
}
