import ArrowDown from 'lucide-solid/icons/arrow-down';
import ArrowUp from 'lucide-solid/icons/arrow-up';
import { createEffect, createMemo, createSignal, Show } from 'solid-js';
import { formatCount, plural } from '~/engine/wording';
import { IconButton } from '~/ui/controls/Button';
import { Select } from '~/ui/controls/fields';
import { SearchField } from '~/ui/controls/SearchField';
import { EmptyState, ErrorNotice } from '~/ui/feedback/notices';
import { createJob } from '~/ui/jobs/create-job';
import { VirtualTable } from '~/ui/lists/VirtualTable';
import type { TableCell, TableLayout, TableRequest, TableSource } from '../explorer/table';
import { type ExplorerTasks, KIND_CLASSES, skippingStale } from './create-session';

function drawCell(cell: TableCell) {
  return cell && <span class={cell.kind === 'string' ? '' : KIND_CLASSES[cell.kind]}>{cell.text}</span>;
}

export function TableView(props: { tasks: ExplorerTasks; sources: TableSource[] }) {
  const [path, setPath] = createSignal('');
  const [filter, setFilter] = createSignal('');
  const [sortBy, setSortBy] = createSignal<string>();
  const [isDescending, setDescending] = createSignal(false);
  const [layout, setLayout] = createSignal<TableLayout>({ columns: [], count: 0, hidden: 0 });
  const source = createMemo(() => props.sources.find((candidate) => candidate.path === path()) ?? props.sources[0]);

  const job = createJob(
    () => {
      const node = source()?.node;
      return node === undefined
        ? undefined
        : { node, filter: filter(), sortBy: sortBy(), isDescending: isDescending() };
    },
    skippingStale((request: TableRequest) => props.tasks.arrangeTable(request)),
  );
  createEffect(() => setLayout((last) => job.result() ?? last));

  const columns = createMemo(() => layout().columns);
  const orders = createMemo(() => [
    { value: '-1', label: 'Unsorted' },
    ...columns().map(({ title }, index) => ({ value: String(index), label: `Sort by ${title}` })),
  ]);

  return (
    <Show
      when={source()}
      fallback={<EmptyState title="No records here">A table needs an array of objects, at any depth.</EmptyState>}
    >
      {(chosen) => (
        <>
          <div class="flex shrink-0 flex-wrap items-center gap-1.5 border-b p-1.5">
            <Show when={props.sources.length > 1}>
              <Select
                label="Array"
                class="w-40"
                choices={props.sources.map((one) => ({
                  value: one.path,
                  label: `${one.path} (${formatCount(one.count)})`,
                }))}
                value={chosen().path}
                onChange={setPath}
              />
            </Show>
            <SearchField label="Filter rows" value={filter()} onChange={setFilter} />
            <Select
              label="Order"
              class="w-36"
              choices={orders()}
              value={String(columns().findIndex(({ key }) => key === sortBy()))}
              onChange={(index) => setSortBy(columns()[Number(index)]?.key)}
            />
            <IconButton
              icon={isDescending() ? ArrowDown : ArrowUp}
              label="Descending"
              aria-pressed={isDescending()}
              disabled={sortBy() === undefined}
              onClick={() => setDescending(!isDescending())}
            />
          </div>
          <Show when={job.failure()}>{(failure) => <ErrorNotice failure={failure()} class="m-2" />}</Show>
          <VirtualTable
            label="Records"
            columns={columns()}
            count={layout().count}
            rows={(first, end) => props.tasks.tableCells({ first, end })}
            cell={drawCell}
          />
          <p class="flex shrink-0 gap-3 border-t px-3 py-1 text-xs text-muted">
            <span class="min-w-0 grow truncate font-mono">{chosen().path}</span>
            <Show when={layout().hidden > 0}>
              <span class="text-warning">{plural(layout().hidden, 'more key')} not shown</span>
            </Show>
            <span aria-live="polite">
              {job.isSlow() ? 'Working…' : `${formatCount(layout().count)} of ${plural(chosen().count, 'row')}`}
            </span>
          </p>
        </>
      )}
    </Show>
  );
}
