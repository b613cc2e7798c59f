import { Index, Show } from 'solid-js';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Scroller } from '~/ui/layout/Pane';
import { escapesOf } from '../escapes';
import type { Match } from '../search';
import { EmojiButtons } from './EmojiButtons';
import { isDrawable } from './font-support';

export function Details(props: { match: Match; onPick: (match: Match) => void }) {
  const entry = () => props.match.entry;
  const variant = () => props.match.variant;
  const values = () => [
    ...entry()
      .shortcodes.slice(0, 2)
      .map((code) => ['Shortcode', code] as const),
    ...Object.entries(escapesOf(variant().emoji)),
  ];

  return (
    <Scroller>
      <div class="flex items-center gap-3 p-3">
        <span class="emoji shrink-0 text-6xl" aria-hidden="true">
          {variant().emoji}
        </span>
        <div class="min-w-0">
          <h3 class="text-base font-semibold first-letter:uppercase">{variant().name}</h3>
          <p class="text-xs text-muted">{entry().keywords.join(', ')}</p>
          <p class="text-xs text-faint">
            Since Emoji {variant().version.toFixed(1)}
            {!isDrawable(variant()) && '. This system cannot draw it yet, but it can be copied.'}
          </p>
        </div>
      </div>
      <Show when={entry().gitmoji}>
        <p class="px-3 pb-3">
          <span class="eyebrow">In a commit: </span>
          {entry().gitmoji}
        </p>
      </Show>
      <Show when={entry().skins.length > 0}>
        <EmojiButtons
          label="Skin tones"
          class="flex-wrap px-2 pb-2"
          matches={[entry(), ...entry().skins].map((skin) => ({ entry: entry(), variant: skin }))}
          onPick={props.onPick}
        />
      </Show>
      <dl class="divide-y border-t">
        <Index each={values()}>
          {(row) => (
            <div class="flex items-center gap-2 py-0.5 pr-1.5 pl-3">
              <dt class="eyebrow w-18 shrink-0">{row()[0]}</dt>
              <dd class="code min-w-0 grow wrap-anywhere">{row()[1]}</dd>
              <dd>
                <CopyButton content={row()[1]} subject={row()[0]} />
              </dd>
            </div>
          )}
        </Index>
      </dl>
    </Scroller>
  );
}
