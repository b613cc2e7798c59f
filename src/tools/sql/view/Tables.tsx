import ChevronDown from 'lucide-solid/icons/chevron-down';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import { createMemo, createSignal, Index, Show, untrack } from 'solid-js';
import { formatCount, plural } from '~/engine/wording';
import { Button, IconButton } from '~/ui/controls/Button';
import { EmptyState } from '~/ui/feedback/notices';
import { Pane, Scroller } from '~/ui/layout/Pane';
import { type ChoosableType, type Column, rowsQuery, type Table } from '../tables';
import { ColumnRow } from './ColumnRow';
import type { Session } from './create-session';

interface TablesProps {
  session: Session;
  onQuery: (query: string) => void;
  onType: (table: Table, column: Column, type: ChoosableType | undefined) => void;
  class?: string;
}

/** Drawing more columns at once would stall the page. */
const COLUMNS_AT_ONCE = 100;

function countsQuery(table: Table, { name, sql }: Column): string {
  const count = name.toLowerCase() === 'count' ? 'times' : 'count';
  return `SELECT ${sql}, count(*) AS ${count}\nFROM ${table.sql}\nGROUP BY 1\nORDER BY 2 DESC`;
}

/** The tables, of which one is open to show its columns. */
export function Tables(props: TablesProps) {
  const tables = createMemo(() => props.session.tables());
  const [chosen, setChosen] = createSignal<string | false>();
  const [most, setMost] = createSignal(COLUMNS_AT_ONCE);
  const open = createMemo(() =>
    chosen() === false ? undefined : (tables().find(({ sql }) => sql === chosen()) ?? props.session.newestTable()),
  );
  const shown = createMemo(() => {
    const table = open();
    return table && { ...table, columns: table.columns.slice(0, most()) };
  });
  const profileOf = untrack(() => props.session).createProfiles(shown);

  function showRows(table: Table) {
    setChosen(table.sql);
    props.onQuery(rowsQuery(table));
  }

  return (
    <Pane
      title="Tables"
      class={props.class}
      detail={<span>{tables().length > 1 && formatCount(tables().length)}</span>}
    >
      <Show when={tables().length > 0} fallback={<EmptyState title="No tables yet" />}>
        <Scroller>
          <Index each={tables()}>
            {(table) => (
              <div class="border-b">
                <div class="flex items-center pr-3 pl-1">
                  <IconButton
                    icon={table() === open() ? ChevronDown : ChevronRight}
                    label={`Columns of ${table().name}`}
                    aria-expanded={table() === open()}
                    onClick={() => setChosen(table() !== open() && table().sql)}
                  />
                  <button
                    type="button"
                    class="min-h-8 grow truncate text-left font-mono text-xs font-semibold hover:text-accent"
                    title={`Show the rows of ${table().name}`}
                    onClick={() => showRows(table())}
                  >
                    {table().sql}
                  </button>
                  <span class="shrink-0 pl-2 text-xs text-faint">
                    {table().isView ? 'view' : table().rows !== undefined && plural(table().rows ?? 0, 'row')}
                  </span>
                </div>
                <Show when={table().problem}>
                  <p class="px-3 pb-2 text-xs text-warning">Cannot be read: {table().problem}</p>
                </Show>
                <Show when={table() === open()}>
                  <ul class="pb-1">
                    <Index each={shown()?.columns}>
                      {(column) => (
                        <ColumnRow
                          column={column()}
                          profile={profileOf(column().name)}
                          onCount={() => props.onQuery(countsQuery(table(), column()))}
                          onType={(type) => props.onType(table(), column(), type)}
                        />
                      )}
                    </Index>
                  </ul>
                  <Show when={table().columns.length > most()}>
                    <Button size="small" class="mx-3 mb-2" onClick={() => setMost(most() + COLUMNS_AT_ONCE)}>
                      Show more of {formatCount(table().columns.length)} columns
                    </Button>
                  </Show>
                </Show>
              </div>
            )}
          </Index>
        </Scroller>
      </Show>
    </Pane>
  );
}
