import { encodeUtf8, readBlob } from '~/engine/bytes';
import type { Example } from '~/engine/operation';
import { isRecord } from '~/engine/steps';
import { decodeBase64, encodeBase64 } from '~/formats/base64/base64';
import { decodeHex } from '~/formats/hex/hex';

/** What an input pane holds: text, or a file exactly as it is. */
export type Input = string | Blob;

/** An input as JSON, in drafts and links. */
type PackedInput = string | { name?: string; type: string; base64: string };

const packedFiles = new WeakMap<Blob, PackedInput>();

/** In bytes. */
export function sizeOf(input: Input): number {
  return typeof input === 'string' ? encodeUtf8(input).length : input.size;
}

export async function packInput(input: Input): Promise<PackedInput> {
  if (typeof input === 'string') return input;
  const packed = packedFiles.get(input) ?? {
    name: input instanceof File ? input.name : undefined,
    type: input.type,
    base64: encodeBase64(await readBlob(input)),
  };
  packedFiles.set(input, packed);
  return packed;
}

export function unpackInput(packed: unknown): Input {
  if (typeof packed === 'string') return packed;
  if (!isRecord(packed) || typeof packed.base64 !== 'string')
    throw new TypeError('The input is neither text nor a file.');
  const parts = [decodeBase64(packed.base64)];
  const type = typeof packed.type === 'string' ? packed.type : '';
  return typeof packed.name === 'string' ? new File(parts, packed.name, { type }) : new Blob(parts, { type });
}

export function inputOf({ input = '', inputHex }: Example): Input {
  return inputHex === undefined ? input : new File([decodeHex(inputHex)], 'sample');
}
