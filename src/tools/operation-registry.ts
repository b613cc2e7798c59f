import type { Operation } from '~/engine/operation';

const modules = import.meta.glob<readonly Operation[]>('./*/operations.ts', { eager: true, import: 'operations' });

/** Each tool's operations, by the tool's id, which is its folder's name. */
export const operationsByTool: ReadonlyMap<string, readonly Operation[]> = new Map(
  Object.entries(modules).map(([path, operations]) => [path.split('/')[1] ?? path, operations]),
);

export const allOperations: readonly Operation[] = [...operationsByTool.values()].flat();

const byId = new Map(allOperations.map((operation) => [operation.id, operation]));

export function findOperation(id: string): Operation | undefined {
  return byId.get(id);
}

/** The id of the tool whose page offers an operation. */
export function toolOf(operation: Operation): string | undefined {
  return [...operationsByTool].find(([, operations]) => operations.includes(operation))?.[0];
}
