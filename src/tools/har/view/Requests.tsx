import { createSignal, createUniqueId, For, type JSX, Show } from 'solid-js';
import { formatCount, formatSize } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { Checkbox, Select } from '~/ui/controls/fields';
import { SearchField } from '~/ui/controls/SearchField';
import { EmptyState } from '~/ui/feedback/notices';
import { JobView } from '~/ui/jobs/JobView';
import { Pane } from '~/ui/layout/Pane';
import { ROW_MOVES } from '~/ui/lists/row-moves';
import { VirtualList, type VirtualListHandle } from '~/ui/lists/VirtualList';
import { describeSize, formatTime, type Row } from '../requests';
import { type Capture, NO_FILTER } from './create-capture';
import { PhaseBar } from './PhaseBar';

const FACETS = [
  ['type', 'Type', 'All types'],
  ['status', 'Status', 'All statuses'],
  ['method', 'Method', 'All methods'],
] as const;
const ORDERS = [
  { value: 'start', label: 'By start' },
  { value: 'time', label: 'Slowest first' },
  { value: 'size', label: 'Largest first' },
] as const;

type Cells = Record<'status' | 'method' | 'address' | 'type' | 'size' | 'time' | 'bar', JSX.Element>;

/** The columns, for the heading and for each row. A narrow pane leaves some out. */
function Columns(props: Cells) {
  return (
    <>
      <span class="w-10 shrink-0 tabular-nums">{props.status}</span>
      <span class="w-14 shrink-0 truncate text-xs @max-md:hidden">{props.method}</span>
      <span class="min-w-0 flex-1 truncate">{props.address}</span>
      <span class="w-18 shrink-0 text-xs text-muted @max-2xl:hidden">{props.type}</span>
      <span class="w-14 shrink-0 text-right text-xs text-muted tabular-nums @max-2xl:hidden">{props.size}</span>
      <span class="w-14 shrink-0 text-right text-xs text-muted tabular-nums">{props.time}</span>
      <span class="flex w-1/4 shrink-0 justify-between pl-1 @2xl:w-1/3">{props.bar}</span>
    </>
  );
}

function statusClass({ status }: Row): string {
  return status === 0 || status >= 400 ? 'text-danger' : status >= 300 ? 'text-warning' : 'text-success';
}

function Filters(props: { capture: Capture }) {
  const filter = () => props.capture.filter();
  const valuesOf = (facet: 'type' | 'status' | 'method') =>
    [...new Set([...(props.capture.opening.result()?.[facet] ?? []), filter()[facet]])].filter(Boolean);
  return (
    <div class="flex shrink-0 items-center gap-1.5 overflow-x-auto border-b p-1.5 whitespace-nowrap *:shrink-0 md:flex-wrap">
      <SearchField
        label="Filter requests"
        placeholder="Filter: api -png"
        value={filter().text}
        onChange={(text) => props.capture.setFilter({ text })}
      />
      <For each={FACETS}>
        {([facet, label, all]) => (
          <Select
            label={label}
            choices={[{ value: '', label: all }, ...valuesOf(facet).map((value) => ({ value, label: value }))]}
            value={filter()[facet]}
            onChange={(value) => props.capture.setFilter({ [facet]: value })}
          />
        )}
      </For>
      <Select
        label="Order"
        choices={ORDERS}
        value={filter().order}
        onChange={(order) => props.capture.setFilter({ order })}
      />
      <Checkbox
        label="In headers and bodies"
        checked={filter().isDeep}
        onChange={(isDeep) => props.capture.setFilter({ isDeep })}
      />
    </div>
  );
}

function Waterfall(props: { capture: Capture; count: number; from: number; duration: number }) {
  const id = createUniqueId();
  const [list, setList] = createSignal<VirtualListHandle>();
  const isSelected = (row: Row) => row.entry === props.capture.entry();

  function onKeyDown(event: KeyboardEvent) {
    const by = ROW_MOVES[event.key];
    if (event.key === 'Escape') props.capture.setEntry(undefined);
    if (by === undefined) return;
    event.preventDefault();
    const handle = list();
    void props.capture.move(by).then((index) => handle?.scrollTo(index));
  }

  return (
    <div class="@container flex min-h-0 grow flex-col">
      <div
        aria-hidden="true"
        class="eyebrow flex shrink-0 gap-2 overflow-hidden border-b px-3 py-1 [scrollbar-gutter:stable]"
      >
        <Columns
          status="Status"
          method="Method"
          address="Address"
          type="Type"
          size="Size"
          time="Time"
          bar={[<span>0</span>, <span>{formatTime(props.duration)}</span>]}
        />
      </div>
      <VirtualList
        label="Waterfall"
        class="[scrollbar-gutter:stable]"
        count={props.count}
        rowHeight={28}
        handle={setList}
        onRange={(first, end) => props.capture.setRange({ first, end })}
        attributes={{
          role: 'listbox',
          onKeyDown,
          'aria-activedescendant': props.capture.entry() === undefined ? undefined : `${id}-${props.capture.entry()}`,
        }}
      >
        {(index) => (
          <Show when={props.capture.rowAt(index)}>
            {(row) => (
              <div
                id={`${id}-${row().entry}`}
                role="option"
                aria-selected={isSelected(row())}
                aria-posinset={index + 1}
                aria-setsize={props.count}
                title={row().host + row().path}
                class="flex h-full cursor-pointer items-center gap-2 px-3 whitespace-nowrap"
                classList={{ 'bg-accent/12': isSelected(row()), 'hover:bg-raised/60': !isSelected(row()) }}
                onClick={() => props.capture.setEntry(row().entry)}
              >
                <Columns
                  status={<span class={statusClass(row())}>{row().status || 'None'}</span>}
                  method={row().method}
                  address={[row().path, ' ', <span class="text-xs text-muted">{row().host}</span>]}
                  type={row().type}
                  size={describeSize(row().size)}
                  time={formatTime(row().time)}
                  bar={
                    <PhaseBar
                      phases={row().phases}
                      start={row().start - props.from}
                      time={row().time}
                      duration={props.duration}
                    />
                  }
                />
              </div>
            )}
          </Show>
        )}
      </VirtualList>
    </div>
  );
}

export function Requests(props: { capture: Capture; actions: JSX.Element }) {
  const summary = () => {
    const [total, passing] = [props.capture.opening.result()?.count, props.capture.passing()];
    if (!total || !passing) return '';
    const count = passing.count === total ? '' : `${formatCount(passing.count)} of `;
    return `${count}${formatCount(total)} · ${formatSize(passing.size)} · ${formatTime(passing.duration)}`;
  };

  return (
    <Pane
      title="Requests"
      detail={<span class="truncate">{summary()}</span>}
      actions={props.actions}
      class="max-md:h-104"
    >
      <JobView job={props.capture.opening} hint="The requests show here once the copy is made.">
        {(opened) => (
          <Show when={opened().count > 0} fallback={<EmptyState title="This capture has no requests" />}>
            <Filters capture={props.capture} />
            <Show when={props.capture.passing()}>
              {(passing) => (
                <Show
                  when={passing().count > 0}
                  fallback={
                    <EmptyState title="No request matches">
                      <Button onClick={() => props.capture.setFilter(NO_FILTER)}>Reset the filters</Button>
                    </EmptyState>
                  }
                >
                  <Waterfall
                    capture={props.capture}
                    count={passing().count}
                    from={passing().from}
                    duration={passing().duration}
                  />
                </Show>
              )}
            </Show>
          </Show>
        )}
      </JobView>
    </Pane>
  );
}
