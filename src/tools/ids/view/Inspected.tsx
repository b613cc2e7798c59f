import { createMemo, For, Show } from 'solid-js';
import { formatCount, plural } from '~/engine/wording';
import { Verdict } from '~/ui/feedback/Verdict';
import { createJob } from '~/ui/jobs/create-job';
import { Scroller } from '~/ui/layout/Pane';
import { VirtualTable } from '~/ui/lists/VirtualTable';
import type { Input } from '~/ui/page/input';
import { ResultPane } from '~/ui/panes/OutputPane';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import { tasksOf } from '~/workers/tasks';
import type { Inspection } from '../inspect';
import type { IdTable } from '../tasks';

const tasks = tasksOf<typeof import('../tasks')>('ids');

const ROWS = [
  ['version', 'Version'],
  ['variant', 'Variant'],
  ['time', 'Time'],
  ['clockSequence', 'Clock sequence'],
  ['node', 'Node'],
  ['uuid', 'As a UUID'],
  ['ulid', 'As a ULID'],
  ['integer', 'As an integer'],
] as const;

function titleOf({ valid, type, version }: Inspection): string {
  if (!valid) return type ? 'Not a standard UUID' : 'Not a UUID or a ULID';
  return version ? `Valid UUID, version ${version}` : `Valid ${type}`;
}

function Details(props: { id: Inspection }) {
  return (
    <Scroller>
      <Verdict class="m-3" tone={props.id.valid ? 'pass' : 'fail'} title={titleOf(props.id)}>
        {props.id.description}
      </Verdict>
      <ValueList>
        <For each={ROWS}>
          {([field, label]) => (
            <Show when={props.id[field]?.toString()}>{(value) => <ValueRow label={label} value={value()} />}</Show>
          )}
        </For>
      </ValueList>
    </Scroller>
  );
}

const COLUMNS = [
  { title: 'Id', width: 36 },
  { title: 'Kind', width: 9 },
  { title: 'Time or remark', width: 24 },
];

function List(props: { table: IdTable }) {
  const count = () => props.table.rows.length;
  const rows = createMemo(() => {
    const all = props.table.rows;
    return async (first: number, end: number) => all.slice(first, end).map((row) => row.split('\t'));
  });
  return (
    <>
      <Verdict
        class="m-3 shrink-0"
        tone={props.table.invalid > 0 ? 'fail' : 'pass'}
        title={`${formatCount(count() - props.table.invalid)} of ${plural(count(), 'id')} valid`}
      >
        {props.table.invalid > 0 && `The first that is not is entry ${formatCount(props.table.firstInvalid)}. `}
        {props.table.repeated > 0 ? `The list has ${plural(props.table.repeated, 'repeat')}.` : 'None is repeated.'}
      </Verdict>
      <VirtualTable label="Ids" columns={COLUMNS} count={count()} rows={rows()} marked={props.table.firstInvalid - 1} />
    </>
  );
}

export function Inspected(props: { input: Input }) {
  const job = createJob(() => props.input || undefined, tasks.inspect);
  return (
    <ResultPane
      title="Details"
      job={job}
      hint="Paste a UUID, a ULID or a list of them to see whether each is valid, its version, and when it was made."
      outcome={({ json }) => json}
    >
      {(result) => (
        <>
          <Show when={result().one}>{(id) => <Details id={id()} />}</Show>
          <Show when={result().table}>{(table) => <List table={table()} />}</Show>
        </>
      )}
    </ResultPane>
  );
}
