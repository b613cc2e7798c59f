import ListCollapse from 'lucide-solid/icons/list-collapse';
import Redo2 from 'lucide-solid/icons/redo-2';
import RefreshCw from 'lucide-solid/icons/refresh-cw';
import Undo2 from 'lucide-solid/icons/undo-2';
import { createSignal, onCleanup, Show } from 'solid-js';
import { plural } from '~/engine/wording';
import { findOperation } from '~/tools/operation-registry';
import { Button, IconButton } from '~/ui/controls/Button';
import { Pane, Scroller } from '~/ui/layout/Pane';
import type { Builder } from './create-builder';
import type { Run } from './create-run';
import { Library } from './Library';
import { StepList } from './StepList';

/** These have an undo of their own. */
const OWN_UNDO = 'dialog, textarea, [contenteditable], input:not([type=checkbox], [type=radio])';

export function StepsPane(props: { builder: Builder; run: Run }) {
  const history = () => props.builder.history;
  const [isCompact, setCompact] = createSignal(false);
  const count = () => props.builder.steps().length;
  const isRandom = () => props.builder.steps().some(({ id, disabled }) => !disabled && findOperation(id)?.random);

  function onKeyDown(event: KeyboardEvent) {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
    if (event.target instanceof Element && event.target.closest(OWN_UNDO)) return;
    if (!event.shiftKey && !history().canUndo()) return;
    event.preventDefault();
    if (event.shiftKey) history().redo();
    else history().undo();
  }
  // On the document, which hears a key before the shell does on the window.
  document.addEventListener('keydown', onKeyDown);
  onCleanup(() => document.removeEventListener('keydown', onKeyDown));

  return (
    <Pane
      title="Steps"
      detail={
        <span class="truncate">
          {count() > 0 && plural(count(), 'step')}
          {count() > 0 && props.builder.values.files.length > 1 && ', shown on the first file'}
        </span>
      }
      actions={
        <>
          <Show when={isRandom()}>
            <Button variant="ghost" size="small" icon={RefreshCw} onClick={() => props.run.output.rerun()}>
              Run again
            </Button>
          </Show>
          <IconButton
            icon={ListCollapse}
            label="Titles only"
            aria-pressed={isCompact()}
            onClick={() => setCompact(!isCompact())}
          />
          <IconButton icon={Undo2} label="Undo edit" disabled={!history().canUndo()} onClick={() => history().undo()} />
          <IconButton icon={Redo2} label="Redo edit" disabled={!history().canRedo()} onClick={() => history().redo()} />
        </>
      }
    >
      <Scroller class="bg-page/50 px-3 pb-3">
        <Show when={count() === 0}>
          <p class="pt-4 text-center text-muted">Each step takes what the one before it gives.</p>
        </Show>
        <StepList builder={props.builder} run={props.run} isCompact={isCompact()} />
        <Show when={count() === 0}>
          <Library
            builder={props.builder}
            onOpen={() => document.querySelector<HTMLElement>('[data-grip]')?.focus({ preventScroll: true })}
          />
        </Show>
      </Scroller>
    </Pane>
  );
}
