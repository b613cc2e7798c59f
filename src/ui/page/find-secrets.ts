import { isRecord } from '~/engine/steps';
import { secretsInState } from '~/formats/secrets/in-state';
import { engine } from '~/workers/tasks';
import { giveWayToWork } from '../jobs/pause';

/** This much is searched on the page, within a frame. */
const MOST_ON_PAGE = 10_000;
const MOST_WAIT_MS = 1000;

function lengthOf(packed: unknown): number {
  if (typeof packed === 'string') return packed.length;
  const parts: unknown[] = Array.isArray(packed) ? packed : isRecord(packed) ? Object.values(packed) : [];
  return parts.reduce<number>((sum, part) => sum + lengthOf(part), 0);
}

/** The secrets in one packed field. It rejects if they could not be looked for. A closing tab needs them `atOnce`. */
export async function findSecrets(packed: unknown, atOnce = false): Promise<string[]> {
  const length = lengthOf(packed);
  if (length === 0) return [];
  if (length <= MOST_ON_PAGE || atOnce) return secretsInState(packed);
  await giveWayToWork(MOST_WAIT_MS);
  return engine.findSecrets(packed);
}
