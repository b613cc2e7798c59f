import { createEffect, createMemo, createSignal, onCleanup, onMount, Show } from 'solid-js';
import { textBlob } from '~/engine/bytes';
import type { Format } from '~/engine/formats';
import { EDITABLE_BYTES } from '~/engine/outcome';
import { verbatim } from '../verbatim';
import type { CodeMirror, Mark } from './codemirror';

export type { Mark };

export interface EditorHandle {
  /** Selects a range and scrolls to it. */
  select(from: number, to?: number, takeFocus?: boolean): void;
}

export interface EditorProps {
  label: string;
  value: string;
  /** Without it the editor is read-only. */
  onChange?: (text: string) => void;
  /** Takes the whole text, as a blob, when a paste makes it too large to edit. */
  onOverflow?: (text: Blob) => void;
  /** The grammar to highlight with. */
  format?: Format;
  placeholder?: string;
  marks?: readonly Mark[];
  errorOffset?: number;
  wrap?: boolean;
  lineNumbers?: boolean;
  handle?: (handle: EditorHandle) => void;
}

let loaded: typeof CodeMirror | undefined;

/** CodeMirror, loaded lazily. A text area serves until it arrives, and if it never does. It fills a flex column. */
export function Editor(props: EditorProps) {
  let host: HTMLDivElement | undefined;
  let plain: HTMLTextAreaElement | undefined;
  let isMounted = true;
  const [editor, setEditor] = createSignal<CodeMirror>();

  function mount(Loaded: typeof CodeMirror) {
    loaded = Loaded;
    if (!host || !isMounted) return;
    const selection = plain &&
      document.activeElement === plain && { from: plain.selectionStart, to: plain.selectionEnd };
    const created = setEditor(new Loaded(host, props.value, (text) => props.onChange?.(text)));
    if (selection) created.select(selection.from, selection.to, true);
  }

  function catchLargePaste(event: ClipboardEvent) {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!props.onOverflow || text.length <= EDITABLE_BYTES) return;
    event.preventDefault();
    event.stopPropagation();
    const around = [props.value.slice(0, plain?.selectionStart), text, props.value.slice(plain?.selectionEnd)];
    const { onOverflow } = props;
    const parts = editor()?.spliced(text) ?? around;
    // Reading the clipboard and encoding its text each take a while, so they are tasks of their own.
    setTimeout(() => onOverflow(textBlob(parts)));
  }

  onMount(() => {
    props.handle?.({ select: (from, to = from, takeFocus = true) => editor()?.select(from, to, takeFocus) });
    if (loaded) mount(loaded);
    else import('./codemirror').then((module) => mount(module.CodeMirror)).catch(() => undefined);
  });
  onCleanup(() => {
    isMounted = false;
    editor()?.destroy();
  });

  const format = createMemo(() => props.format);
  createEffect(() => void editor()?.setFormat(format()));
  createEffect(() =>
    editor()?.configure({
      label: props.label,
      placeholder: props.placeholder ?? '',
      readOnly: !props.onChange,
      wrap: props.wrap ?? true,
      lineNumbers: props.lineNumbers ?? true,
    }),
  );
  createEffect(() => {
    editor()?.setText(props.value);
    editor()?.decorate(props.marks ?? [], props.errorOffset);
  });

  return (
    <div ref={(element) => element.addEventListener('paste', catchLargePaste, true)} class="code relative min-h-0 grow">
      <div ref={(element) => (host = element)} class="absolute inset-0" />
      <Show when={!editor() && !loaded}>
        <textarea
          {...verbatim}
          ref={(element) => (plain = element)}
          class="absolute inset-0 size-full resize-none py-2 pr-3 pl-12 outline-none"
          aria-label={props.label}
          placeholder={props.placeholder}
          readOnly={!props.onChange}
          value={props.value}
          onInput={(event) => props.onChange?.(event.currentTarget.value)}
        />
      </Show>
    </div>
  );
}
