import Forward from 'lucide-solid/icons/forward';
import { createMemo, createSignal, type JSX, lazy, Show, Suspense } from 'solid-js';
import { encodeUtf8 } from '~/engine/bytes';
import { type Format, formats } from '~/engine/formats';
import type { Outcome } from '~/engine/outcome';
import { formatSize } from '~/engine/wording';
import { IconButton } from '../controls/Button';
import { CopyButton, DownloadButton } from '../controls/CopyButton';
import { Segmented } from '../controls/Segmented';
import type { Job } from '../jobs/create-job';
import { JobView, type JobViewProps } from '../jobs/JobView';
import { Pane } from '../layout/Pane';
import { usePage } from '../page/page-context';
import { modesOf, OutcomeView, type ViewMode } from '../value/OutcomeView';

const SendToDialog = lazy(() => import('../send/SendToDialog'));

/** Short text that a page has put together, as something to copy, download and send on. */
export function textOutcome(text: string, format: Format = 'text'): Outcome {
  return { ...formats[format], content: text, size: encodeUtf8(text).length, isText: true, format };
}

interface CommonProps {
  title?: string;
  /** A further output beside the page's main one. */
  secondary?: boolean;
  /** A download's name, without the extension. */
  fileStem?: string;
  /** The whole name, where the result has one of its own. */
  fileName?: string;
  detail?: JSX.Element;
  actions?: JSX.Element;
  class?: string;
}

interface ResultPaneProps<Result> extends CommonProps, JobViewProps<Result> {
  /** What Copy, Download and Send to give. */
  outcome: (result: NonNullable<Result>) => Outcome | undefined;
}

/** The output pane for a result that the page draws in its own way. */
export function ResultPane<Result>(props: ResultPaneProps<Result>) {
  const { tool } = usePage();
  const outcome = createMemo(() => {
    const result = props.job.result();
    return props.job.state() === 'done' && result !== undefined && result !== null ? props.outcome(result) : undefined;
  });
  const isCopyable = () => outcome()?.isText || outcome()?.mediaType === 'image/png';
  const fileName = () => props.fileName ?? `${props.fileStem ?? tool.id}.${outcome()?.extension}`;
  const [sent, setSent] = createSignal<Outcome>();

  return (
    <Pane
      title={props.title ?? 'Output'}
      role={props.secondary ? undefined : 'output'}
      state={props.job.state()}
      class={props.class}
      detail={props.detail}
      actions={
        <>
          {props.actions}
          <IconButton icon={Forward} label="Send to" disabled={!outcome()?.size} onClick={() => setSent(outcome())} />
          <CopyButton content={isCopyable() ? outcome()?.content : undefined} />
          <DownloadButton content={outcome()?.content} fileName={fileName()} />
        </>
      }
    >
      <JobView job={props.job} hint={props.hint} onFix={props.onFix} isMain={!props.secondary}>
        {props.children}
      </JobView>
      <Suspense>
        <Show when={sent()}>
          {(value) => (
            <SendToDialog
              outcome={value()}
              fileName={fileName()}
              recipe={props.job.recipe?.()}
              onClose={() => setSent(undefined)}
            />
          )}
        </Show>
      </Suspense>
    </Pane>
  );
}

const MODE_LABELS: Record<ViewMode, string> = { picture: 'Picture', text: 'Text', hex: 'Hex' };

interface OutputPaneProps extends CommonProps, Pick<JobViewProps<Outcome>, 'hint' | 'onFix'> {
  job: Job<Outcome>;
  /** The input's size, to show how the result compares. */
  sizeBefore?: number;
  /** Shown in place of the value, such as a tree or a preview of it. */
  body?: JSX.Element;
}

/** The output pane for any value: text, a picture or bytes, of any size. */
export function OutputPane(props: OutputPaneProps) {
  const [chosen, setChosen] = createSignal<ViewMode>();
  const body = createMemo(() => props.body);
  const modes = () => {
    const outcome = props.job.result();
    return outcome ? modesOf(outcome) : [];
  };
  const mode = () => modes().find((candidate) => candidate === chosen()) ?? modes()[0] ?? 'text';

  function describe({ size, label }: Outcome): string {
    const change = props.sizeBefore ? Math.round((size / props.sizeBefore - 1) * 100) : 0;
    const comparison = change === 0 ? '' : ` (${change > 0 ? '+' : '−'}${Math.abs(change)}%)`;
    return `${formatSize(size)}${comparison}${label ? ` · ${label}` : ''}`;
  }

  return (
    <ResultPane
      {...props}
      outcome={(outcome) => outcome}
      detail={
        <>
          <Show when={props.job.result()}>{(outcome) => <span class="truncate">{describe(outcome())}</span>}</Show>
          {props.detail}
        </>
      }
      actions={
        <>
          {props.actions}
          <Show when={modes().length > 1}>
            <Segmented
              label="Show as"
              choices={modes().map((value) => ({ value, label: MODE_LABELS[value] }))}
              value={mode()}
              onChange={setChosen}
            />
          </Show>
        </>
      }
    >
      {(outcome) => (
        <Show
          when={body()}
          fallback={<OutcomeView outcome={outcome()} label={props.title ?? 'Output'} mode={mode()} />}
        >
          {body()}
        </Show>
      )}
    </ResultPane>
  );
}
