import { createMemo, createSignal, For } from 'solid-js';
import type { Flavor } from '~/engine/steps';
import { verbatim } from '~/ui/controls/verbatim';
import { Pane, Scroller } from '~/ui/layout/Pane';
import { CHEAT_SHEETS } from './cheat-sheet';

export function CheatSheetPane(props: { flavor: Flavor; onInsert: (syntax: string, isReplacement: boolean) => void }) {
  const [query, setQuery] = createSignal('');
  const sections = createMemo(() => {
    const words = query().toLowerCase().split(/\s+/);
    const matches = (text: string) => words.every((word) => text.toLowerCase().includes(word));
    return CHEAT_SHEETS[props.flavor]
      .map((section) => ({
        ...section,
        entries: section.entries.filter((entry) => matches(`${section.title} ${entry.join(' ')}`)),
      }))
      .filter(({ entries }) => entries.length > 0);
  });

  return (
    <Pane
      title="Cheat sheet"
      actions={
        <input
          {...verbatim}
          type="search"
          class="input min-h-7 w-40"
          aria-label="Search the cheat sheet"
          placeholder="Search"
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
      }
    >
      <Scroller class="pb-1">
        <For each={sections()} fallback={<p class="p-4 text-center text-muted">Nothing by that name.</p>}>
          {({ title, entries, isReplacement = false }) => (
            <>
              <h3 class="eyebrow px-3 pt-2 pb-0.5">{title}</h3>
              <For each={entries}>
                {([syntax, meaning]) => (
                  <button
                    type="button"
                    class="flex min-h-6 w-full cursor-pointer items-baseline gap-2 px-3 py-0.5 text-left text-xs hover:bg-raised"
                    title={`Insert ${syntax}`}
                    onClick={() => props.onInsert(syntax, isReplacement)}
                  >
                    <code class="w-24 shrink-0 truncate text-accent">{syntax}</code>
                    {meaning}
                  </button>
                )}
              </For>
            </>
          )}
        </For>
      </Scroller>
    </Pane>
  );
}
