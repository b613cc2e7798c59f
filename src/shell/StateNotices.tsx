import Lock from 'lucide-solid/icons/lock';
import { For, Show } from 'solid-js';
import type { Tool } from '~/ui/catalog/tool';
import { Notice } from '~/ui/feedback/notices';
import { navigate, toolHref } from '~/ui/page/navigation';
import type { Shareable } from '~/ui/page/page-context';

const SCRATCH_REASONS = {
  link: 'Opened from a shared link. Changes are not saved, and your own draft is untouched.',
  sensitive: 'This may hold a secret, so nothing here is saved.',
};

/** For a button that goes away when it is pressed, and would take the focus with it. */
function leaving(action: () => void) {
  document.querySelector('main')?.focus();
  action();
}

export function StateNotices(props: { tool: Tool; state: Shareable }) {
  return (
    <>
      <For each={props.state.problems()}>{(problem) => <Notice tone="error">{problem}</Notice>}</For>
      <Show when={props.state.scratch()}>
        {(reason) => (
          <Notice tone="info">
            <span class="mr-3">{SCRATCH_REASONS[reason()]}</span>
            <button type="button" class="link mr-3" onClick={() => leaving(() => props.state.keep())}>
              Make it my draft
            </button>
            <button type="button" class="link" onClick={() => leaving(() => navigate(toolHref(props.tool.id)))}>
              Back to my draft
            </button>
          </Notice>
        )}
      </Show>
      <Show when={props.state.isOvertaken()}>
        <Notice tone="info">
          <span class="mr-3">Another tab has changed this draft. A change here will replace that one.</span>
          <button type="button" class="link" onClick={() => leaving(() => props.state.takeOtherTabs())}>
            Open that version
          </button>
        </Notice>
      </Show>
    </>
  );
}

/** It comes and goes while the user types, so it stands under the page, where it moves nothing. */
export function SecretNotice(props: { state: Shareable }) {
  return (
    <Show when={props.state.isWithholding()}>
      <p aria-live="polite" class="sticky bottom-0 -my-1 bg-page py-1 text-xs text-muted">
        <Lock class="mr-1.5 inline size-3.5 text-warning" />
        This seems to hold a secret, so it is not saved, and links leave it out.{' '}
        <button type="button" class="link" onClick={() => leaving(() => props.state.saveAnyway())}>
          Save it anyway
        </button>
      </p>
    </Show>
  );
}
