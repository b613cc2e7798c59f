import { type Bytes, concatBytes, encodeUtf8, readBlob } from '../bytes';
import { silentContext } from '../context';
import { decodeText, findByteOrderMark } from '../decode-text';
import type { Format } from '../formats';
import type { Configured, Sample } from '../operation';
import { sniff } from '../sniff';
import { hasBinaryControls, looksLikeText } from '../utf8';
import { readAs, toValue } from '../values';

/** How much of a value, and of each layer inside it, is looked at. */
export const SAMPLE_BYTES = 256_000;

/** A cut may fall inside a group of Base64 or an escape. One of this many shorter cuts falls between two. */
const CUTS_TRIED = 6;

function textOf(bytes: Bytes, isWhole: boolean): string | undefined {
  const type = sniff(bytes);
  if (type && type.extension !== 'svg') return undefined;
  const charset = findByteOrderMark(bytes)?.charset ?? 'utf-8';
  if (charset === 'utf-8' && !looksLikeText(bytes, isWhole)) return undefined;
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes, { stream: !isWhole });
  } catch {
    return undefined;
  }
}

export async function sampleOf(input: string | Blob): Promise<Sample> {
  if (typeof input === 'string') {
    const text = input.slice(0, SAMPLE_BYTES);
    return { bytes: encodeUtf8(text), text, isWhole: text.length === input.length };
  }
  const bytes = await readBlob(input.slice(0, SAMPLE_BYTES));
  const isWhole = bytes.length === input.size;
  // A user's file may be in a legacy charset. Inside a layer, such bytes are more likely to be noise.
  const isLegacyText = () => !sniff(bytes) && !findByteOrderMark(bytes) && !hasBinaryControls(bytes);
  const text = textOf(bytes, isWhole) ?? (isLegacyText() ? decodeText(bytes).text : undefined);
  return { bytes, text, isWhole, fileName: input instanceof File ? input.name : undefined };
}

/** Reads no more than a sample's worth, so that a compression bomb costs no more than any other value. */
async function readStart(operation: Configured, { bytes, isWhole }: Sample, length: number): Promise<Sample> {
  const chunks: Bytes[] = [];
  let size = 0;
  try {
    const value = await operation.run(toValue(bytes.subarray(0, length)), silentContext);
    for await (const chunk of await readAs('stream', value)) {
      chunks.push(chunk.subarray(0, SAMPLE_BYTES - size));
      if ((size += chunk.length) > SAMPLE_BYTES) break;
    }
  } catch (error) {
    // A stream that was cut ends in a fault, and what came before it is good.
    if (isWhole || size === 0) throw error;
  }
  const start = concatBytes(chunks);
  const isAll = isWhole && size <= SAMPLE_BYTES;
  return { bytes: start, text: textOf(start, isAll), isWhole: isAll };
}

export type Product = Sample & { format: Format };

/** A sample of what an operation makes of a sample, or nothing if it fails in any way. */
export async function applyTo(sample: Sample, operation: Configured): Promise<Product | undefined> {
  for (let cut = 0; cut < (sample.isWhole ? 1 : CUTS_TRIED); cut++) {
    const product = await readStart(operation, sample, sample.bytes.length - cut).catch(() => undefined);
    if (product) return { ...product, format: operation.format };
  }
  return undefined;
}
