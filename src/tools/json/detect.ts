import { encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Detection, Sample } from '~/engine/operation';
import { JsonFault, type Lapse, walkJson } from '~/formats/json/grammar';
import { SCANNER_NESTING } from '~/formats/json/scanner';

/** How far from the end of a cut sample a fault may be put down to the cut. `\u1234` is the longest such token. */
const CUT_TOKEN_BYTES = 6;

/** The lapses in an object or array, or nothing if the sample is not JSON. A bare number or string says too little. */
function findLapses({ text, isWhole }: Sample): Set<Lapse['kind']> | undefined {
  if (text === undefined || !/^\s*[[{/]/.test(text)) return undefined;
  const bytes = encodeUtf8(text);
  const lapses = new Set<Lapse['kind']>();
  try {
    walkJson(bytes, SCANNER_NESTING, ({ kind }) => lapses.add(kind));
    return lapses;
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    const isCut = !isWhole && error instanceof JsonFault && error.reached >= bytes.length - CUT_TOKEN_BYTES;
    return isCut && /^\s*[[{]/.test(text) ? lapses : undefined;
  }
}

export function detectJson(sample: Sample): Detection | undefined {
  // Just short of certain, so that a format built on JSON can come first.
  return findLapses(sample)?.size === 0 ? { label: 'JSON', confidence: sample.isWhole ? 0.99 : 0.9 } : undefined;
}

export function detectLooseJson(sample: Sample): Detection | undefined {
  const lapses = findLapses(sample);
  if (!lapses?.size) return undefined;
  const relaxed = lapses.has('comment') ? 'JSON with comments' : 'JSON with trailing commas';
  return { label: lapses.has('next-line') ? 'JSON Lines' : relaxed, confidence: 0.8 };
}
