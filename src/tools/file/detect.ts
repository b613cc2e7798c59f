import { toSeekable } from '~/engine/bytes';
import type { Detection, Sample } from '~/engine/operation';
import { sniff } from '~/engine/sniff';
import { PHOTO_KINDS } from './metadata/kinds';

/** Enough to name a file, and less than any tool has that reads its kind. */
const NAMED = 0.6;
/** Offered, but last. */
const LAST_RESORT = 0.01;

/** Only a file is claimed: bytes inside Base64 are best left as the result. */
export async function detectFile({ bytes, text, fileName }: Sample): Promise<Detection | undefined> {
  if (fileName === undefined || text) return undefined;
  const { identify, UNKNOWN } = await import('./type/identify');
  let isGuess = false;
  const { description } = await identify(toSeekable(bytes), () => (isGuess = true));
  return { label: description, confidence: isGuess || description === UNKNOWN.description ? LAST_RESORT : NAMED };
}

export function detectPhoto({ bytes, fileName }: Sample, work: keyof typeof PHOTO_KINDS): Detection | undefined {
  const type = fileName === undefined ? undefined : sniff(bytes);
  return type && PHOTO_KINDS[work].includes(type.extension) ? { label: type.label, confidence: 0.4 } : undefined;
}
