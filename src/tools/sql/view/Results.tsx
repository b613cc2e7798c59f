import { createMemo, createSignal, Match, Show, Switch, untrack } from 'solid-js';
import type { Fix } from '~/engine/errors';
import type { Config } from '~/engine/steps';
import { plural } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { Segmented } from '~/ui/controls/Segmented';
import { ErrorNotice, ProgressBar, Warnings } from '~/ui/feedback/notices';
import { download } from '~/ui/files/download';
import { createJob, type Job } from '~/ui/jobs/create-job';
import { JobView } from '~/ui/jobs/JobView';
import { VirtualTable } from '~/ui/lists/VirtualTable';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import type { Cell } from '../cells';
import type { Summary } from '../tasks';
import type { Answer, Session } from './create-session';
import { ResultChart } from './ResultChart';

interface ResultsProps {
  session: Session;
  /** The options of the export. */
  config: Config;
  recipe: Job<Answer>['recipe'];
  onFix: (fix: Fix) => void;
  class?: string;
}

const VIEWS = [
  { value: 'rows', label: 'Rows' },
  { value: 'chart', label: 'Chart' },
  { value: 'file', label: 'Export' },
] as const;

/** A result up to this size is written out unasked, so that Copy and Download are ready. */
const SMALL_BYTES = 500_000;
const FILE_STEM = 'result';

const CELL_CLASSES = { text: 'whitespace-pre', number: '', other: 'text-faint italic' };
const drawCell = (cell: Cell) => <span class={CELL_CLASSES[cell.kind]}>{cell.text}</span>;

export function Results(props: ResultsProps) {
  const session = untrack(() => props.session);
  const [view, setView] = createSignal<(typeof VIEWS)[number]['value']>('rows');
  const isLarge = () => (session.answer()?.size ?? 0) > SMALL_BYTES;
  /** The result that was last asked to be downloaded. */
  let wanted: number | undefined;

  const writing = createJob(
    () => {
      const answer = session.answer();
      return answer && { id: answer.id, config: props.config };
    },
    async (request, control) => {
      const outcome = await session.tasks.exportAs(request, isLarge() ? control : { onReport: control.onReport });
      if (wanted === request.id) download(outcome.content, `${FILE_STEM}.${outcome.extension}`);
      wanted = undefined;
      return outcome;
    },
    { manual: isLarge },
  );
  const exporting = {
    ...writing,
    // Cancelling may end the worker, and the result with it.
    cancel() {
      writing.cancel();
      session.job.rerun();
    },
  };
  function save() {
    wanted = session.answer()?.id;
    writing.rerun();
  }

  const job: Job<Answer> = {
    ...session.job,
    // Copy and Download are ready once the pane says that it is done.
    state: () => (writing.state() === 'running' && !isLarge() ? 'running' : session.job.state()),
    recipe: () => props.recipe?.(),
  };
  const summary = createMemo(() => {
    const answer = job.result();
    return answer === 'stalled' ? undefined : answer;
  });
  const rows = createMemo(() => {
    const id = summary()?.id ?? 0;
    return (first: number, end: number) => session.tasks.rowsBetween({ id, first, end });
  });
  const columnsOf = ({ columns }: Summary) =>
    columns.map(({ name, width, isNumeric }) => ({
      title: name,
      width,
      align: isNumeric ? ('right' as const) : undefined,
    }));

  function status(): string | undefined {
    if (job.isWaiting()) return 'This query takes more than a second';
    if (job.isSlow() && !session.isOpening()) return 'After Cancel, the files may be read again';
    const shown = summary();
    return shown && plural(shown.count, 'row');
  }

  return (
    <ResultPane
      title="Result"
      class={props.class}
      job={job}
      onFix={props.onFix}
      fileStem={FILE_STEM}
      hint="Drop CSV, JSON, JSON Lines, Excel, Parquet or SQLite files, or paste a table. Its rows appear at once, and the result follows your query as you type."
      outcome={() => (writing.state() === 'done' ? writing.result() : undefined)}
      detail={
        <>
          <span class="truncate">{status()}</span>
          <Show when={summary()}>{(shown) => <span data-time>{Math.ceil(shown().milliseconds)} ms</span>}</Show>
        </>
      }
      actions={
        <>
          <Show when={writing.isWaiting()}>
            <Button size="small" class="mr-1" onClick={save}>
              Save the result
            </Button>
          </Show>
          <Segmented label="Show as" choices={VIEWS} value={view()} onChange={setView} />
        </>
      }
    >
      {() => (
        <Show when={summary()}>
          {(shown) => (
            <>
              <Show when={view() !== 'file'}>
                <Warnings warnings={writing.warnings()} fixes={writing.fixes()} onFix={props.onFix} class="mx-2 my-2" />
                <Show when={writing.failure()}>{(failure) => <ErrorNotice failure={failure()} class="m-2" />}</Show>
                <Show when={writing.isSlow() && isLarge()}>
                  <div class="flex shrink-0 items-center gap-3 border-b px-3 py-1">
                    <ProgressBar label="Export" fraction={writing.progress()} class="grow" />
                    <Button size="small" onClick={exporting.cancel}>
                      Cancel
                    </Button>
                  </div>
                </Show>
              </Show>
              <Switch>
                <Match when={view() === 'rows'}>
                  <VirtualTable
                    label="Result"
                    columns={columnsOf(shown())}
                    count={shown().count}
                    rows={rows()}
                    cell={drawCell}
                  />
                </Match>
                <Match when={view() === 'chart'}>
                  <ResultChart summary={shown()} rows={rows()} />
                </Match>
                <Match when={view() === 'file'}>
                  <JobView job={exporting} onFix={props.onFix}>
                    {(outcome) => <OutcomeView outcome={outcome()} label="Export" />}
                  </JobView>
                </Match>
              </Switch>
            </>
          )}
        </Show>
      )}
    </ResultPane>
  );
}
