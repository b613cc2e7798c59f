import ClipboardPaste from 'lucide-solid/icons/clipboard-paste';
import Heart from 'lucide-solid/icons/heart';
import Search from 'lucide-solid/icons/search';
import { For, lazy, onMount, Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { isFavorite } from '~/storage/favorites';
import { tools } from '~/tools/tool-registry';
import { categories, ToolIcon } from '~/ui/catalog/categories';
import type { Found } from '~/ui/catalog/find-tools';
import type { Icon, Tool } from '~/ui/catalog/tool';
import { verbatim } from '~/ui/controls/verbatim';
import { EmptyState } from '~/ui/feedback/notices';
import { toolHref } from '~/ui/page/navigation';
import { catchPastes } from './catch-pastes';
import { FavoriteButton } from './FavoriteButton';
import { prefetching } from './load-view';
import { setPageTitle } from './page-title';
import { openPasteAnything } from './paste-anything';
import { favoriteTools, recentTools, toolsIn } from './tool-lists';
import { createToolSearch, linkTo, loadSearch } from './tool-search';

const SavedPipelines = lazy(() => import('./SavedPipelines'));

/** The search loads by itself soon after the first paint, or with the first key. */
const SEARCH_DELAY_MS = 300;

/** An order as JSON, gzipped, in Base64, encoded for a URL. */
const EXAMPLE = 'H4sIAAAAAAACA6tWyi9KSS1SsjI0MDHSUcosSc1VslJKSS3OVshJzC1Q0lEqSMxMUbIqKSpNrQUAYKXuHy0AAAA%3D';

function ToolCard(props: { tool: Tool; found?: Found }) {
  return (
    <li class="card relative transition-colors hover:border-line-strong hover:bg-raised">
      <a
        href={toolHref(props.tool.id)}
        class="flex h-full gap-3 rounded-lg p-3"
        {...prefetching(props.tool)}
        {...(props.found && linkTo(props.found))}
      >
        <ToolIcon tool={props.tool} />
        <span class="min-w-0">
          <span class="block pr-6 font-medium">{props.found?.task ?? props.tool.title}</span>
          <span class="mt-0.5 line-clamp-2 text-xs text-muted">
            <Show when={props.found?.task}>
              <span class="text-ink">{props.tool.title}</span> ·{' '}
            </Show>
            {props.tool.purpose}
          </span>
        </span>
      </a>
      <FavoriteButton tool={props.tool} class="absolute top-1.5 right-1.5" />
    </li>
  );
}

function Section(props: { title: string; icon: Icon; color?: string; tools: Tool[]; found?: Found[] }) {
  return (
    <Show when={props.tools.length > 0}>
      <section aria-label={props.title}>
        <h2 class="mb-2.5 flex items-center gap-2 font-semibold">
          <Dynamic component={props.icon} class={props.color} />
          {props.title}
          <span class="font-normal text-faint">{props.tools.length}</span>
        </h2>
        <ul class="grid grid-cols-[repeat(auto-fill,minmax(16rem,1fr))] gap-2.5">
          <For each={props.tools}>
            {(tool) => <ToolCard tool={tool} found={props.found?.find((found) => found.tool === tool)} />}
          </For>
        </ul>
      </section>
    </Show>
  );
}

function Recents() {
  return (
    <Show when={recentTools(1).length > 0}>
      <nav aria-label="Recent" class="mt-3 flex flex-wrap items-center gap-1.5">
        <span class="eyebrow mr-1">Recent</span>
        <For each={recentTools(6)}>
          {(tool) => (
            <a href={toolHref(tool.id)} class="button" data-size="small" {...prefetching(tool)}>
              <tool.icon class="size-3.5 text-muted" />
              {tool.title}
            </a>
          )}
        </For>
      </nav>
    </Show>
  );
}

function PasteInvitation() {
  return (
    <div class="mt-2.5 flex flex-wrap items-center gap-x-2.5 gap-y-2 rounded-lg border border-dashed border-line-strong px-3.5 py-2.5">
      <ClipboardPaste class="text-accent" />
      <p class="grow basis-56 text-muted">
        <span class="font-medium text-ink">Paste or drop anything.</span> Toolroll says what it is and peels its layers.
      </p>
      <button type="button" class="button" data-size="small" onClick={() => openPasteAnything(EXAMPLE)}>
        Try an example
      </button>
      <label class="button relative has-focus-visible:outline-2 has-focus-visible:outline-accent" data-size="small">
        Choose files
        <input
          type="file"
          multiple
          class="sr-only"
          onChange={({ currentTarget }) => {
            openPasteAnything([...(currentTarget.files ?? [])]);
            currentTarget.value = '';
          }}
        />
      </label>
    </div>
  );
}

export function Home() {
  setPageTitle();
  catchPastes(openPasteAnything);
  const { query, setQuery, matches, openBest } = createToolSearch();
  onMount(() => requestAnimationFrame(() => setTimeout(() => void loadSearch(), SEARCH_DELAY_MS)));

  return (
    <div class="mx-auto flex max-w-6xl flex-col gap-7 px-4 py-6 md:px-8 md:py-10">
      <header>
        <h1 class="text-2xl font-semibold tracking-tight">Developer tools that stay on your device</h1>
        <p class="mt-1.5 text-base text-muted">
          {tools.length} tools that work offline, keep every digit and never freeze. Nothing you paste is sent anywhere.
        </p>
        <div class="relative mt-5 flex items-center">
          <Search class="pointer-events-none absolute left-3.5 text-muted" />
          <input
            {...verbatim}
            type="search"
            class="input h-11 w-full rounded-lg pl-10 text-base"
            aria-label="Search tools"
            placeholder="Search tools, or paste anything"
            value={query()}
            onInput={(event) => setQuery(event.currentTarget.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              event.preventDefault();
              void openBest(() => openPasteAnything(query()));
            }}
          />
        </div>
        <PasteInvitation />
        <Recents />
      </header>
      <Section title="Results" icon={Search} tools={matches()?.map(({ tool }) => tool) ?? []} found={matches()} />
      <Show when={!matches()}>
        <Section title="Favorites" icon={Heart} color="text-pink" tools={favoriteTools()} />
        <SavedPipelines />
        <For each={categories}>
          {(category) => <Section {...category} tools={toolsIn(category).filter(({ id }) => !isFavorite(id))} />}
        </For>
      </Show>
      <Show when={matches()?.length === 0}>
        <EmptyState icon={Search} title="No tool matches">
          Try a format or a task, such as “json”, “decode” or “checksum”.
          <button type="button" class="link" onClick={() => openPasteAnything(query())}>
            Use this text as input
          </button>
        </EmptyState>
      </Show>
    </div>
  );
}
