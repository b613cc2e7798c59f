const loaders = import.meta.glob<Record<string, unknown>>('./*/tasks.ts');

/** What a tool's `tasks.ts` exports, if it has one. */
export async function loadTasks(toolId: string): Promise<Record<string, unknown> | undefined> {
  return loaders[`./${toolId}/tasks.ts`]?.();
}
