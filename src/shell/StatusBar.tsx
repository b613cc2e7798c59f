import { createSignal, lazy, Show, Suspense } from 'solid-js';
import { hasUnsavedRecords, isPrivateMode, storageProblem } from '~/storage/database';
import { memoryOnlyTools } from '~/storage/memory-only';
import { Button } from '~/ui/controls/Button';
import { InstallButton } from './InstallButton';
import { applyUpdate, cacheEverything, cachingProgress, downloadFailure, hasUpdate, offlineState } from './offline';

const UpdateDialog = lazy(() => import('./UpdateDialog'));

const DOTS = { ready: 'bg-success', caching: 'bg-accent', failed: 'bg-warning', unsupported: 'bg-faint' };

function describeOffline(): string {
  return {
    ready: 'Ready offline',
    caching:
      cachingProgress() > 0
        ? `Saving for offline use… ${Math.round(cachingProgress() * 100)}%`
        : 'Checking the offline copy…',
    failed: 'Offline copy incomplete',
    unsupported: isSecureContext ? 'No offline copy in this browser' : 'No offline copy: that needs HTTPS',
  }[offlineState()];
}

function describeFailure({
  isUpdate,
  files: [first, ...others],
}: NonNullable<ReturnType<typeof downloadFailure>>): string {
  const more = others.length > 0 ? ` and ${others.length} more` : '';
  return `${isUpdate ? 'An update failed. ' : ''}Could not get ${first?.file} (${first?.reason})${more}.`;
}

export function StatusBar() {
  const [isAsking, setAsking] = createSignal(false);
  const update = () => (memoryOnlyTools.size > 0 || hasUnsavedRecords() ? setAsking(true) : applyUpdate());

  return (
    <footer class="flex min-h-8 shrink-0 flex-wrap items-center gap-x-3 pr-2 pb-[env(safe-area-inset-bottom)] pl-4 text-xs text-muted">
      <p role="status" aria-busy={offlineState() === 'caching'} class="flex items-center gap-2 py-1">
        <span class={`mx-1 size-2 rounded-full ${DOTS[offlineState()]}`} />
        {describeOffline()}
      </p>
      <Show when={downloadFailure()}>
        {(failure) => (
          <p aria-live="polite" class="py-1 wrap-anywhere text-warning">
            {describeFailure(failure())}
          </p>
        )}
      </Show>
      <Show when={offlineState() === 'failed' || downloadFailure()}>
        <button type="button" class="link" onClick={() => void cacheEverything()}>
          Try again
        </button>
      </Show>
      <Show when={isPrivateMode()}>
        <a href="#/settings" class="badge text-accent">
          Private mode
        </a>
      </Show>
      <Show when={storageProblem()}>
        <p role="alert" class="py-1 text-warning">
          <strong class="font-semibold">Not saved.</strong> {storageProblem()}
        </p>
      </Show>
      <div class="ml-auto flex items-center gap-2" aria-live="polite">
        <Show when={hasUpdate()}>
          A new version is ready
          <Button variant="primary" size="small" class="h-6" onClick={update}>
            Update
          </Button>
        </Show>
        <InstallButton />
      </div>
      <Suspense>
        <Show when={isAsking()}>
          <UpdateDialog onClose={() => setAsking(false)} />
        </Show>
      </Suspense>
    </footer>
  );
}
