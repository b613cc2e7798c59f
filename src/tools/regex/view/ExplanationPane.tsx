import { Index, Show } from 'solid-js';
import { Pane, Scroller } from '~/ui/layout/Pane';
import type { Explanation } from '../explain';
import { tintOf } from './tints';

const DEEPEST_INDENT = 8;

export function ExplanationPane(props: {
  pattern: string;
  steps: readonly Explanation[];
  onSelect: (step: Explanation) => void;
}) {
  return (
    <Pane title="Explanation">
      <Show
        when={props.steps.length > 0}
        fallback={<p class="m-auto p-4 text-center text-muted">A valid pattern is explained here, part by part.</p>}
      >
        <Scroller class="py-1">
          <Index each={props.steps}>
            {(step) => (
              <button
                type="button"
                class="flex min-h-6 w-full cursor-pointer items-baseline gap-2 py-0.5 pr-3 text-left text-xs hover:bg-raised"
                style={{ 'padding-left': `${12 + Math.min(step().depth, DEEPEST_INDENT) * 12}px` }}
                title="Select this part of the pattern"
                onClick={() => props.onSelect(step())}
              >
                <code
                  class={`max-w-1/2 shrink-0 overflow-hidden rounded-sm px-1 text-ellipsis whitespace-pre ${step().group ? tintOf(step().group ?? 0) : 'bg-hover'}`}
                >
                  {props.pattern.slice(step().from, step().to)}
                </code>
                <span class="min-w-0 text-muted wrap-anywhere">{step().meaning}</span>
              </button>
            )}
          </Index>
        </Scroller>
      </Show>
    </Pane>
  );
}
