import { OperationError } from '~/engine/errors';
import type { Detection } from '~/engine/operation';
import { parseDate } from '~/formats/date/parse';
import { readDistance } from '~/formats/date/span-words';
import { readDifference } from './difference';

export function detectDate(text: string): Detection | undefined {
  try {
    if (readDifference(text, {})) return { label: 'Time between dates', confidence: 0.9 };
    const { year } = parseDate(text);
    // As likely a size or a model's name.
    if (readDistance(text.trim())?.isBare) return undefined;
    if (!/^[\d\s,_@+-]+$|^\s*-?\d+\.\d+\s*$/.test(text) || /\d-\d/.test(text)) return { label: 'Date', confidence: 1 };
    // Any number is some Unix time, so only those near the present count.
    return year >= 2000 && year < 2100 ? { label: 'Timestamp', confidence: 0.8, config: { unit: 'auto' } } : undefined;
  } catch (error) {
    const needsOrder = error instanceof OperationError && error.fixes !== undefined;
    return needsOrder ? { label: 'Date', confidence: 0.8 } : undefined;
  }
}
