import { type Bytes, decodeUtf8, toSource } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Detection, Sample } from '~/engine/operation';
import { sniff } from '~/engine/sniff';
import { looksLikeText } from '~/engine/utf8';
import { decodeBase64 } from '~/formats/base64/base64';
import { Base64Decoder } from '~/formats/base64/decoder';

const SHORTEST = 8;
const SHORTEST_BINARY = 22;
const ENOUGH_INFLATED = 1 << 20;
const HEX_OR_UUID = /^(0x)?[\da-f-]+$/i;

function decodeSample(text: string, isWhole: boolean): Bytes | undefined {
  try {
    // Trailing space lets the decoder judge a short text without being told that it ends.
    return isWhole ? decodeBase64(text) : new Base64Decoder().push(text.padEnd(2048));
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}

/** Encoders wrap at one width, and put no space inside a line. A list of words does neither. */
function isLaidOutAsBase64(lines: string[]): boolean {
  const width = lines[0]?.length ?? 0;
  const fits = (line: string, index: number) =>
    index < lines.length - 1 ? line.length === width : line.length <= width;
  return lines.every((line, index) => fits(line, index) && !/\s/.test(line)) && (lines.length === 1 || width >= 16);
}

/** Random Base64 changes between capitals, small letters and the rest at two characters in three. Names do so less. */
function looksRandom(digits: string): boolean {
  const head = digits.slice(0, 512);
  const runs = head.match(/[A-Z]+|[a-z]+|[^A-Za-z]+/g)?.length ?? 0;
  const capitals = head.replace(/[^A-Z]/g, '').length;
  const smalls = head.replace(/[^a-z]/g, '').length;
  return runs > head.length * 0.52 && Math.min(capitals, smalls) > head.length * 0.22;
}

function confidenceIn(digits: string, bytes: Bytes, isWhole: boolean): number {
  const head = bytes.subarray(0, 4096);
  const isPadded = digits.endsWith('=');
  if (bytes.length >= 12 && sniff(head)) return 1;
  if (looksLikeText(head, isWhole && head.length === bytes.length)) {
    // A short word can decode to well-formed UTF-8 by chance, but seldom to plain ASCII.
    const isPlain = /^[ -~\s]+$/.test(decodeUtf8(head));
    if (isPadded || digits.length >= 16) return 0.9;
    if (isPlain && !/^[A-Z]?[a-z]+$|^[A-Z]+$/.test(digits)) return 0.6;
  }
  if (digits.length < SHORTEST_BINARY) return 0;
  if (isPadded && /[A-Z]/.test(digits)) return 0.7;
  return looksRandom(digits) ? 0.5 : 0;
}

export function detectBase64({ text, isWhole }: Sample): Detection | undefined {
  const bytes = text === undefined ? undefined : decodeSample(text, isWhole);
  if (text === undefined || !bytes) return undefined;
  if (/^\s*data:/i.test(text)) return { label: 'Base64 data URI', confidence: 1, unwraps: true };

  const lines = text.trim().split(/[\r\n]\s*/);
  const digits = lines.join('');
  if (digits.length < SHORTEST || HEX_OR_UUID.test(digits) || !isLaidOutAsBase64(lines)) return undefined;
  const confidence = confidenceIn(digits, bytes, isWhole);
  return confidence > 0 ? { label: 'Base64', confidence, unwraps: true } : undefined;
}

export async function detectCompressed(sample: Sample, container: 'gzip' | 'zlib'): Promise<Detection | undefined> {
  if (sample.text !== undefined) return undefined;
  const { decompress } = await import('./decompress');
  let size = 0;
  try {
    for await (const chunk of decompress(toSource(sample.bytes), container, { warn: () => undefined })) {
      if ((size += chunk.length) >= ENOUGH_INFLATED) break;
    }
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    if (sample.isWhole || size === 0) return undefined;
  }
  return { label: `${container} data`, confidence: 1, unwraps: true };
}
