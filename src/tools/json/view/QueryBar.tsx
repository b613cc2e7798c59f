import { For } from 'solid-js';
import { verbatim } from '~/ui/controls/verbatim';
import type { OperationChoice } from '~/ui/page/create-operation-page';

export const QUERIES: Record<string, { option: string; label: string; hints: string[] } | undefined> = {
  'json-query': {
    option: 'path',
    label: 'Path',
    hints: ['$.*', '$..id', '$..[?@.price < 10]', '$..[?search(@.name, "a")]'],
  },
  jq: {
    option: 'filter',
    label: 'Filter',
    hints: ['keys', 'map(type)', '[paths | join(".")]', '[.. | numbers] | add'],
  },
};

/** A JSONPath or a jq filter, with a few that suit any document. It grows with its text. */
export function QueryBar(props: { page: OperationChoice; invalid?: string }) {
  const query = () => QUERIES[props.page.operation().id];
  const name = () => query()?.option ?? '';

  return (
    <div class="flex shrink-0 flex-col gap-1.5">
      <textarea
        {...verbatim}
        rows={1}
        class="input code field-sizing-content max-h-40 w-full resize-none py-1.5"
        aria-label={query()?.label}
        aria-invalid={props.invalid === name()}
        value={String(props.page.config()[name()] ?? props.page.operation().options[name()]?.default ?? '')}
        onInput={(event) => props.page.setOption(name(), event.currentTarget.value)}
      />
      <p class="flex flex-wrap items-center gap-1.5 text-xs text-muted">
        Try
        <For each={query()?.hints}>
          {(hint) => (
            <button
              type="button"
              class="min-h-6 cursor-pointer rounded border px-1.5 font-mono hover:bg-hover hover:text-ink"
              onClick={() => props.page.setOption(name(), hint)}
            >
              {hint}
            </button>
          )}
        </For>
      </p>
    </div>
  );
}
