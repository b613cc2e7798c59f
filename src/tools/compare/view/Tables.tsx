import CircleCheck from 'lucide-solid/icons/circle-check';
import { createMemo, createSignal, Show } from 'solid-js';
import type { Config } from '~/engine/steps';
import { formatCount, plural } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { Checkbox, Select } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import { EmptyState, ErrorNotice, ProgressBar, Warnings } from '~/ui/feedback/notices';
import { download } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { VirtualTable } from '~/ui/lists/VirtualTable';
import { ResultPane } from '~/ui/panes/OutputPane';
import { tableOptions } from '../options';
import type { Filter, Shown } from '../tables/grid';
import type { TablesResult } from '../tasks';
import type { ResultProps } from './result-props';

const FILE_STEM = 'changes';
const FILTERS = [
  ['differences', 'Differences'],
  ['changed', 'Changed'],
  ['removed', 'Removed'],
  ['added', 'Added'],
  ['unchanged', 'Same'],
  ['repeated', 'Repeated key'],
] as const;
const TONES = { changed: 'text-warning', removed: 'text-danger', added: 'text-success', unchanged: 'text-muted' };

function drawCell(cell: Shown) {
  return cell.before === undefined ? (
    <span class={`whitespace-pre ${cell.kind ? TONES[cell.kind] : ''}`}>{cell.text}</span>
  ) : (
    <span class="whitespace-pre">
      <del class="rounded-sm bg-danger/15 px-0.5">{cell.before}</del> →{' '}
      <ins class="rounded-sm bg-success/15 px-0.5 no-underline">{cell.text}</ins>
    </span>
  );
}

export function Tables(props: ResultProps<TablesResult> & { config: Config }) {
  const [chosen, setChosen] = createSignal<Filter>('differences');
  const hasRepeats = () => (props.job.result()?.counts.repeated ?? 0) > 0;
  const filter = () => (chosen() === 'repeated' && !hasRepeats() ? 'differences' : chosen());
  const [isNarrowed, setNarrowed] = createSignal(false);
  const canNarrow = () => (props.job.result()?.changedCells ?? 0) > 0;
  const grid = createMemo(() => {
    const { id = '', columns = [] } = props.job.result() ?? {};
    const wanted = { id, filter: filter() };
    const isShown = columns.map(({ isQuiet }) => !(isQuiet && isNarrowed() && canNarrow()));
    async function rows(first: number, end: number) {
      const found = await props.tasks.rowsBetween({ ...wanted, first, end });
      return found.map((row) => row.filter((_, at) => isShown[at]));
    }
    return { rows, columns: columns.filter((_, at) => isShown[at]) };
  });
  const choicesOf = ({ counts }: TablesResult) =>
    FILTERS.filter(([value]) => value !== 'repeated' || hasRepeats()).map(([value, label]) => ({
      value,
      label: `${label} ${formatCount(counts[value])}`,
    }));

  const saving = createJob(
    () => {
      const result = props.job.state() === 'done' ? props.job.result() : undefined;
      return result && !result.outcome ? { id: result.id, config: props.config } : undefined;
    },
    async (request, control) => {
      const outcome = await props.tasks.exportTables(request, control);
      download(outcome.content, `${FILE_STEM}.${outcome.extension}`);
      return outcome;
    },
    { manual: () => true },
  );
  function cancelSaving() {
    saving.cancel();
    // Cancelling may end the worker, and the comparison with it.
    props.job.rerun();
  }

  return (
    <ResultPane
      title="Result"
      class="grow"
      job={props.job}
      onFix={props.onFix}
      fileStem={FILE_STEM}
      hint="Paste or drop two versions of a table: CSV, Excel, Parquet, JSON or any other data format. Rows and columns may be in any order."
      outcome={({ outcome }) => outcome ?? saving.result()}
      detail={
        <Show when={props.job.result()}>
          {(result) => <span class="truncate">{plural(result().changedCells, 'changed cell')}</span>}
        </Show>
      }
      actions={
        <>
          <Select
            label={tableOptions.to.label}
            class="w-20"
            choices={tableOptions.to.choices}
            value={String(props.config.to ?? tableOptions.to.default)}
            onChange={(to) => props.onFix({ label: '', config: { to } })}
          />
          <Show when={saving.isWaiting()}>
            <Button size="small" class="mx-1" onClick={() => saving.rerun()}>
              Save all changes
            </Button>
          </Show>
        </>
      }
    >
      {(result) => (
        <>
          <Warnings warnings={saving.warnings()} class="mx-2 mt-2" />
          <Show when={saving.failure()}>{(failure) => <ErrorNotice failure={failure()} class="m-2" />}</Show>
          <div class="flex shrink-0 flex-wrap items-center gap-3 border-b p-2">
            <Segmented label="Rows to show" choices={choicesOf(result())} value={filter()} onChange={setChosen} />
            <Show when={canNarrow()}>
              <Checkbox label="Only changed columns" checked={isNarrowed()} onChange={setNarrowed} />
            </Show>
            <Show when={saving.isSlow()}>
              <ProgressBar label="Export" class="grow" />
              <Button size="small" onClick={cancelSaving}>
                Cancel
              </Button>
            </Show>
          </div>
          <Show
            when={result().counts[filter()] > 0}
            fallback={
              <Show when={filter() === 'differences'} fallback={<EmptyState title="No such rows" />}>
                <EmptyState
                  icon={CircleCheck}
                  title={result().hasSameColumns ? 'No differences' : 'Only the columns differ'}
                />
              </Show>
            }
          >
            <VirtualTable
              label="Compared rows"
              columns={grid().columns}
              count={result().counts[filter()]}
              rows={grid().rows}
              cell={drawCell}
            />
          </Show>
        </>
      )}
    </ResultPane>
  );
}
