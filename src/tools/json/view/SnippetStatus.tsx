import NotebookText from 'lucide-solid/icons/notebook-text';
import { Show } from 'solid-js';
import { Button } from '~/ui/controls/Button';
import { Notice } from '~/ui/feedback/notices';
import type { Notebook } from './create-notebook';

/** Under the input: the snippet that it is editing, and whether that is safe on disk. */
export function SnippetStatus(props: { notebook: Notebook }) {
  const active = () => props.notebook.snippets().get(props.notebook.activeId() ?? '');
  const hasFailed = () => props.notebook.unsaved().size > 0;

  return (
    <>
      <Show when={hasFailed()}>
        <Notice tone="error" class="m-2">
          The notebook’s changes are not saved, and last only until this tab closes. Export it to keep them.{' '}
          <button type="button" class="link" onClick={() => props.notebook.retry()}>
            Try again
          </button>
        </Notice>
      </Show>
      <div aria-live="polite" class="shrink-0">
        <Show when={props.notebook.notice()}>
          <Notice tone="warning" class="m-2">
            {props.notebook.notice()}{' '}
            <button type="button" class="link" onClick={() => props.notebook.dismissNotice()}>
              Dismiss
            </button>
          </Notice>
        </Show>
      </div>
      <Show when={active()}>
        {(snippet) => (
          <div class="flex shrink-0 items-center gap-1.5 border-t py-0.5 pr-1 pl-3 text-xs text-muted">
            <NotebookText class="size-3.5" />
            <span class="truncate font-medium text-ink">{snippet().name}</span>
            <span class="shrink-0">{hasFailed() ? 'Not saved' : props.notebook.isBusy() ? 'Saving…' : 'Saved'}</span>
            <Button variant="ghost" size="small" class="ml-auto" onClick={() => props.notebook.close()}>
              Close snippet
            </Button>
          </div>
        )}
      </Show>
    </>
  );
}
