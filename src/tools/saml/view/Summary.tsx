import { Index, Show } from 'solid-js';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Verdict } from '~/ui/feedback/Verdict';
import { createClock } from '~/ui/jobs/create-clock';
import { Scroller } from '~/ui/layout/Pane';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import type { Finding } from '../findings';
import type { Row } from '../sections';
import type { Shown } from '../tasks';
import { judgeAssertion, timeInWords } from '../times';

function judge(finding: Finding, now: number): Extract<Finding, { title: string }> {
  if ('title' in finding) return finding;
  const { status, description } = judgeAssertion(finding.times, now);
  const tone = status === 'current' ? 'pass' : status === 'no expiry' ? 'open' : 'fail';
  return { tone, title: description, detail: finding.detail };
}

/** The name stands above the values, since it is often a whole address. */
function AttributeRow(props: { row: Row }) {
  return (
    <div class="py-1 pr-1.5 pl-3 wrap-anywhere hover:bg-raised/60">
      <dt class="text-xs text-muted">
        <span class="code tok-propertyName">{props.row.label}</span> {props.row.remark}
      </dt>
      <dd class="flex min-w-0 items-center gap-2">
        <span class="code min-w-0 grow whitespace-pre-wrap">{props.row.value}</span>
        <CopyButton content={props.row.value} subject={props.row.label} />
      </dd>
    </div>
  );
}

function PlainRow(props: { row: Row; now: number }) {
  return (
    <ValueRow label={props.row.label} value={props.row.value}>
      <span class="text-right text-xs text-muted empty:hidden">
        {props.row.isTime ? timeInWords(props.row.value, props.now) : props.row.remark}
      </span>
    </ValueRow>
  );
}

export function Summary(props: { shown: Shown }) {
  const clock = createClock();
  const now = () => props.shown.fixedTime ?? clock();

  return (
    <Scroller>
      <div class="flex flex-wrap gap-2 p-3 *:grow *:basis-52">
        <Index each={props.shown.findings.map((finding) => judge(finding, now()))}>
          {(finding) => (
            <Verdict tone={finding().tone} title={finding().title}>
              {finding().detail}
            </Verdict>
          )}
        </Index>
      </div>
      <Index each={props.shown.sections}>
        {(section) => (
          <div class="border-t pb-2">
            <h3 class="px-3 py-2 font-semibold wrap-anywhere">{section().title}</h3>
            <ValueList>
              <Index each={section().rows}>
                {(row) => (
                  <Show when={section().isAttributes} fallback={<PlainRow row={row()} now={now()} />}>
                    <AttributeRow row={row()} />
                  </Show>
                )}
              </Index>
            </ValueList>
          </div>
        )}
      </Index>
      <Show when={props.shown.isCut}>
        <p class="p-3 text-xs text-muted">This is too long to show in full. The pane's Copy and Download give all.</p>
      </Show>
    </Scroller>
  );
}
