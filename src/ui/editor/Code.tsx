import { type Accessor, createEffect, createSignal, For, onCleanup, Show } from 'solid-js';
import type { Format } from '~/engine/formats';
import type { Tokenizer } from './tokenize';

export function createTokenizer(format: Accessor<Format | undefined>): Accessor<Tokenizer | undefined> {
  const [tokenizer, setTokenizer] = createSignal<Tokenizer>();
  createEffect(() => {
    const wanted = format();
    let isCurrent = true;
    onCleanup(() => (isCurrent = false));
    setTokenizer(undefined);
    if (!wanted) return;
    import('./tokenize')
      .then(({ loadTokenizer }) => loadTokenizer(wanted))
      .then((loaded) => isCurrent && setTokenizer(() => loaded))
      .catch(() => undefined);
  });
  return tokenizer;
}

export function Tokens(props: { text: string; tokenizer: Tokenizer | undefined }) {
  return (
    <Show when={props.tokenizer} fallback={props.text}>
      <For each={props.tokenizer?.(props.text)}>{([text, classes]) => <span class={classes}>{text}</span>}</For>
    </Show>
  );
}

/** A short, highlighted, read-only snippet. */
export function Code(props: { text: string; format: Format; class?: string }) {
  const tokenizer = createTokenizer(() => props.format);
  return (
    <pre class={`code whitespace-pre-wrap wrap-anywhere ${props.class ?? ''}`}>
      <Tokens text={props.text} tokenizer={tokenizer()} />
    </pre>
  );
}
