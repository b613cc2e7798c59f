import { useLocation } from '@solidjs/router';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import House from 'lucide-solid/icons/house';
import Search from 'lucide-solid/icons/search';
import SettingsIcon from 'lucide-solid/icons/settings';
import { createMemo, For, type JSX, Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { categories, type Category } from '~/ui/catalog/categories';
import type { Icon, Tool } from '~/ui/catalog/tool';
import { verbatim } from '~/ui/controls/verbatim';
import { toolHref } from '~/ui/page/navigation';
import { prefetching } from './load-view';
import { paletteShortcut, setPaletteOpen } from './Palette';
import { favoriteTools, recentTools, toolsIn } from './tool-lists';
import { createToolSearch, linkTo } from './tool-search';

const ROW = 'flex h-7.5 items-center gap-2.5 rounded-md px-2 text-muted hover:bg-raised hover:text-ink max-lg:h-9';

export function Brand() {
  return (
    <a href="#/" class="flex items-center gap-2 rounded-md text-base font-semibold tracking-tight">
      <img src="./icon.svg" alt="" class="size-6" />
      Toolroll
    </a>
  );
}

function NavLink(props: { href: string; icon: Icon; title: string; events?: JSX.HTMLAttributes<HTMLAnchorElement> }) {
  const location = useLocation();
  return (
    <a
      href={props.href}
      aria-current={`#${location.pathname}` === props.href ? 'page' : undefined}
      class={`${ROW} aria-[current]:bg-hover aria-[current]:font-medium aria-[current]:text-ink`}
      {...props.events}
    >
      <Dynamic component={props.icon} />
      <span class="truncate">{props.title}</span>
    </a>
  );
}

function ToolLinks(props: { tools: Tool[] }) {
  return (
    <For each={props.tools}>
      {(tool) => <NavLink href={toolHref(tool.id)} icon={tool.icon} title={tool.title} events={prefetching(tool)} />}
    </For>
  );
}

/** Opens by itself while it holds the current tool. */
function CategoryGroup(props: { category: Category }) {
  const location = useLocation();
  const holdsCurrent = createMemo(() => toolsIn(props.category).some(({ id }) => location.pathname === `/tool/${id}`));
  return (
    <details class="group" open={holdsCurrent()}>
      <summary class={`${ROW} cursor-pointer list-none select-none`}>
        <Dynamic component={props.category.icon} class={props.category.color} />
        <span class="grow truncate">{props.category.title}</span>
        <ChevronRight class="size-3.5 text-faint transition-transform group-open:rotate-90" />
      </summary>
      <div class="my-0.5 ml-4 border-l pl-1.5">
        <ToolLinks tools={toolsIn(props.category)} />
      </div>
    </details>
  );
}

export function Sidebar(props: { onNavigate?: () => void }) {
  const { query, setQuery, matches, openBest } = createToolSearch();
  // In a fixed order, so that a row does not move from under the pointer when it becomes the most recent.
  const recents = () => recentTools(4).sort((a, b) => (a.title < b.title ? -1 : 1));
  const quickAccess = createMemo(() => [...new Set([...favoriteTools(), ...recents()])]);

  function leave() {
    setQuery('');
    props.onNavigate?.();
  }

  return (
    <nav
      aria-label="Tools"
      class="flex h-full w-60 shrink-0 flex-col gap-2 px-2 pt-4 max-lg:w-72 max-lg:pb-2"
      onClick={({ target }) => target.closest('a') && setTimeout(leave)}
    >
      <div class="px-2 pb-1">
        <Brand />
      </div>
      <div class="relative flex items-center">
        <Search class="pointer-events-none absolute left-2.5 size-3.5 text-faint" />
        <input
          {...verbatim}
          class="input w-full border-line pr-16 pl-8"
          aria-label="Filter tools"
          placeholder="Search"
          value={query()}
          onInput={(event) => setQuery(event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && void openBest().then(() => matches()?.length && leave())}
        />
        <button
          type="button"
          class="kbd absolute right-1 h-6 cursor-pointer hover:text-ink max-lg:hidden"
          title="Open the command palette"
          onClick={() => setPaletteOpen(true)}
        >
          {paletteShortcut}
        </button>
      </div>
      <div class="min-h-0 grow overflow-y-auto">
        <For each={matches()}>
          {(found) => (
            <NavLink
              href={toolHref(found.tool.id)}
              icon={found.tool.icon}
              title={found.task ?? found.tool.title}
              events={{ ...prefetching(found.tool), ...linkTo(found) }}
            />
          )}
        </For>
        <Show when={!matches()}>
          <NavLink href="#/" icon={House} title="Home" />
          <Show when={quickAccess().length > 0}>
            <p class="eyebrow px-2 pt-4 pb-1">Quick access</p>
            <div class="*:aria-[current]:not-hover:bg-transparent">
              <ToolLinks tools={quickAccess()} />
            </div>
          </Show>
          <p class="eyebrow px-2 pt-4 pb-1">Categories</p>
          <For each={categories}>{(category) => <CategoryGroup category={category} />}</For>
        </Show>
        <Show when={matches()?.length === 0}>
          <p class="p-2 text-muted">No tool matches.</p>
        </Show>
      </div>
      <NavLink href="#/settings" icon={SettingsIcon} title="Settings" />
    </nav>
  );
}
