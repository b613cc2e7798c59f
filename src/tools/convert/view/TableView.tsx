import ChevronDown from 'lucide-solid/icons/chevron-down';
import ChevronUp from 'lucide-solid/icons/chevron-up';
import { createEffect, createSignal, on, Show } from 'solid-js';
import { formatCount, plural } from '~/engine/wording';
import { IconButton } from '~/ui/controls/Button';
import { TextField } from '~/ui/controls/fields';
import { createJob } from '~/ui/jobs/create-job';
import type { VirtualListHandle } from '~/ui/lists/VirtualList';
import { VirtualTable } from '~/ui/lists/VirtualTable';
import { tasksOf } from '~/workers/tasks';
import type { TablePreview } from '../table-preview';

export const tasks = tasksOf<typeof import('../tasks')>('convert');

/** The rows, with a search that steps through those that match. */
export function TableView(props: { table: TablePreview }) {
  let list: VirtualListHandle | undefined;
  const [query, setQuery] = createSignal('');
  const [place, setPlace] = createSignal(0);
  const search = createJob(() => (query() ? { table: props.table, query: query() } : undefined), tasks.findRows);
  const count = () => search.result()?.length ?? 0;
  const marked = () => search.result()?.[place()];
  const step = (by: number) => count() > 0 && setPlace((place() + by + count()) % count());

  createEffect(on(search.result, () => setPlace(0)));
  createEffect(on(marked, (row) => row !== undefined && list?.scrollTo(row, 'center')));

  function status(): string {
    if (search.isSlow()) return 'Searching…';
    const { count: rows, columns, hiddenColumns, isCut } = props.table;
    if (search.result()) {
      const found = count() > 0 ? `${formatCount(place() + 1)} of ${plural(count(), 'row')}` : 'No match';
      return isCut ? `${found} in the first ${formatCount(rows)}` : found;
    }
    const hidden = hiddenColumns > 0 ? `, ${formatCount(hiddenColumns)} more not shown` : '';
    return (
      search.failure()?.message ??
      `${isCut ? 'First ' : ''}${plural(rows, 'row')}, ${plural(columns.length, 'column')}${hidden}`
    );
  }

  return (
    <>
      <div class="flex shrink-0 items-center gap-1 border-b px-2 py-1.5">
        <TextField
          class="w-48"
          label="Find in rows"
          placeholder="Find in rows"
          value={query()}
          onChange={setQuery}
          onKeyDown={(event) => event.key === 'Enter' && step(event.shiftKey ? -1 : 1)}
        />
        <Show when={count() > 1}>
          <IconButton icon={ChevronUp} label="Previous match" onClick={() => step(-1)} />
          <IconButton icon={ChevronDown} label="Next match" onClick={() => step(1)} />
        </Show>
        <span role="status" class="ml-auto pr-1 pl-2 text-right text-xs text-muted">
          {status()}
        </span>
      </div>
      <VirtualTable
        label="Table preview"
        columns={props.table.columns}
        count={props.table.count}
        rows={(first, end) => tasks.readRows({ table: props.table, first, end })}
        marked={marked()}
        handle={(handle) => (list = handle)}
      />
    </>
  );
}
