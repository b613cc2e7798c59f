import { Index, Show } from 'solid-js';
import type { Fix } from '~/engine/errors';
import { parseOption } from '~/engine/options';
import { localTimeZone, timeZoneNames } from '~/formats/date/names';
import { relativeTime } from '~/formats/date/relative';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Labelled, NumberField, Select, TextField } from '~/ui/controls/fields';
import { PresetButtons } from '~/ui/controls/PresetButtons';
import { Segmented } from '~/ui/controls/Segmented';
import { TimeZoneField } from '~/ui/controls/TimeZoneField';
import { ErrorNotice } from '~/ui/feedback/notices';
import { createClock } from '~/ui/jobs/create-clock';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { Scroller } from '~/ui/layout/Pane';
import { createPageState } from '~/ui/page/create-page-state';
import { optionField, textField } from '~/ui/page/fields';
import { LinePane } from '~/ui/panes/LinePane';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import { tasksOf } from '~/workers/tasks';
import { dateAdd, dateDiff, dateFormat, dateParse } from '../operations';
import type { DateResult } from '../tasks';
import { type Task, taskField } from './task-field';
import { savedZones, ZoneList } from './ZoneList';

const tasks = tasksOf<typeof import('../tasks')>('datetime');

const MODES = [
  { value: 'date-parse', label: 'Convert' },
  { value: 'date-add', label: 'Add' },
  { value: 'date-diff', label: 'Difference' },
];

const PRESETS = [
  ['Now', 'now'],
  ['Start of day', 'start of day'],
  ['End of day', 'end of day'],
  ['Yesterday', 'now - 1d'],
  ['Tomorrow', 'now + 1d'],
  ['Next week', 'now + 1w'],
] as const;

const { unit, dateOrder, timeZone, inputTimeZone } = dateParse.options;

function Report(props: { result: DateResult; now: () => number }) {
  return (
    <Scroller>
      <div class="border-b p-3">
        <p class="text-lg font-semibold tabular-nums">{props.result.headline}</p>
        <p class="text-muted">{props.result.caption}</p>
      </div>
      <ValueList>
        <Show when={props.result.epochMillis !== undefined}>
          <ValueRow label="Relative" value={relativeTime(props.result.epochMillis ?? 0, props.now())} />
        </Show>
        <Index each={props.result.rows}>{(row) => <ValueRow label={row()[0]} value={row()[1]} />}</Index>
      </ValueList>
    </Scroller>
  );
}

export default function DatetimeView() {
  const { values, set } = createPageState({
    input: textField(),
    task: taskField,
    timeZone: optionField({ ...timeZone, default: localTimeZone() }),
    inputTimeZone: optionField({ ...inputTimeZone, default: '' }),
    dateOrder: optionField(dateOrder),
    pattern: optionField(dateFormat.options.pattern),
    amount: optionField(dateAdd.options.amount),
    until: optionField(dateDiff.options.until),
  });
  const withTask = (changes: Partial<Task>) => ({ task: { ...values.task, ...changes } });
  const now = createClock();
  const seconds = () => String(Math.floor(now() / 1000));
  const mode = () => MODES.find(({ value }) => value === values.task.op)?.value ?? 'date-parse';

  const job = createJob(() => {
    if (values.input.trim() === '') return undefined;
    return {
      input: values.input,
      timeZone: values.timeZone,
      inputTimeZone: values.inputTimeZone,
      unit: values.task.unixUnit,
      dateOrder: values.dateOrder,
      pattern: values.pattern,
      zones: savedZones(),
      add: mode() === 'date-add' ? { amount: values.amount, unit: values.task.spanUnit } : undefined,
      until: mode() === 'date-diff' ? values.until || 'now' : undefined,
    };
  }, tasks.inspect);
  const blames = (option?: string) => job.failure() !== undefined && job.failure()?.option === option;
  const applyFix = ({ config = {} }: Fix) =>
    set({
      dateOrder: parseOption('dateOrder', dateOrder, config.dateOrder ?? values.dateOrder),
      timeZone: parseOption('timeZone', timeZone, config.timeZone ?? values.timeZone),
      inputTimeZone: parseOption('inputTimeZone', inputTimeZone, config.inputTimeZone ?? values.inputTimeZone),
      ...withTask({
        op: String(config.op ?? values.task.op),
        unixUnit: parseOption('unit', unit, config.unit ?? values.task.unixUnit),
      }),
    });

  /** Two dates, one under the other, ask for the time between them. */
  function pasteLines(text: string) {
    const lines = text.split(/\s*[\r\n]\s*/);
    set({ input: lines.join(lines.length === 2 ? ' to ' : ' ') });
  }

  return (
    <>
      <Controls
        end={
          <>
            <span class="eyebrow mr-1">Unix time now</span>
            <span class="code">{seconds()}</span>
            <CopyButton content={seconds()} subject="the time now" />
          </>
        }
      >
        <Segmented label="Operation" choices={MODES} value={mode()} onChange={(op) => set(withTask({ op }))} />
        <TimeZoneField
          value={values.timeZone}
          onChange={(zone) => set({ timeZone: zone })}
          invalid={blames('timeZone')}
        />
      </Controls>
      <FlowSplit
        first={
          <div class="flex min-h-0 flex-col gap-3 max-md:contents">
            <LinePane
              title="Date"
              value={values.input}
              onChange={(input) => set({ input })}
              onPasteLines={pasteLines}
              placeholder="Timestamp, date, or now + 3d"
              invalid={blames(undefined)}
              onSample={() => set({ input: '1800000000 + 90m', ...withTask({ unixUnit: 'auto' }) })}
            >
              <PresetButtons
                label="Presets"
                presets={PRESETS}
                current={values.input}
                onPick={(input) => (input === values.input ? job.rerun() : set({ input }))}
              />
              <Show when={mode() === 'date-add'}>
                <Labelled label="Add">
                  <NumberField
                    label="Amount"
                    step="any"
                    value={values.amount}
                    onChange={(amount = 0) => set({ amount })}
                  />
                  <Select
                    label="Unit"
                    choices={dateAdd.options.unit.choices}
                    value={values.task.spanUnit}
                    onChange={(spanUnit) => set(withTask({ spanUnit }))}
                  />
                </Labelled>
              </Show>
              <Show when={mode() === 'date-diff'}>
                <Labelled label="Until">
                  <TextField
                    class="grow"
                    label="Until"
                    placeholder="now"
                    value={values.until}
                    onChange={(until) => set({ until })}
                    invalid={blames('until')}
                  />
                </Labelled>
              </Show>
              <div class="grid grid-cols-2 gap-3 sm:grid-cols-3">
                <Labelled stacked label={unit.label} help={unit.help}>
                  <Select {...unit} value={values.task.unixUnit} onChange={(unixUnit) => set(withTask({ unixUnit }))} />
                </Labelled>
                <Labelled stacked label={dateOrder.label} help={dateOrder.help}>
                  <Select {...dateOrder} value={values.dateOrder} onChange={(next) => set({ dateOrder: next })} />
                </Labelled>
                <Labelled stacked class="max-sm:col-span-2" label={inputTimeZone.label} help={inputTimeZone.help}>
                  <TextField
                    label={inputTimeZone.label}
                    placeholder={values.timeZone}
                    suggestions={timeZoneNames()}
                    value={values.inputTimeZone}
                    onChange={(zone) => set({ inputTimeZone: zone })}
                    invalid={blames('inputTimeZone')}
                  />
                </Labelled>
              </div>
              <Show when={mode() !== 'date-diff'}>
                <div class="grid grid-cols-2 gap-3">
                  <Labelled stacked class="max-sm:col-span-2" label="Pattern" help={dateFormat.options.pattern.help}>
                    <TextField
                      label="Pattern"
                      value={values.pattern}
                      onChange={(pattern) => set({ pattern })}
                      invalid={job.result()?.patternFailure !== undefined}
                    />
                  </Labelled>
                  <Labelled stacked class="max-sm:col-span-2" label="Formatted">
                    <div class="flex min-h-8 items-center gap-1">
                      <span class="code grow wrap-anywhere">{job.result()?.formatted ?? '–'}</span>
                      <CopyButton content={job.result()?.formatted} subject="the formatted date" />
                    </div>
                  </Labelled>
                </div>
                <Show when={job.result()?.patternFailure}>{(failure) => <ErrorNotice failure={failure()} />}</Show>
              </Show>
            </LinePane>
            <div class="flex min-h-0 grow flex-col max-md:order-last md:basis-0">
              <ZoneList reports={job.result()?.zones ?? []} find={tasks.findZone} />
            </div>
          </div>
        }
        second={
          <ResultPane
            title={
              mode() === 'date-diff' || (job.result() && job.result()?.epochMillis === undefined)
                ? 'Difference'
                : 'Formats'
            }
            job={job}
            onFix={applyFix}
            hint="Paste a Unix time in any unit, a date from any log or program, or words such as 3 days ago. Sums work too: 2026-01-31 + 1mo, or one date minus another."
            outcome={({ rows }) => textOutcome(rows.map((row) => row.join(': ')).join('\n'))}
          >
            {(result) => <Report result={result()} now={now} />}
          </ResultPane>
        }
      />
    </>
  );
}
