import { Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { VirtualList } from '~/ui/lists/VirtualList';
import type { Findings, Row } from '../tasks';

/** An error's message takes up to three lines. */
const ROW_HEIGHTS = { match: 32, error: 72 };

/** Matches or errors, each of which leads to its place in the source. */
export function Rows(props: { findings: Findings; onSelect: (row: Row) => void }) {
  const isErrors = () => props.findings.kind === 'errors';
  const rowAt = (index: number) => props.findings.rows[index] ?? { text: '' };
  return (
    <>
      <VirtualList
        label={isErrors() ? 'Errors' : 'Matches'}
        count={props.findings.rows.length}
        rowHeight={isErrors() ? ROW_HEIGHTS.error : ROW_HEIGHTS.match}
      >
        {(index) => (
          <button
            type="button"
            class="flex size-full cursor-pointer items-center gap-3 border-b px-3 text-left -outline-offset-2 hover:bg-raised/60"
            title={rowAt(index).text}
            onClick={() => props.onSelect(rowAt(index))}
          >
            <span class={`min-w-12 shrink-0 text-xs tabular-nums ${isErrors() ? 'text-danger' : 'text-muted'}`}>
              {rowAt(index).line === undefined ? 'No line' : `Line ${rowAt(index).line}`}
            </span>
            <Show when={rowAt(index).text} fallback={<span class="text-faint italic">blank</span>}>
              <span class={isErrors() ? 'line-clamp-3 wrap-anywhere' : 'code truncate'}>{rowAt(index).text}</span>
            </Show>
          </button>
        )}
      </VirtualList>
      <Show when={props.findings.rows.length < props.findings.count}>
        <p class="shrink-0 border-t px-3 py-1 text-xs text-muted">
          The first {formatCount(props.findings.rows.length)} are shown. Raw, Copy and Download have them all.
        </p>
      </Show>
    </>
  );
}
