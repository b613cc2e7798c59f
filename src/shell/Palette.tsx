import SearchX from 'lucide-solid/icons/search-x';
import { createMemo, createSignal } from 'solid-js';
import { tools } from '~/tools/tool-registry';
import { ToolIcon } from '~/ui/catalog/categories';
import type { Tool } from '~/ui/catalog/tool';
import { EmptyState } from '~/ui/feedback/notices';
import { Modal } from '~/ui/layout/Dialog';
import { fuzzySearch, type Searchable } from '~/ui/lists/fuzzy-search';
import { type SearchItem, SearchList, searchModalClass } from '~/ui/lists/SearchList';
import { navigate, toolHref } from '~/ui/page/navigation';
import { catchPastes } from './catch-pastes';
import { openPasteAnything } from './paste-anything';
import { recentTools } from './tool-lists';

export const [isPaletteOpen, setPaletteOpen] = createSignal(false);
export const paletteShortcut = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘K' : 'Ctrl K';

type Entry = SearchItem & Searchable;

function go(href: string) {
  return () => {
    setPaletteOpen(false);
    navigate(href);
  };
}

function toolEntry(tool: Tool): Entry {
  return {
    title: tool.title,
    detail: tool.purpose,
    keywords: [tool.id, ...tool.keywords],
    description: tool.purpose,
    icon: () => <ToolIcon tool={tool} small />,
    choose: go(toolHref(tool.id)),
  };
}

function presetEntries(tool: Tool): Entry[] {
  return (tool.presets ?? []).map(({ title, params, keywords }) => ({
    title,
    keywords,
    detail: tool.title,
    icon: () => <ToolIcon tool={tool} small />,
    choose: go(toolHref(tool.id, params)),
  }));
}

const PAGES: Entry[] = [
  { title: 'Home', keywords: ['all tools'], choose: go('#/') },
  { title: 'Settings', keywords: ['theme', 'dark', 'light', 'storage', 'backup', 'install'], choose: go('#/settings') },
];

export function Palette() {
  const [query, setQuery] = createSignal('');
  const [listSaved, setListSaved] = createSignal<(close: () => void) => Entry[]>();
  // Without its chunk, the palette still lists the tools.
  import('./SavedPipelines').then(({ savedEntries }) => setListSaved(() => savedEntries)).catch(() => undefined);
  const close = () => setPaletteOpen(false);
  catchPastes(openPasteAnything, close);

  const items = createMemo(() => {
    const recents = recentTools(5);
    const ordered = [...new Set([...recents, ...tools])];
    const saved = listSaved()?.(close) ?? [];
    if (query().trim() === '') {
      const grouped = ordered.map((tool) => ({
        ...toolEntry(tool),
        group: recents.includes(tool) ? 'Recent' : 'Tools',
      }));
      return grouped.toSpliced(recents.length, 0, ...saved.map((entry) => ({ ...entry, group: 'Saved pipelines' })));
    }
    const entries = [...ordered.map(toolEntry), ...saved, ...ordered.flatMap(presetEntries), ...PAGES];
    return fuzzySearch(query(), entries, (entry) => entry).slice(0, 40);
  });

  return (
    <Modal label="Command palette" onClose={close} class={searchModalClass}>
      <SearchList
        label="Search tools and actions"
        placeholder="Search tools and actions, or paste anything"
        query={query()}
        onQuery={setQuery}
        items={items()}
        empty={
          <EmptyState icon={SearchX} title="Nothing matches">
            Try a format or a task, such as “Format JSON” or “SHA-256”.
          </EmptyState>
        }
      />
      <p class="flex items-center gap-1.5 border-t px-4 py-2 text-xs text-muted max-md:hidden">
        <kbd class="kbd">↑↓</kbd> Move <kbd class="kbd ml-3">Enter</kbd> Open <kbd class="kbd ml-3">Esc</kbd> Close
      </p>
    </Modal>
  );
}
