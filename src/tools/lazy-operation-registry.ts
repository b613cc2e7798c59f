import type { Operation } from '~/engine/operation';

const loaders = import.meta.glob<readonly Operation[]>('./*/operations.ts', { import: 'operations' });

/** One tool's operations, without loading the others. */
export async function loadOperationsOf(toolId: string): Promise<readonly Operation[]> {
  return (await loaders[`./${toolId}/operations.ts`]?.()) ?? [];
}
