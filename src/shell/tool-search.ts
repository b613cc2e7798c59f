import { createMemo, createSignal } from 'solid-js';
import type { Found } from '~/ui/catalog/find-tools';
import { toast } from '~/ui/feedback/toast';
import { navigate, openTool, toolHref } from '~/ui/page/navigation';

const [finder, setFinder] = createSignal<typeof import('~/ui/catalog/find-tools')>();

/** The search knows every operation, which is too much for the first paint. It is absent until `loadSearch` ends. */
export { finder };

export async function loadSearch(): Promise<void> {
  try {
    setFinder(await import('~/ui/catalog/find-tools'));
  } catch {
    toast('The search could not be loaded. Reload the page.', { failed: true });
  }
}

export function openFound({ tool, params, hints }: Omit<Found, 'coverage'>): void {
  if (params ?? !hints) navigate(toolHref(tool.id, params));
  else openTool(tool.id, { hints });
}

/** Attributes for a link to what was found. A new tab gets the address alone. */
export function linkTo(found: Found) {
  return {
    href: toolHref(found.tool.id, found.params),
    'on:click'(event: MouseEvent) {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      openFound(found);
    },
  };
}

/** The state of a field that searches tools. */
export function createToolSearch() {
  const [query, setQuery] = createSignal('');
  const isSearching = () => query().trim() !== '';
  const matches = createMemo(() => (isSearching() ? finder()?.findTools(query()) : undefined));
  return {
    query,
    setQuery(text: string) {
      setQuery(text);
      if (!finder()) void loadSearch();
    },
    /** Absent while there is no query, or no search yet. */
    matches,
    /** Opens the best match, or else calls `otherwise`. */
    async openBest(otherwise?: () => void) {
      if (!isSearching()) return;
      await loadSearch();
      const best = matches()?.[0];
      if (best) openFound(best);
      else otherwise?.();
    },
  };
}
