import { jsonrepair, JSONRepairError } from 'jsonrepair';
import { decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { describePosition, OperationError } from '~/engine/errors';
import { checkSize, limits } from '~/engine/limits';
import { positionAt } from '~/engine/position';
import { formatCount } from '~/engine/wording';
import { walkJson } from '~/formats/json/grammar';
import type { Warn } from './documents';
import { normalizeJson } from './normalize';

const MOST_GUESSED_BYTES = 10_000_000;
/** jsonrepair copies its output for each separator or quote that it mends. This bounds their count times the size. */
const MOST_COPIED_BYTES = 10_000_000_000;

const QUOTED = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/g;
const COSTLY_FAULT = /[,:]\s*[,}\]]|[\w}\]]\s+(?=[\w{[])|[}\]](?=[\w{[])|\w(?=[{[])|_(?=_)|["'‘“]/g;

function checkCost(text: string): void {
  checkSize(text.length, MOST_GUESSED_BYTES, 'JSON that needs more than comments or trailing commas removed');
  const faults = text.replace(QUOTED, '_').match(COSTLY_FAULT)?.length ?? 0;
  if (faults * text.length <= MOST_COPIED_BYTES) return;
  const most = formatCount(Math.floor(MOST_COPIED_BYTES / text.length));
  throw new OperationError(`The input is over the limit of ${most} faults for its size. Repair it in smaller parts.`);
}

function guess(text: string): string {
  checkCost(text);
  try {
    const repaired = jsonrepair(text);
    walkJson(encodeUtf8(repaired), limits.nesting, () => {
      throw new OperationError('What is left is still not JSON.');
    });
    return repaired;
  } catch (error) {
    if (error instanceof OperationError) throw new OperationError(`This cannot be repaired. ${error.message}`);
    if (error instanceof SyntaxError) throw new OperationError('This cannot be repaired: it has a bad escape.');
    if (!(error instanceof JSONRepairError)) throw error;
    const cause = error.message.replace(/ at position \d+$/, '');
    throw new OperationError(`This cannot be repaired. ${cause}.`, positionAt(text, error.position));
  }
}

/** Mends what is broken, and leaves the rest of the text as it is written. */
export function repairJson(text: string, warn: Warn): string {
  try {
    return decodeUtf8(normalizeJson(encodeUtf8(text), warn));
  } catch (fault) {
    if (!(fault instanceof OperationError) || text.trim() === '') throw fault;
    const repaired = guess(text);
    const place = describePosition(fault)?.toLowerCase() ?? 'the start';
    warn(`A repair is a guess, so check the result. The first fault was at ${place}: ${fault.message}`);
    return repaired;
  }
}
