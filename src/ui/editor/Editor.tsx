import type { Extension } from '@codemirror/state';
import { createEffect, createMemo, createSignal, onCleanup, onMount, Show } from 'solid-js';
import type { Format } from '~/engine/formats';
import { verbatim } from '../controls/verbatim';
import type { CodeMirror, Mark } from './codemirror';
import { catchLargePastes } from './paste';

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
  /** What one page adds, such as completion. */
  extension?: Extension;
  handle?: (handle: EditorHandle) => void;
}

let loaded: typeof CodeMirror | undefined;

/** Does the slow part of showing a long text ahead, without stalling the page. */
export async function prepareEditor(text: string, signal: AbortSignal): Promise<void> {
  await loaded?.prepare(text, signal);
}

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

  function catchPastes(element: HTMLElement) {
    if (!props.onOverflow) return;
    catchLargePastes(element, {
      text: () => props.value,
      around() {
        const { from, to } = editor()?.selection ?? { from: plain?.selectionStart, to: plain?.selectionEnd };
        return [props.value.slice(0, from), props.value.slice(to)];
      },
      replace(text) {
        if (!isMounted) return;
        if (editor()) editor()?.pasteOverAll(text);
        else props.onChange?.(text);
      },
      overflow: (text) => isMounted && props.onOverflow?.(text),
    });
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
  createEffect(() => props.extension && editor()?.extend(props.extension));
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
    <div ref={catchPastes} class="code relative min-h-0 grow">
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
