import type { Component } from 'solid-js';
import type { Tool } from '~/ui/catalog/tool';

/** Loads a tool's view, and starts a worker meanwhile. */
export async function loadView(tool: Tool): Promise<Component> {
  import('~/workers/tasks').then(({ pool }) => pool.warm()).catch(() => undefined);
  // The names of every tool's files are too long a list for the home page to carry.
  return (await import('./views')).viewOf(tool);
}

/** Attributes for a link to a tool, which load it while the pointer or the focus is on its way. */
export function prefetching(tool: Tool) {
  const prefetch = () => void loadView(tool).catch(() => undefined);
  return { onPointerEnter: prefetch, onFocus: prefetch };
}
