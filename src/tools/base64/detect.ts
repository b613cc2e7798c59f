import { type Bytes, decodeUtf8, toSource } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Detection, Sample } from '~/engine/operation';
import { sniff } from '~/engine/sniff';
import { looksLikeText } from '~/engine/utf8';
import { decodeBase64 } from '~/formats/base64/base64';
import { Base64Decoder } from '~/formats/base64/decoder';
import { innerName } from '~/formats/compression/formats';
import type { Container } from '~/formats/compression/inflate';

const SHORTEST = 8;
const SHORTEST_BINARY = 22;
const ENOUGH_INFLATED = 1 << 20;
const SHORTEST_INFLATED = 5;
const LONGER_THAN_CHANCE = 1000;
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

export async function detectBase64({ text, isWhole }: Sample): Promise<Detection | undefined> {
  const bytes = text === undefined ? undefined : decodeSample(text, isWhole);
  if (text === undefined || !bytes) return undefined;
  if (/^\s*data:/i.test(text)) return { label: 'Base64 data URI', confidence: 1, unwraps: true };

  const lines = text.trim().split(/[\r\n]\s*/);
  const digits = lines.join('');
  if (digits.length < SHORTEST || HEX_OR_UUID.test(digits) || !isLaidOutAsBase64(lines)) return undefined;
  const byLook = confidenceIn(digits, bytes, isWhole);
  const confidence = byLook > 0 ? byLook : (await detectDeflate({ bytes, isWhole })) ? 0.5 : 0;
  return confidence > 0 ? { label: 'Base64', confidence, unwraps: true } : undefined;
}

/** The start of what a sample inflates to, if it is sound as far as it was read, and whether other bytes follow it. */
async function inflateStart({ bytes, isWhole }: Sample, container: Container) {
  const { decompress } = await import('./inflating');
  let head: Bytes | undefined;
  let size = 0;
  let isFollowed = false;
  try {
    for await (const chunk of decompress(toSource(bytes), container, { warn: () => (isFollowed = true) })) {
      head ??= chunk.subarray(0, 4096);
      if ((size += chunk.length) >= ENOUGH_INFLATED) break;
    }
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    if (isWhole || size === 0) return undefined;
  }
  return { head: head ?? new Uint8Array(), isAll: isWhole && size === head?.length, isFollowed };
}

export async function detectGzip(sample: Sample): Promise<Detection | undefined> {
  const isGzip = sample.text === undefined && (await inflateStart(sample, 'gzip'));
  const name = sample.fileName && innerName(sample.fileName);
  return isGzip ? { label: 'gzip data', confidence: 1, unwraps: true, innerName: name } : undefined;
}

/**
 * Raw deflate has no header and no checksum, and a few random bytes often pass for it. So it must end where the value
 * does, and hold text or a known kind of file, or be too long for chance.
 */
async function isRawDeflate(sample: Sample): Promise<boolean> {
  const start = sniff(sample.bytes) ? undefined : await inflateStart(sample, 'raw');
  if (!start || start.isFollowed || start.head.length < SHORTEST_INFLATED) return false;
  const isLong = sample.isWhole && sample.bytes.length >= LONGER_THAN_CHANCE;
  return isLong || sniff(start.head) !== undefined || looksLikeText(start.head, start.isAll);
}

export async function detectDeflate(sample: Sample): Promise<Detection | undefined> {
  // A short file with no control characters is given as text in a legacy charset, which deflate data may be by chance.
  if (sample.text !== undefined && looksLikeText(sample.bytes.subarray(0, 4096), false)) return undefined;
  const layer = (label: string, confidence: number, format: string) => ({
    label,
    confidence,
    config: { format },
    unwraps: true,
  });
  if (await inflateStart(sample, 'zlib')) return layer('zlib data', 1, 'zlib');
  return (await isRawDeflate(sample)) ? layer('Raw deflate data', 0.9, 'raw') : undefined;
}
