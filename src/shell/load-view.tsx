import type { Component } from 'solid-js';
import { loadOperationsOf } from '~/tools/lazy-operation-registry';
import { loadOwnView } from '~/tools/view-registry';
import type { Tool } from '~/ui/catalog/tool';

async function generateView(tool: Tool): Promise<Component> {
  const [operations, { StandardPage }, { createOperationPage }] = await Promise.all([
    loadOperationsOf(tool.id),
    import('~/ui/page/StandardPage'),
    import('~/ui/page/create-operation-page'),
  ]);
  return () => {
    const page = createOperationPage(operations);
    return <StandardPage page={page} />;
  };
}

/** Loads a tool's view, and starts a worker meanwhile. */
export async function loadView(tool: Tool): Promise<Component> {
  import('~/workers/tasks').then(({ pool }) => pool.warm()).catch(() => undefined);
  return loadOwnView(tool.id) ?? generateView(tool);
}

/** Attributes for a link to a tool, which load it while the pointer or the focus is on its way. */
export function prefetching(tool: Tool) {
  const prefetch = () => void loadView(tool).catch(() => undefined);
  return { onPointerEnter: prefetch, onFocus: prefetch };
}
