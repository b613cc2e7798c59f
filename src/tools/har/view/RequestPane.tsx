import Save from 'lucide-solid/icons/save';
import { createMemo, createSignal, For, Match, Show, Switch } from 'solid-js';
import type { Outcome } from '~/engine/outcome';
import { IconButton } from '~/ui/controls/Button';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Segmented } from '~/ui/controls/Segmented';
import { EmptyState, Warnings } from '~/ui/feedback/notices';
import { download } from '~/ui/files/download';
import { JobView } from '~/ui/jobs/JobView';
import { Scroller } from '~/ui/layout/Pane';
import { DetailPane } from '~/ui/panes/DetailPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import type { Details, Section } from '../details';
import { formatTime, type Row } from '../requests';
import type { Capture } from './create-capture';
import { PHASE_LOOKS, PhaseBar } from './PhaseBar';

const TABS = [
  { value: 'headers', label: 'Headers' },
  { value: 'query', label: 'Query' },
  { value: 'cookies', label: 'Cookies' },
  { value: 'sent', label: 'Body' },
  { value: 'received', label: 'Response' },
  { value: 'messages', label: 'Messages' },
  { value: 'timings', label: 'Timings' },
  { value: 'curl', label: 'cURL' },
] as const;
type Tab = (typeof TABS)[number]['value'];

function contentOf(details: Details | undefined, tab: Tab): { sections?: Section[]; outcome?: Outcome } {
  const content = tab === 'timings' ? undefined : details?.[tab];
  return Array.isArray(content) ? { sections: content.length > 0 ? content : undefined } : { outcome: content };
}

function Sections(props: { sections: Section[] }) {
  return (
    <Scroller>
      <For each={props.sections}>
        {([title, pairs]) => (
          <>
            <h3 class="border-b bg-raised/50 px-3 py-1 text-xs font-medium">{title}</h3>
            <ValueList class="border-b [&_dt]:wrap-anywhere">
              <For each={pairs}>{([name, value]) => <ValueRow label={name} value={value} />}</For>
            </ValueList>
          </>
        )}
      </For>
    </Scroller>
  );
}

function Timings(props: { row: Row }) {
  const before = (count: number) => props.row.phases.slice(0, count).reduce((sum, [, time]) => sum + time, 0);
  return (
    <Scroller label="Timings" class="space-y-2 p-3">
      <For each={props.row.phases}>
        {([phase, time], index) => (
          <p class="flex items-center gap-3">
            <span class="eyebrow w-14 shrink-0">{PHASE_LOOKS[phase].label}</span>
            <PhaseBar phases={[[phase, time]]} start={before(index())} time={time} duration={before(Infinity)} />
            <span class="w-16 shrink-0 text-right tabular-nums">{formatTime(time)}</span>
          </p>
        )}
      </For>
      <p class="flex justify-between border-t pt-2">
        <span class="text-muted">Started at {formatTime(props.row.start)}</span>
        <span class="font-medium tabular-nums">{formatTime(props.row.time)}</span>
      </p>
    </Scroller>
  );
}

/** The selected request. Only the tabs that hold something are offered. */
export function RequestPane(props: { capture: Capture }) {
  const [chosen, setChosen] = createSignal<Tab>('headers');
  const details = () => props.capture.describing.result();
  const tabs = createMemo(() =>
    TABS.filter(({ value }) => {
      const { sections, outcome } = contentOf(details(), value);
      return sections ?? outcome ?? (value === 'timings' || value === 'received' || value === 'headers');
    }),
  );
  const tab = () => (tabs().some(({ value }) => value === chosen()) ? chosen() : 'headers');
  const content = createMemo(() => contentOf(details(), tab()));

  return (
    <DetailPane
      title="Request"
      class="max-md:h-120"
      detail={<span class="truncate">{details() && `${details()?.row.method} ${details()?.row.path}`}</span>}
      onClose={() => props.capture.setEntry(undefined)}
      actions={
        <Show when={content().outcome}>
          {(outcome) => (
            <>
              <CopyButton
                content={outcome().isText ? outcome().content : undefined}
                subject={tab() === 'curl' ? 'as cURL' : 'the body'}
              />
              <IconButton
                icon={Save}
                label="Save as a file"
                onClick={() => download(outcome().content, `${tab()}.${outcome().extension}`)}
              />
            </>
          )}
        </Show>
      }
    >
      <JobView job={props.capture.describing} hint="The request shows here once the capture is read.">
        {(shown) => (
          <>
            <div class="shrink-0 border-b p-1.5">
              <Segmented label="Part of the request" choices={tabs()} value={tab()} onChange={setChosen} />
            </div>
            <Warnings warnings={tab() === 'curl' ? shown().curlWarnings : []} class="m-2" />
            <Switch fallback={<EmptyState title="The capture holds nothing here" />}>
              <Match when={tab() === 'timings'}>
                <Timings row={shown().row} />
              </Match>
              <Match when={content().sections}>{(sections) => <Sections sections={sections()} />}</Match>
              <Match when={content().outcome}>{(outcome) => <OutcomeView outcome={outcome()} label="Content" />}</Match>
            </Switch>
          </>
        )}
      </JobView>
    </DetailPane>
  );
}
