import { createMemo, For, type JSX, Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { Pane } from '~/ui/layout/Pane';
import { VirtualList } from '~/ui/lists/VirtualList';
import type { Row, Scan } from '../tasks';

interface RowActions {
  onPick: (row: Row) => void;
  /** Without it the rows have no Keep or Redact. */
  onFlip: ((row: Row) => void) | undefined;
}

const COLORS: Record<Row['state'], string> = {
  secret: 'text-danger',
  personal: 'text-warning',
  marked: 'text-ink',
  kept: 'text-muted line-through',
  random: 'text-muted',
};

function FindingRow(props: RowActions & { row: Row }) {
  const verb = () => (props.row.state === 'kept' || props.row.state === 'random' ? 'Redact' : 'Keep');
  return (
    <div class="flex size-full items-center pr-1.5 hover:bg-raised/60">
      <button
        type="button"
        class="flex h-full min-w-0 grow cursor-pointer items-center gap-3 px-3 text-left"
        onClick={() => props.onPick(props.row)}
      >
        <span class="w-12 shrink-0 text-xs whitespace-nowrap text-faint tabular-nums md:w-16">
          Line {props.row.line}
        </span>
        <span class={`w-28 shrink-0 truncate md:w-44 ${COLORS[props.row.state]}`}>{props.row.type}</span>
        <span class="code truncate">{props.row.masked}</span>
      </button>
      <Show when={props.onFlip && props.row.value !== undefined}>
        <Button
          variant="ghost"
          size="small"
          aria-label={`${verb()} ${props.row.type} on line ${props.row.line}`}
          onClick={() => props.onFlip?.(props.row)}
        >
          {verb()}
        </Button>
      </Show>
    </div>
  );
}

interface FindingsProps extends RowActions {
  scan: Scan | undefined;
  skipped: string[];
  onToggle: (type: string) => void;
  actions: JSX.Element;
}

/** A toggle for each type that was found or is skipped, above the findings in text order and then what looks random. */
export function Findings(props: FindingsProps) {
  const counts = () => new Map(props.scan?.counts);
  const types = () => [...new Set([...counts().keys(), ...props.skipped])].sort();
  const random = () => props.scan?.random ?? [];
  const shown = createMemo(() => [...(props.scan?.shown ?? []), ...random()]);
  const detail = () => {
    const total = props.scan?.total ?? 0;
    if (total === 0) return '';
    const { length } = props.scan?.shown ?? [];
    return total > length ? `First ${formatCount(length)} of ${formatCount(total)}` : total;
  };

  return (
    <Pane title="Findings" detail={detail()} actions={props.actions} class="h-64 shrink-0">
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
      <Show when={random().length > 0}>
        <p class="shrink-0 border-b px-3 py-1 text-xs text-muted">
          {random().length === 1
            ? 'One value that looks random was kept. It is'
            : 'Some values that look random were kept. They are'}{' '}
          listed last.
        </p>
      </Show>
      <Show
        when={shown().length > 0}
        fallback={
          <p class="m-auto max-w-md p-3 text-center text-muted">
            {props.scan ? 'Nothing was found. ' : 'Keys, tokens, passwords, addresses and account numbers show here. '}
            People's names and secrets with nothing to tell them by are not found, so read the copy before you share it.
          </p>
        }
      >
        <VirtualList label="Findings in order" count={shown().length} rowHeight={28}>
          {(index) => (
            <Show when={shown()[index]}>
              {(row) => <FindingRow row={row()} onPick={props.onPick} onFlip={props.onFlip} />}
            </Show>
          )}
        </VirtualList>
      </Show>
    </Pane>
  );
}
