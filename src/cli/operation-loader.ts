import type { FindOperation } from '~/engine/pipeline';
import { isRecord } from '~/engine/steps';
import { loadOperationsOf } from '~/tools/lazy-operation-registry';

/**
 * Loads only the tools that these operations belong to, so that start-up does not grow with the catalog.
 * The build writes the index, which maps each operation's id to its tool's.
 */
export async function loadOperations(ids: readonly string[]): Promise<FindOperation> {
  const file = new URL(/* @vite-ignore */ 'operation-index.json', import.meta.url);
  const index: unknown = JSON.parse(process.getBuiltinModule('node:fs').readFileSync(file, 'utf8'));
  const tools = ids.map((id) => (isRecord(index) ? index[id] : undefined)).filter((tool) => typeof tool === 'string');
  const groups = await Promise.all(tools.map(loadOperationsOf));
  return (id) => groups.flat().find((operation) => operation.id === id);
}
