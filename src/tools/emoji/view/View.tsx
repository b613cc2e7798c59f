import { createMemo, createSignal, onMount, Show } from 'solid-js';
import { choice } from '~/engine/options';
import { formatCount } from '~/engine/wording';
import { isStringList, setting } from '~/storage/settings';
import { Button } from '~/ui/controls/Button';
import { ChoiceRow } from '~/ui/controls/ChoiceRow';
import { Labelled, Select, TextField } from '~/ui/controls/fields';
import { EmptyState } from '~/ui/feedback/notices';
import { copy } from '~/ui/files/clipboard';
import { createInstantJob } from '~/ui/jobs/create-instant-job';
import { Controls } from '~/ui/layout/Controls';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { Pane } from '~/ui/layout/Pane';
import { createPageState } from '~/ui/page/create-page-state';
import { optionField, textField } from '~/ui/page/fields';
import { InputFrame } from '~/ui/panes/InputFrame';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { findEmoji } from '../catalog';
import { escapesOf } from '../escapes';
import { category, tone } from '../options';
import { type Match, searchEmoji } from '../search';
import { Details } from './Details';
import { EmojiButtons } from './EmojiButtons';
import { EmojiGrid } from './EmojiGrid';
import './emoji.css';

const MOST_RECENTS = 24;
const HANDS = ['✋', '✋🏻', '✋🏼', '✋🏽', '✋🏾', '✋🏿'];
const toneChoices = tone.choices.map(({ value, label }, index) => ({ value, label: `${HANDS[index]} ${label}` }));
const copyAs = choice({
  label: 'Copy as',
  choices: [
    ['emoji', 'Emoji'],
    ['shortcode', 'Shortcode'],
    ['html', 'HTML'],
  ],
});
const [recents, setRecents] = setting<string[]>('emoji-recents', [], isStringList);

export default function EmojiView() {
  let results: HTMLDivElement | undefined;
  const { values, set } = createPageState({
    input: textField(),
    category: optionField(category),
    tone: optionField(tone),
    copy: optionField(copyAs),
  });
  const job = createInstantJob(
    () => ({ query: values.input, category: values.category, tone: values.tone }),
    (request) => ({
      matches: searchEmoji(request.query, request.category, request.tone),
      isGrouped: request.category === 'all' && request.query.trim() === '',
      isCaptioned: request.category === 'gitmoji',
    }),
  );

  // A choice belongs to the search that it was made in, so a new search starts from its best match.
  const search = createMemo(() => `${values.category} ${values.input}`);
  const [chosen, setChosen] = createSignal<{ search: string; index: number; other?: Match }>();
  const choiceNow = () => (chosen()?.search === search() ? chosen() : undefined);
  const active = createMemo(() => choiceNow()?.index ?? 0);
  const shown = () => choiceNow()?.other ?? job.result()?.matches[active()];

  function spell({ entry, variant }: Match): string {
    if (values.copy === 'html') return escapesOf(variant.emoji).HTML;
    return (values.copy === 'shortcode' && entry.shortcodes[0]) || variant.emoji;
  }

  function pick(match: Match) {
    const { emoji } = match.variant;
    void copy(spell(match), `Copied ${spell(match)}`);
    setRecents([emoji, ...recents().filter((other) => other !== emoji)].slice(0, MOST_RECENTS));
  }

  function pickOther(other: Match) {
    setChosen({ search: search(), index: active(), other });
    pick(other);
  }

  function onSearchKey(event: KeyboardEvent) {
    const match = shown();
    if (event.isComposing || !match) return;
    if (event.key === 'Enter') pick(match);
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    results?.querySelector<HTMLElement>('[role=listbox]')?.focus();
  }

  return (
    <>
      <Controls>
        <ChoiceRow
          label="Category"
          choices={category.choices}
          value={values.category}
          onChange={(value) => set({ category: value })}
        />
      </Controls>
      <FlowSplit
        initial={37}
        first={
          <div class="flex min-h-0 flex-col gap-3 max-md:contents">
            <InputFrame title="Search" class="shrink-0" onSample={() => set({ input: 'hand', category: 'all' })}>
              <div class="flex flex-wrap justify-between gap-2 p-3">
                <TextField
                  class="w-full"
                  label="Search"
                  placeholder="Name, keyword or :shortcode:"
                  value={values.input}
                  onChange={(input) => set({ input })}
                  onKeyDown={onSearchKey}
                  ref={(element) => onMount(() => matchMedia('(pointer: fine)').matches && element.focus())}
                />
                <Select
                  label="Skin tone"
                  choices={toneChoices}
                  value={values.tone}
                  onChange={(value) => set({ tone: value })}
                />
                <Labelled label="Copy as">
                  <Select
                    label="Copy as"
                    choices={copyAs.choices}
                    value={values.copy}
                    onChange={(value) => set({ copy: value })}
                  />
                </Labelled>
              </div>
            </InputFrame>
            <Pane title="Details" class="grow max-md:order-1">
              <Show when={shown()} fallback={<EmptyState title="No emoji chosen" />}>
                {(match) => <Details match={match()} onPick={pickOther} />}
              </Show>
            </Pane>
          </div>
        }
        second={
          <ResultPane
            title="Emoji"
            class="max-md:h-112"
            job={job}
            detail={formatCount(job.result()?.matches.length ?? 0)}
            outcome={() => {
              const match = shown();
              return match && textOutcome(spell(match));
            }}
          >
            {(result) => (
              <div ref={(element) => (results = element)} class="flex min-h-0 grow flex-col">
                <div class="flex h-11 shrink-0 items-center gap-2 border-b px-3">
                  <span class="eyebrow">Recent</span>
                  <Show
                    when={recents().length > 0}
                    fallback={
                      <span class="truncate text-xs text-faint">Click an emoji, or press Enter, to copy it.</span>
                    }
                  >
                    <EmojiButtons
                      label="Recent"
                      class="overflow-hidden"
                      matches={recents().flatMap((emoji) => findEmoji(emoji) ?? [])}
                      onPick={pickOther}
                    />
                  </Show>
                </div>
                <Show
                  when={result().matches.length > 0}
                  fallback={
                    <EmptyState title="No emoji match">
                      <Show when={values.category !== 'all'} fallback="Try a shorter word, in English.">
                        <Button onClick={() => set({ category: 'all' })}>Search all categories</Button>
                      </Show>
                    </EmptyState>
                  }
                >
                  <EmojiGrid
                    {...result()}
                    active={active()}
                    onActivate={(index) => setChosen({ search: search(), index })}
                    onPick={pick}
                  />
                </Show>
              </div>
            )}
          </ResultPane>
        }
      />
    </>
  );
}
