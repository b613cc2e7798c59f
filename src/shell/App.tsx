import { useLocation } from '@solidjs/router';
import Menu from 'lucide-solid/icons/menu';
import Search from 'lucide-solid/icons/search';
import { createEffect, createSignal, ErrorBoundary, lazy, on, type ParentProps, Show } from 'solid-js';
import { isPrivateMode } from '~/storage/database';
import { writeFlag } from '~/storage/local-flags';
import { IconButton } from '~/ui/controls/Button';
import { Toaster } from '~/ui/feedback/toast';
import { createMediaQuery } from '~/ui/layout/create-media-query';
import { Modal } from '~/ui/layout/Dialog';
import { theme, themeChoice } from '~/ui/styles/theme';
import { CrashNotice } from './CrashNotice';
import { isPaletteOpen, Palette, setPaletteOpen } from './Palette';
import { areShortcutsOpen, handleShortcut, handleUndo } from './shortcuts';
import { Brand, Sidebar } from './Sidebar';
import { StatusBar } from './StatusBar';

const ShortcutSheet = lazy(() => import('./ShortcutSheet'));

function applyTheme() {
  const root = document.documentElement;
  root.dataset.theme = theme();
  const color = getComputedStyle(root).getPropertyValue('--color-chrome');
  document.querySelector('meta[name=theme-color]')?.setAttribute('content', color);
  if (!isPrivateMode()) writeFlag('theme', themeChoice() === 'system' ? undefined : themeChoice());
}

/** A file dropped beside a target would make the browser leave the app to show it. */
function refuseStrayDrop(event: DragEvent) {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

export function App(props: ParentProps) {
  let main: HTMLElement | undefined;
  const location = useLocation();
  const isWide = createMediaQuery('(width >= 64rem)');
  const [isDrawerOpen, setDrawerOpen] = createSignal(false);

  createEffect(applyTheme);
  createEffect(
    on(
      () => location.pathname,
      () => {
        main?.scrollTo(0, 0);
        // The next Tab then goes into the new page, and a screen reader hears of it.
        if (!main?.contains(document.activeElement)) main?.focus();
      },
      { defer: true },
    ),
  );
  addEventListener('keydown', handleShortcut, true);
  addEventListener('keydown', handleUndo);
  addEventListener('dragover', refuseStrayDrop);
  addEventListener('drop', refuseStrayDrop);

  return (
    <div class="flex h-dvh flex-col">
      <button type="button" class="button fixed -top-20 left-2 z-20 focus:top-2" onClick={() => main?.focus()}>
        Skip to content
      </button>
      <Show when={!isWide()}>
        <header class="flex h-12 shrink-0 items-center gap-2 px-2">
          <IconButton icon={Menu} label="Menu" class="size-9" onClick={() => setDrawerOpen(true)} />
          <Brand />
          <IconButton icon={Search} label="Search" class="ml-auto size-9" onClick={() => setPaletteOpen(true)} />
        </header>
      </Show>
      <div class="flex min-h-0 grow">
        <Show when={isWide()}>
          <Sidebar />
        </Show>
        <main
          ref={(element) => (main = element)}
          tabIndex={-1}
          class="relative min-w-0 grow overflow-y-auto border-y bg-page outline-none lg:mt-2 lg:mr-2 lg:rounded-xl lg:border"
        >
          <ErrorBoundary fallback={(error: unknown) => <CrashNotice error={error} />}>{props.children}</ErrorBoundary>
        </main>
      </div>
      <StatusBar />
      <Show when={isDrawerOpen() && !isWide()}>
        <Modal label="Menu" onClose={() => setDrawerOpen(false)} class="h-dvh max-h-none rounded-l-none bg-chrome">
          <Sidebar onNavigate={() => setDrawerOpen(false)} />
        </Modal>
      </Show>
      <Show when={isPaletteOpen()}>
        <Palette />
      </Show>
      <Show when={areShortcutsOpen()}>
        <ShortcutSheet />
      </Show>
      <Toaster />
    </div>
  );
}
