import CircleCheck from 'lucide-solid/icons/circle-check';
import CircleAlert from 'lucide-solid/icons/circle-exclamation-point';
import Download from 'lucide-solid/icons/download';
import TriangleAlert from 'lucide-solid/icons/triangle-exclamation-point';
import { Match, Show, Switch } from 'solid-js';
import { describePosition } from '~/engine/errors';
import type { Step } from '~/engine/steps';
import { formatSize, plural } from '~/engine/wording';
import { findOperation } from '~/tools/operation-registry';
import { IconButton } from '~/ui/controls/Button';
import { Notice } from '~/ui/feedback/notices';
import { download } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { VirtualList } from '~/ui/lists/VirtualList';
import { ResultPane } from '~/ui/panes/OutputPane';
import { tasksOf } from '~/workers/tasks';
import type { Batch, FileResult } from '../batch';

const tasks = tasksOf<typeof import('../tasks')>('pipeline');

/** A larger batch waits for Run, rather than starting over on each keystroke. */
const MOST_LIVE_BYTES = 20_000_000;

function remarkOn({ failure, warnings, content }: FileResult): string {
  if (!failure) return [formatSize(content?.size ?? 0), ...warnings].join(' · ');
  const place = [failure.step && `Step ${failure.step}`, describePosition(failure)].filter(Boolean).join(' · ');
  return place ? `${place}: ${failure.message}` : failure.message;
}

function FileRow(props: { result: FileResult }) {
  return (
    <div class="flex h-full items-center gap-2.5 border-b pr-1.5 pl-3">
      <Switch fallback={<CircleCheck class="text-success" />}>
        <Match when={props.result.failure}>
          <CircleAlert class="text-danger" />
        </Match>
        <Match when={props.result.warnings.length > 0}>
          <TriangleAlert class="text-warning" />
        </Match>
      </Switch>
      <div class="min-w-0 grow">
        <p class="truncate">{props.result.name}</p>
        <p class="truncate text-xs text-muted" title={remarkOn(props.result)}>
          {remarkOn(props.result)}
        </p>
      </div>
      <Show when={props.result.content}>
        {(content) => (
          <IconButton
            icon={Download}
            label={`Download ${props.result.name}`}
            onClick={() => download(content(), props.result.name)}
          />
        )}
      </Show>
    </div>
  );
}

const countFailed = ({ files }: Batch) => files.filter(({ failure }) => failure).length;

/** The pipeline's result for each of many files, and all of them as a ZIP. */
export function BatchOutput(props: { steps: Step[]; files: File[]; fileStem: string; class?: string }) {
  const enabled = () => props.steps.filter((step) => !step.disabled);
  const job = createJob(
    () => (enabled().length > 0 ? { steps: props.steps, files: props.files } : undefined),
    tasks.runBatch,
    {
      manual: () =>
        enabled().some(({ id }) => findOperation(id)?.slow) ||
        props.files.reduce((sum, { size }) => sum + size, 0) > MOST_LIVE_BYTES,
    },
  );

  return (
    <ResultPane
      job={job}
      class={props.class}
      fileStem={props.fileStem}
      hint="Add a step. It runs on each file, and the results come as a ZIP."
      outcome={({ archive }) => archive}
      detail={<Show when={job.result()?.archive}>{(archive) => <>ZIP of {formatSize(archive().size)}</>}</Show>}
    >
      {(batch) => (
        <>
          <Show when={countFailed(batch())}>
            {(count) => (
              <Notice tone="error" class="m-2">
                {count()} of {plural(batch().files.length, 'file')} failed.{' '}
                {batch().archive && 'The ZIP holds the others.'}
              </Notice>
            )}
          </Show>
          <VirtualList label="Results" count={batch().files.length} rowHeight={48}>
            {(index) => <Show when={batch().files[index]}>{(result) => <FileRow result={result()} />}</Show>}
          </VirtualList>
        </>
      )}
    </ResultPane>
  );
}
