import { isRecord } from '~/engine/steps';
import { engine } from '~/workers/tasks';
import { giveWayToWork } from '../jobs/pause';

/** This much is searched on the page, within a frame, which also lets a closing tab check its last keystrokes. */
const MOST_ON_PAGE = 10_000;
const MOST_WAIT_MS = 1000;

let detector: typeof import('~/formats/secrets/in-state') | undefined;

function lengthOf(packed: unknown): number {
  if (typeof packed === 'string') return packed.length;
  const parts: unknown[] = Array.isArray(packed) ? packed : isRecord(packed) ? Object.values(packed) : [];
  return parts.reduce<number>((sum, part) => sum + lengthOf(part), 0);
}

/** The secrets in one packed field. It rejects if they could not be looked for. */
export async function findSecrets(packed: unknown): Promise<string[]> {
  const length = lengthOf(packed);
  if (length === 0) return [];
  if (length <= MOST_ON_PAGE) return (detector ??= await import('~/formats/secrets/in-state')).secretsInState(packed);
  await giveWayToWork(MOST_WAIT_MS);
  return engine.findSecrets(packed);
}
