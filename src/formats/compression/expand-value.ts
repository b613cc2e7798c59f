import { peek } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { readAs, type Value } from '~/engine/values';
import { compressionOf, innerName, SIGNATURE_BYTES } from './formats';

/** What a compressed file holds, as a stream under its inner name. Any other value comes back with nothing taken from it. */
export async function expandValue(value: Value, context: Context): Promise<Value> {
  if (value.format !== 'bytes') return value;
  const source = await readAs('stream', value);
  const [head, data] = source.seekable
    ? [await source.seekable.read(0, SIGNATURE_BYTES), value.data]
    : await peek(source, SIGNATURE_BYTES);
  if (!compressionOf(head)) return { ...value, data };

  const [{ decompress }, packed] = await Promise.all([
    import('./decompress'),
    readAs('stream', { ...value, data }, context),
  ]);
  return {
    data: decompress(packed, 'auto', { warn: context.warn, note: context.note, size: packed.size }),
    format: 'bytes',
    fileName: value.fileName && innerName(value.fileName),
  };
}
