import { createEffect, createMemo, createSignal, For, on, onMount, Show } from 'solid-js';
import type { Format } from '~/engine/formats';
import { verbatim } from '~/ui/controls/verbatim';
import { createTokenizer } from '~/ui/editor/Code';
import type { Lesson } from './lesson';
import './typing.css';

interface TypingAreaProps {
  lesson: Lesson;
  format: Format;
  typed: string[];
  onText: (text: string) => void;
  onKeyDown: (event: KeyboardEvent) => void;
  onFocusChange: (hasFocus: boolean) => void;
  /** Is given the way to focus it. */
  handle: (focus: () => void) => void;
}

/** The lesson, marked as it is typed. An unseen text area at the caret takes the input, so input methods open there. */
export function TypingArea(props: TypingAreaProps) {
  let field: HTMLTextAreaElement | undefined;
  let code: HTMLDivElement | undefined;
  const [composing, setComposing] = createSignal('');
  const [caret, setCaret] = createSignal<{ left: string; top: string }>();
  const typed = createMemo(() => props.typed);

  const columns = () =>
    Math.max(
      ...props.lesson.lines.map(({ indent, start, end }) => indent.replaceAll('\t', '    ').length + end - start),
    );

  const format = createMemo(() => props.format);
  const tokenizer = createTokenizer(format);
  const classes = createMemo(
    () => tokenizer()?.(props.lesson.keys.join('')).flatMap(([text, names]) => Array.from(text, () => names)) ?? [],
  );

  function stateOf(index: number) {
    if (index >= typed().length) return index === typed().length ? 'next' : 'ahead';
    return typed()[index] === props.lesson.keys[index] ? 'right' : 'wrong';
  }

  /** The field holds exactly what counts as typed, with the caret at its end. */
  function settle() {
    if (!field || composing()) return;
    const text = typed().join('');
    if (field.value !== text) field.value = text;
    field.setSelectionRange(text.length, text.length);
  }

  function commit() {
    setComposing('');
    props.onText(field?.value ?? '');
    settle();
  }

  function followCaret() {
    const next = code?.querySelector<HTMLElement>('[data-key=next]');
    if (!next) return;
    setCaret({ left: `${next.offsetLeft}px`, top: `${next.offsetTop}px` });
    if (document.activeElement === field) next.scrollIntoView({ block: 'nearest' });
  }
  createEffect(
    on(typed, () => {
      settle();
      followCaret();
    }),
  );

  const focus = () => field?.focus({ preventScroll: true });
  onMount(() => props.handle(focus));

  return (
    <div class="@container flex min-h-0 grow cursor-text overflow-y-auto p-4" onClick={focus}>
      <div
        ref={(element) => (code = element)}
        class="typing-code relative m-auto min-w-0"
        style={{ '--columns': columns() }}
      >
        <div id="typing-lesson" class="select-none">
          <For each={props.lesson.lines}>
            {({ indent, start, end }) => (
              <div class="min-h-4">
                {indent}
                <For each={props.lesson.keys.slice(start, end)}>
                  {(key, offset) => (
                    <span
                      class={`scroll-my-12 ${key === '\n' ? 'line-end' : (classes()[start + offset()] ?? '')}`}
                      data-key={stateOf(start + offset())}
                    >
                      {key === '\n' ? '↵' : key}
                    </span>
                  )}
                </For>
              </div>
            )}
          </For>
        </div>
        <Show when={composing()}>
          <span class="absolute bg-hover leading-snug whitespace-pre underline" style={caret()}>
            {composing()}
          </span>
        </Show>
        <textarea
          {...verbatim}
          ref={(element) => (field = element)}
          aria-label="Type the code"
          aria-describedby="typing-lesson"
          class="absolute h-6 w-px resize-none overflow-hidden whitespace-pre opacity-0"
          style={{ ...caret(), 'font-size': '16px' }}
          onBeforeInput={(event) => /^(history|insertFrom(Paste|Drop))/.test(event.inputType) && event.preventDefault()}
          onCompositionUpdate={(event) => setComposing(event.data)}
          onCompositionEnd={commit}
          onInput={(event) => event.isComposing || commit()}
          onKeyDown={(event) => {
            if (event.isComposing) return;
            settle();
            props.onKeyDown(event);
          }}
          onFocus={() => props.onFocusChange(true)}
          onBlur={() => props.onFocusChange(false)}
        />
      </div>
    </div>
  );
}
