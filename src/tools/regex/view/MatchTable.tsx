import { createMemo, type JSX, Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { EmptyState } from '~/ui/feedback/notices';
import { VirtualTable } from '~/ui/lists/VirtualTable';
import type { Findings, Span } from '../tasks';
import { tintOf } from './tints';

const WIDEST_COLUMN = 32;
const MEASURED_ROWS = 100;

type Cell = string | { span: Span | null; group: number };

export function MatchTable(props: { findings: Findings; onSelect: (span: Span) => void }) {
  const columns = createMemo(() => {
    const { groupNames, rows } = props.findings;
    const titles = ['Match', ...groupNames.map((name, index) => `$${index + 1}${name ? ` ${name}` : ''}`)];
    const texts = titles.map((title, group) => {
      const lengths = rows.slice(0, MEASURED_ROWS).map((row) => row[group]?.excerpt.length ?? 0);
      return { title, width: Math.min(WIDEST_COLUMN, Math.max(title.length, ...lengths, 5) + 1) };
    });
    return [{ title: 'Range', width: String(rows.at(-1)?.[0]?.to).length * 2 + 3 }, ...texts];
  });

  const rows = createMemo(() => {
    const all = props.findings.rows;
    return async (first: number, end: number): Promise<Cell[][]> =>
      all
        .slice(first, end)
        .map((row) => [`${row[0]?.from}–${row[0]?.to}`, ...row.map((span, group) => ({ span, group }))]);
  });

  function draw(cell: Cell): JSX.Element {
    if (typeof cell === 'string') return <span class="text-muted">{cell}</span>;
    const { span, group } = cell;
    if (!span?.excerpt) return <span class="text-faint italic">{span ? 'empty' : 'unset'}</span>;
    return (
      <button
        type="button"
        class="size-full cursor-pointer truncate text-left"
        tabIndex={group === 0 ? 0 : -1}
        onClick={() => props.onSelect(span)}
      >
        <span class={`rounded-sm px-0.5 whitespace-pre ${tintOf(group)}`}>
          {span.excerpt.replace(/\r\n?|\n/g, '↵')}
        </span>
      </button>
    );
  }

  return (
    <Show
      when={props.findings.count > 0}
      fallback={
        <EmptyState title="No matches">
          Check the flags: i ignores case, and m lets ^ and $ match at each line.
        </EmptyState>
      }
    >
      <VirtualTable label="Matches" columns={columns()} count={props.findings.rows.length} rows={rows()} cell={draw} />
      <Show when={props.findings.rows.length < props.findings.count}>
        <p class="shrink-0 border-t px-3 py-1 text-xs text-muted">
          The first {formatCount(props.findings.rows.length)} are shown. List, JSON and Download have them all.
        </p>
      </Show>
    </Show>
  );
}
