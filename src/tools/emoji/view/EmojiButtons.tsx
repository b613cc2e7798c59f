import { Index } from 'solid-js';
import { moveFocusInGrid } from '~/ui/controls/grid-focus';
import type { Match } from '../search';

/** A short run of emoji to pick from, which is one tab stop. */
export function EmojiButtons(props: {
  label: string;
  matches: Match[];
  onPick: (match: Match) => void;
  class?: string;
}) {
  return (
    <div
      role="toolbar"
      aria-label={props.label}
      class={`flex min-w-0 ${props.class ?? ''}`}
      onKeyDown={(event) => moveFocusInGrid(event, 1)}
    >
      <Index each={props.matches}>
        {(match, index) => (
          <button
            type="button"
            tabIndex={index === 0 ? 0 : -1}
            class="emoji size-9 shrink-0 cursor-pointer rounded-md text-xl hover:bg-hover"
            aria-label={match().variant.name}
            title={match().variant.name}
            onClick={() => props.onPick(match())}
          >
            {match().variant.emoji}
          </button>
        )}
      </Index>
    </div>
  );
}
