import Funnel from 'lucide-solid/icons/funnel';
import { createMemo, For, Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { Button, IconButton } from '~/ui/controls/Button';
import { CopyButton } from '~/ui/controls/CopyButton';
import { ErrorNotice } from '~/ui/feedback/notices';
import { createJob } from '~/ui/jobs/create-job';
import { Scroller } from '~/ui/layout/Pane';
import { DetailPane } from '~/ui/panes/DetailPane';
import type { Tasks } from '~/workers/tasks';
import type { Log } from './create-log';
import type { LogTasks } from './log-tasks';

/** Of a value, and of all values together. Copy gives all of it. */
const SHOWN_LENGTH = 10_000;
const SHORT_LENGTH = 300;

const spell = (text: string) => (/^[^\s"=!<>~]+$/.test(text) ? text : JSON.stringify(text));

interface EntryPaneProps {
  log: Log;
  reader: Tasks<LogTasks>;
  onCondition: (condition: string) => void;
}

/** The selected entry, field by field. */
export function EntryPane(props: EntryPaneProps) {
  const index = createMemo(() => props.log.listed()?.index);
  const located = createMemo(() => index()?.locate(props.log.selected() ?? -1));
  const describing = createJob(
    () => {
      const [log, span] = [index()?.log, located()];
      return log && span && { log, span, time: span.time };
    },
    (request) => props.reader.describe(request),
  );
  const fields = () => describing.result()?.fields ?? [];
  const left = () => (describing.result()?.fieldCount ?? 0) - fields().length;
  const cut = (value: string, place: number) => {
    const length = place < 20 ? SHOWN_LENGTH : SHORT_LENGTH;
    return value.length > length ? `${value.slice(0, length)}…` : value;
  };

  return (
    <DetailPane
      title="Entry"
      class="shrink-0 max-md:h-72 md:w-80"
      detail={<span class="truncate">Line {formatCount(located()?.line ?? 0)}</span>}
      onClose={() => props.log.select(undefined)}
      actions={
        <>
          <Show when={props.log.isFiltered()}>
            <Button
              variant="ghost"
              size="small"
              title="Show the entries around this one"
              aria-pressed={props.log.isInContext()}
              onClick={() => props.log.setInContext(!props.log.isInContext())}
            >
              Context
            </Button>
          </Show>
          <CopyButton content={describing.result()?.raw} subject="the entry" />
        </>
      }
    >
      <Show when={describing.failure()}>{(failure) => <ErrorNotice failure={failure()} class="m-2" />}</Show>
      <Scroller label="Fields of the entry" class="basis-0">
        <dl class="divide-y">
          <For each={fields()}>
            {({ name, value }, place) => (
              <div class="py-1 pr-1.5 pl-3">
                <dt class="eyebrow wrap-anywhere">{name}</dt>
                <dd class="flex items-start">
                  <span class="min-w-0 grow py-1 font-mono text-xs whitespace-pre-wrap wrap-anywhere">
                    {cut(value, place())}
                  </span>
                  <Show when={value.length <= SHORT_LENGTH && !value.includes('\n')}>
                    <IconButton
                      icon={Funnel}
                      label={`Only this ${name}`}
                      onClick={() => props.onCondition(`${spell(name)}=${spell(value)}`)}
                    />
                  </Show>
                  <CopyButton content={value} subject={name} />
                </dd>
              </div>
            )}
          </For>
        </dl>
        <Show when={left() > 0}>
          <p class="border-t px-3 py-2 text-xs text-muted">
            Copy the entry for its other {formatCount(left())} fields.
          </p>
        </Show>
      </Scroller>
    </DetailPane>
  );
}
