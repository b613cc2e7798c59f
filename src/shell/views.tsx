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

export function viewOf(tool: Tool): Promise<Component> {
  return loadOwnView(tool.id) ?? generateView(tool);
}
