import SearchX from 'lucide-solid/icons/search-x';
import { createMemo, createSignal, Show } from 'solid-js';
import type { Searchable } from '~/engine/search/search';
import { tools } from '~/tools/tool-registry';
import { ToolIcon } from '~/ui/catalog/categories';
import type { Found } from '~/ui/catalog/find-tools';
import { EmptyState } from '~/ui/feedback/notices';
import { Modal } from '~/ui/layout/Dialog';
import { type SearchItem, SearchList, searchModalClass } from '~/ui/lists/SearchList';
import { navigate } from '~/ui/page/navigation';
import { catchPastes } from './catch-pastes';
import { openPasteAnything } from './paste-anything';
import { recentTools } from './tool-lists';
import { finder, loadSearch, openFound } from './tool-search';

export const [isPaletteOpen, setPaletteOpen] = createSignal(false);
export const paletteShortcut = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘K' : 'Ctrl K';

type Entry = SearchItem & Searchable;

function go(href: string) {
  return () => {
    setPaletteOpen(false);
    navigate(href);
  };
}

function toItem(found: Omit<Found, 'coverage'>): SearchItem {
  const { tool, task } = found;
  return {
    title: task ?? tool.title,
    detail: task ? tool.title : tool.purpose,
    icon: () => <ToolIcon tool={tool} small />,
    choose() {
      setPaletteOpen(false);
      openFound(found);
    },
  };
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

  const ready = loadSearch();
  const saved = createMemo(() => listSaved()?.(close) ?? []);
  const search = createMemo(() => finder()?.searchWith([...saved(), ...PAGES]));

  const items = createMemo(() => {
    const recents = recentTools(5);
    const ordered = [...new Set([...recents, ...tools])];
    if (query().trim() === '') {
      const grouped = ordered.map((tool) => ({
        ...toItem({ tool }),
        group: recents.includes(tool) ? 'Recent' : 'Tools',
      }));
      return grouped.toSpliced(recents.length, 0, ...saved().map((entry) => ({ ...entry, group: 'Saved pipelines' })));
    }
    const matches = search()?.(query()).slice(0, 40) ?? [];
    return matches.map((match) => ('tool' in match ? toItem(match) : match));
  });

  return (
    <Modal label="Command palette" onClose={close} class={searchModalClass}>
      <SearchList
        label="Search tools and actions"
        placeholder="Search, or paste anything"
        query={query()}
        onQuery={setQuery}
        items={items()}
        ready={ready}
        empty={
          <Show when={finder()}>
            {' '}
            <EmptyState icon={SearchX} title="Nothing matches">
              Try a format or a task, such as “Format JSON” or “SHA-256”.
            </EmptyState>
          </Show>
        }
      />
      <p class="flex items-center gap-1.5 border-t px-4 py-2 text-xs text-muted max-md:hidden">
        <kbd class="kbd">↑↓</kbd> Move <kbd class="kbd ml-3">Enter</kbd> Open <kbd class="kbd ml-3">Esc</kbd> Close
      </p>
    </Modal>
  );
}
