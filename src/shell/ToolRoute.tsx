import { useParams } from '@solidjs/router';
import Share2 from 'lucide-solid/icons/share-2';
import {
  type Component,
  createMemo,
  createSignal,
  ErrorBoundary,
  lazy,
  onCleanup,
  Show,
  Suspense,
  untrack,
} from 'solid-js';
import { recordVisit } from '~/storage/favorites';
import { findTool } from '~/tools/tool-registry';
import { ToolIcon } from '~/ui/catalog/categories';
import type { Tool } from '~/ui/catalog/tool';
import { Button } from '~/ui/controls/Button';
import { withdrawToastAction } from '~/ui/feedback/toast';
import { createMediaQuery } from '~/ui/layout/create-media-query';
import { PageContext, type Shareable } from '~/ui/page/page-context';
import { CrashNotice } from './CrashNotice';
import { FavoriteButton } from './FavoriteButton';
import { loadView } from './load-view';
import { NotFound } from './NotFound';
import { setPageTitle } from './page-title';
import { SecretNotice, StateNotices } from './StateNotices';

const ShareDialog = lazy(() => import('./ShareDialog'));
const ResultShortcut = lazy(() => import('./ResultShortcut'));
const isStacked = createMediaQuery('(width < 64rem)');

function ToolPage(props: { tool: Tool }) {
  const tool = untrack(() => props.tool);
  const [state, setState] = createSignal<Shareable>();
  const [isSharing, setSharing] = createSignal(false);
  // Not a resource: that would suspend the navigation, and the header should show at once.
  const [view, setView] = createSignal<Component>();
  loadView(tool).then(
    (View) => setView(() => View),
    (error: unknown) => setView(() => () => <CrashNotice error={error} />),
  );
  setPageTitle(tool.title);
  recordVisit(tool.id);
  onCleanup(withdrawToastAction);

  return (
    <div data-tool={tool.id} class="flex min-h-full flex-col gap-3 p-3 md:p-4">
      <header class="flex items-center gap-3">
        <ToolIcon tool={tool} />
        <div class="min-w-0 grow">
          <h1 class="text-[15px] font-semibold tracking-tight">{tool.title}</h1>
          <p class="text-xs text-muted max-md:hidden">{tool.purpose}</p>
        </div>
        <FavoriteButton tool={tool} />
        <Button icon={Share2} disabled={!state()} onClick={() => setSharing(true)}>
          <span class="max-sm:sr-only">Share</span>
        </Button>
      </header>
      <Show when={state()}>{(current) => <StateNotices tool={tool} state={current()} />}</Show>
      <PageContext.Provider value={{ tool, state, register: setState }}>
        <ErrorBoundary fallback={(error: unknown) => <CrashNotice error={error} />}>
          <Show when={view()} keyed>
            {(View) => <View />}
          </Show>
          <Suspense>
            <Show when={isSharing() && state()}>
              {(current) => <ShareDialog tool={tool} state={current()} onClose={() => setSharing(false)} />}
            </Show>
          </Suspense>
          <Suspense>
            <Show when={isStacked() && view()}>
              <ResultShortcut />
            </Show>
          </Suspense>
        </ErrorBoundary>
      </PageContext.Provider>
      <Show when={state()}>{(current) => <SecretNotice state={current()} />}</Show>
    </div>
  );
}

/** A page reads the address once, so a new address for the same tool opens it afresh. */
export function ToolRoute() {
  const params = useParams();
  const [reopenings, setReopenings] = createSignal(0);
  const pathOf = (url: string) => new URL(url).hash.split('?')[0];
  const onHashChange = ({ oldURL, newURL }: HashChangeEvent) => {
    if (pathOf(oldURL) === pathOf(newURL)) setReopenings(reopenings() + 1);
  };
  addEventListener('hashchange', onHashChange);
  onCleanup(() => removeEventListener('hashchange', onHashChange));

  const visit = createMemo(() => {
    const tool = findTool(params.id);
    return tool && { tool, count: reopenings() };
  });
  return (
    <Show when={visit()} keyed fallback={<NotFound />}>
      {({ tool }) => <ToolPage tool={tool} />}
    </Show>
  );
}
