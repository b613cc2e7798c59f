import { For, Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { Pane } from '~/ui/layout/Pane';
import { VirtualList } from '~/ui/lists/VirtualList';
import type { Entry } from '../report';
import type { Scan } from '../tasks';

interface FindingsProps {
  scan: Scan | undefined;
  skipped: string[];
  onToggle: (type: string) => void;
  onPick: (entry: Entry) => void;
}

/** A toggle for each type that was found or is skipped, above the findings in text order. */
export function Findings(props: FindingsProps) {
  const counts = () => new Map(props.scan?.counts);
  const types = () => [...new Set([...counts().keys(), ...props.skipped])].sort();
  const shown = () => props.scan?.shown ?? [];
  const detail = () => {
    const total = props.scan?.total ?? 0;
    if (total === 0) return '';
    return total > shown().length ? `First ${formatCount(shown().length)} of ${formatCount(total)}` : total;
  };

  return (
    <Pane title="Findings" detail={detail()} class="h-64 shrink-0">
      <Show when={types().length > 0}>
        <div role="group" aria-label="Types to redact" class="flex shrink-0 gap-1 overflow-x-auto border-b p-1.5">
          <For each={types()}>
            {(type) => (
              <Button
                variant="ghost"
                size="small"
                title={props.skipped.includes(type) ? 'Left as it is. Click to redact.' : 'Click to leave as it is.'}
                aria-pressed={!props.skipped.includes(type)}
                onClick={() => props.onToggle(type)}
              >
                <span classList={{ 'line-through': props.skipped.includes(type) }}>{type}</span> {counts().get(type)}
              </Button>
            )}
          </For>
        </div>
      </Show>
      <Show
        when={shown().length > 0}
        fallback={
          <p class="m-auto max-w-md p-3 text-center text-muted">
            {props.scan ? 'Nothing was found. ' : 'Keys, tokens, passwords, addresses and account numbers show here. '}
            Names and secrets with no known form are not found, so read the copy before you share it.
          </p>
        }
      >
        <VirtualList label="Findings in order" count={shown().length} rowHeight={28}>
          {(index) => (
            <Show when={shown()[index]}>
              {(entry) => (
                <button
                  type="button"
                  class="flex size-full cursor-pointer items-center gap-3 px-3 text-left hover:bg-raised/60"
                  onClick={() => props.onPick(entry())}
                >
                  <span class="w-16 shrink-0 text-xs text-faint tabular-nums">Line {entry().line}</span>
                  <span class={`w-32 shrink-0 truncate md:w-44 ${entry().isSecret ? 'text-danger' : 'text-warning'}`}>
                    {entry().type}
                  </span>
                  <span class="code truncate">{entry().masked}</span>
                </button>
              )}
            </Show>
          )}
        </VirtualList>
      </Show>
    </Pane>
  );
}
