import Copy from 'lucide-solid/icons/copy';
import Download from 'lucide-solid/icons/download';
import Forward from 'lucide-solid/icons/forward';
import { createMemo, createSignal, For, type JSX, lazy, Match, Show, Suspense, Switch, untrack } from 'solid-js';
import type { Fix } from '~/engine/errors';
import type { Outcome } from '~/engine/outcome';
import { formatCount, plural } from '~/engine/wording';
import { Button, IconButton } from '~/ui/controls/Button';
import { Select } from '~/ui/controls/fields';
import { EmptyState, ErrorNotice, Warnings } from '~/ui/feedback/notices';
import { copy } from '~/ui/files/clipboard';
import { download } from '~/ui/files/download';
import { Pane } from '~/ui/layout/Pane';
import { usePage } from '~/ui/page/page-context';
import type { Writing } from '../segments/shown';
import type { Log } from './create-log';
import { createSaving } from './create-saving';
import { Facets } from './Facets';
import { Progress } from './Progress';
import { Timeline } from './Timeline';

const SendToDialog = lazy(() => import('~/ui/send/SendToDialog'));

const FORMS = [
  { value: 'text', label: 'Save as written' },
  { value: 'json', label: 'Save as JSON Lines' },
] as const;
const REDACTIONS = [
  { value: 'nothing', label: 'Unredacted' },
  { value: 'secrets', label: 'Without secrets' },
  { value: 'personal', label: 'Without secrets or personal data' },
] as const;

interface LogPaneProps {
  log: Log;
  fileStem: string;
  actions: JSX.Element;
  onFix: (fix: Fix) => void;
  onReset: () => void;
  /** The list of what the filters leave. */
  children: JSX.Element;
}

/** The timeline and the filters around a list, and the ways to take its entries along. */
export function LogPane(props: LogPaneProps) {
  const { tool } = usePage();
  const log = untrack(() => props.log);
  const [writing, setWriting] = createSignal<Writing>({ asJson: false, redact: 'nothing' });
  const saving = createSaving(log.listed, writing);
  const [sent, setSent] = createSignal<Outcome>();
  const fileName = () =>
    `${props.fileStem}-${writing().redact === 'nothing' ? 'shown' : 'redacted'}.${writing().asJson ? 'jsonl' : 'log'}`;
  const cannotSave = () => log.state() !== 'done' || !log.listed()?.count;

  const stage = createMemo(() => (log.running()?.job.isSlow() ? log.running() : log.stopped()));
  const warnings = () => [
    ...(log.tallies() ? log.report().warnings : []),
    ...(log.advice()?.warnings ?? []),
    ...saving.job.warnings(),
  ];
  const summary = () => {
    const listed = log.listed();
    if (!listed) return '';
    const all = plural(listed.index.count, 'entry', 'entries');
    return log.isFiltered() && !log.isInContext() ? `${formatCount(listed.count)} of ${all}` : all;
  };

  return (
    <Pane
      title="Log"
      role="output"
      state={log.state()}
      class="grow max-md:min-h-130 md:basis-0"
      detail={<span class="truncate">{summary()}</span>}
      actions={
        <>
          {props.actions}
          <IconButton icon={Forward} label="Send to" disabled={cannotSave()} onClick={() => saving.save(setSent)} />
          <IconButton
            icon={Copy}
            label="Copy"
            disabled={cannotSave()}
            onClick={() => saving.save(({ content }) => void copy(content))}
          />
          <IconButton
            icon={Download}
            label="Download"
            disabled={cannotSave()}
            onClick={() => saving.save(({ content }) => download(content, fileName()))}
          />
        </>
      }
    >
      <Warnings
        warnings={warnings()}
        fixes={{ ...log.report().fixes, ...log.advice()?.fixes }}
        onFix={props.onFix}
        class="mx-2 mt-2"
      />
      <Show when={log.tallies()}>
        {(tallies) => (
          <>
            <Show when={tallies().extent}>
              {(extent) => (
                <Timeline
                  tallies={tallies()}
                  extent={extent()}
                  hidden={log.hidden()}
                  onNarrow={log.narrow}
                  onWiden={log.zoomOut}
                />
              )}
            </Show>
            <Facets log={log} onReset={props.onReset} />
          </>
        )}
      </Show>
      <Show when={log.isInContext()}>
        <p class="flex shrink-0 items-center gap-2 border-b bg-raised/50 py-1 pr-1.5 pl-3 text-xs">
          <span class="grow">All entries are shown, with those that the filters leave out dimmed.</span>
          <Button size="small" onClick={() => log.setInContext(false)}>
            Back to the hits
          </Button>
        </p>
      </Show>
      <Show when={log.failure() ?? saving.job.failure()}>
        {(failure) => <ErrorNotice failure={failure()} onFix={props.onFix} class="m-3" />}
      </Show>
      <Switch fallback={<div class="grow" />}>
        <Match when={log.listed()?.count}>{props.children}</Match>
        <Match when={log.state() === 'done' && log.isFiltered()}>
          <EmptyState title="No entry matches">
            <Button onClick={() => props.onReset()}>Reset the filters</Button>
          </EmptyState>
        </Match>
        <Match when={log.state() === 'done'}>
          <EmptyState title="This log is empty" />
        </Match>
        <Match when={log.state() === 'idle' && !log.stopped()}>
          <EmptyState icon={tool.icon} title="Nothing here yet">
            Drop a log of any size, also a compressed one: JSON, logfmt, an access log, syslog, a container's log or
            plain text.
          </EmptyState>
        </Match>
      </Switch>
      <Show when={stage()}>{(shown) => <Progress doing={shown().doing} job={shown().job} />}</Show>
      <Show when={saving.job.isSlow()}>
        <Progress doing="Writing" job={saving.job} />
      </Show>
      <Show when={log.tallies()}>
        <div class="flex shrink-0 flex-wrap items-center gap-x-1.5 gap-y-1 border-t p-1 text-xs">
          <dl class="flex grow flex-wrap gap-x-4 px-2 max-md:w-full">
            <For each={Object.entries(log.report().notes)}>
              {([label, value]) => (
                <div class="flex min-w-0 gap-1.5">
                  <dt class="text-faint">{label}</dt>
                  <dd>{value}</dd>
                </div>
              )}
            </For>
          </dl>
          <Select
            label="Save as"
            choices={FORMS}
            value={writing().asJson ? 'json' : 'text'}
            onChange={(form) => setWriting({ ...writing(), asJson: form === 'json' })}
          />
          <Select
            class="w-36"
            label="Redact"
            choices={REDACTIONS}
            value={writing().redact}
            onChange={(redact) => setWriting({ ...writing(), redact })}
          />
        </div>
      </Show>
      <Suspense>
        <Show when={sent()}>
          {(outcome) => <SendToDialog outcome={outcome()} fileName={fileName()} onClose={() => setSent(undefined)} />}
        </Show>
      </Suspense>
    </Pane>
  );
}
