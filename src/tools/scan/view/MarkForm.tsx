import { createSignal, onCleanup } from 'solid-js';
import { Button } from '~/ui/controls/Button';

/** Takes more text to redact. What is selected in the input or in the copy is filled in. */
export function MarkForm(props: { onMark: (text: string) => void }) {
  const [text, setText] = createSignal('');

  function takeSelection() {
    const selection = getSelection();
    const selected = String(selection).trim();
    if (selected && selection?.anchorNode?.parentElement?.closest('[data-pane]')) setText(selected);
  }
  document.addEventListener('selectionchange', takeSelection);
  onCleanup(() => document.removeEventListener('selectionchange', takeSelection));

  function submit(event: SubmitEvent) {
    event.preventDefault();
    props.onMark(text());
    setText('');
  }

  return (
    <form class="flex min-w-0 items-center gap-1" onSubmit={submit}>
      <input
        class="input h-6 w-36 min-w-0 md:w-56"
        aria-label="More text to redact"
        placeholder="Select or type more text"
        autocomplete="off"
        spellcheck={false}
        value={text()}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <Button type="submit" size="small" disabled={text().trim() === ''}>
        Also redact
      </Button>
    </form>
  );
}
