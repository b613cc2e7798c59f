import { isRecord } from '~/engine/steps';
import { momentInWords } from '~/formats/date/in-words';

/** The result of `date-parse` for one date. */
export function dateInWords(result: string): string {
  const parts: unknown = JSON.parse(result);
  if (!isRecord(parts) || typeof parts.iso !== 'string') throw new TypeError('The result is not one date.');
  return `${momentInWords(Date.parse(parts.iso))}.`;
}
