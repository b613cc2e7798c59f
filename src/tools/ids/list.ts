import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Detection, Sample } from '~/engine/operation';
import { formatCount } from '~/engine/wording';
import { type Inspection, inspectId } from './inspect';

const MOST_IDS = 100_000;
const MOST_CHARACTERS = 5_000_000;
const MOST_DETECTED = 20;

export interface Listed extends Inspection {
  /** As it is written in the list. */
  input: string;
  /** The place, from 1, of an earlier entry with the same 128 bits. */
  repeats?: number;
}

/** The entries of lines, of a JSON array or of SQL's `IN (…)`. Spaces divide only ids, so a sentence stays one entry. */
function splitIds(text: string): string[] {
  checkSize(text.length, MOST_CHARACTERS, 'The list of ids');
  const trimmed = text.trim();
  const list = /^[[(]/.test(trimmed) ? trimmed.slice(1).replace(/[\])];?$/, '') : trimmed;
  return list.split(/[\r\n,;]+/).flatMap((written) => {
    const entry = written.trim().replace(/^[-*] +/, '');
    const words = entry.split(/\s+/);
    return entry === '' ? [] : words.every((word) => word.length >= 26) ? words : [entry];
  });
}

/** One id gives its details, and several a list of them. Text with no id in it is one invalid id. */
export function inspectIds(text: string): Inspection | Listed[] {
  const entries = splitIds(text);
  if (entries.length < 2) return inspectId(entries[0] ?? text);
  if (entries.length > MOST_IDS)
    throw new OperationError(`The list is over the limit of ${formatCount(MOST_IDS)} ids.`);

  const places = new Map<string, number>();
  const list = entries.map((input, index) => {
    const inspection = inspectId(input);
    const repeats = places.get(inspection.uuid ?? '');
    if (inspection.uuid && !repeats) places.set(inspection.uuid, index + 1);
    return { input, ...inspection, repeats };
  });
  return list.some(({ type }) => type) ? list : inspectId(text);
}

export function detectIds({ text = '', isWhole }: Sample): Detection | undefined {
  const entries = splitIds(text)
    .slice(0, isWhole ? undefined : -1)
    .slice(0, MOST_DETECTED);
  const found = entries.map(inspectId);
  const [first, second] = found;
  if (!first || found.some(({ uuid }) => !uuid)) return undefined;
  // As an array it is JSON first.
  if (second) return { label: `List of ${first.type}s`, confidence: 0.9 };
  return first.type === 'ULID'
    ? { label: 'ULID', confidence: 0.7 }
    : { label: 'UUID', confidence: first.valid ? 1 : 0.8 };
}
