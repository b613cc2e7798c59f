import type { Component } from 'solid-js';

const loaders = import.meta.glob<Component>('./*/view/View.tsx', { import: 'default' });

/** A tool's own page. A tool without one gets the standard page. */
export function loadOwnView(toolId: string): Promise<Component> | undefined {
  return loaders[`./${toolId}/view/View.tsx`]?.();
}
