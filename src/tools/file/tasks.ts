import { toSeekable } from '~/engine/bytes';
import type { Context } from '~/engine/context';

export async function identify(file: Blob, { warn }: Context) {
  return (await import('./type/identify')).identify(toSeekable(file), warn);
}

export async function readMetadata(file: Blob, { warn }: Context) {
  return (await import('./metadata/read')).readMetadata(toSeekable(file), warn);
}
