import { createEffect, createMemo, createSignal, For, on, Show } from 'solid-js';
import type { Fix } from '~/engine/errors';
import { choice, parseOption } from '~/engine/options';
import { localTimeZone } from '~/formats/date/names';
import { Button } from '~/ui/controls/Button';
import { Labelled, NumberField, Select, TextField } from '~/ui/controls/fields';
import { PresetButtons } from '~/ui/controls/PresetButtons';
import { TimeZoneField } from '~/ui/controls/TimeZoneField';
import { createClock } from '~/ui/jobs/create-clock';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { createMediaQuery } from '~/ui/layout/create-media-query';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { createPageState } from '~/ui/page/create-page-state';
import { optionField, textField } from '~/ui/page/fields';
import { LinePane } from '~/ui/panes/LinePane';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { tasksOf } from '~/workers/tasks';
import { inDialect } from '../crontab-line';
import { entriesOf, type Entry } from '../entries';
import type { FieldName } from '../fields';
import { cronNext, operations } from '../operations';
import { chooseDialect, type ReadingOptions } from '../reading';
import { parseSchedule, type Schedule } from '../schedule';
import { translate } from '../write';
import { Builder } from './Builder';
import { PlanView } from './PlanView';

const tasks = tasksOf<typeof import('../tasks')>('cron');
const { from, count, timeZone, dialect, job: jobName } = cronNext.options;

const MOST_PASTED_ENTRIES = 100;

const PRESETS = [
  ['Every 5 minutes', '*/5 * * * *'],
  ['Hourly', '0 * * * *'],
  ['Nightly', '0 3 * * *'],
  ['Weekday mornings', '0 9 * * MON-FRI'],
  ['Weekly', '0 0 * * SUN'],
  ['Monthly', '0 0 1 * *'],
  ['Quarterly', '0 0 1 */3 *'],
  ['Yearly', '0 0 1 1 *'],
] as const;

/** The input's length is capped, so this is cheap enough for the page. The job reports what is wrong. */
function tryParse(input: string, options: ReadingOptions): Schedule | undefined {
  try {
    return parseSchedule(input, chooseDialect(input, options.dialect), options);
  } catch {
    return undefined;
  }
}

export default function CronView() {
  const { values, set } = createPageState({
    input: textField(),
    op: optionField(choice({ label: 'Operation', choices: operations.map(({ id }) => id) })),
    from: optionField(from),
    count: optionField({ ...count, default: 10 }),
    timeZone: optionField({ ...timeZone, default: localTimeZone() }),
    dialect: optionField(dialect),
    job: optionField(jobName),
  });
  const [field, setField] = createSignal<FieldName>('minute');
  const setInput = (input: string) => set({ input });
  const isStacked = createMediaQuery('(width < 64rem)');
  const [entries, setEntries] = createSignal<Entry[]>([]);

  /** The field holds one line, so what the other lines said of it goes into the options. */
  function pick(entry?: Entry) {
    const ownZone = entry?.zone ?? (/(^|\s)H\b/.test(entry?.text ?? '') ? entry?.variableZone : undefined);
    set({ input: entry?.text ?? '', timeZone: ownZone ?? values.timeZone, dialect: entry?.dialect ?? values.dialect });
  }

  function pasteCrontab(text: string) {
    const found = entriesOf(text).slice(0, MOST_PASTED_ENTRIES);
    setEntries(found);
    pick(found[0]);
  }

  const parsed = createMemo(() => tryParse(values.input, { dialect: values.dialect, job: values.job }));
  const written = () => (values.dialect === 'auto' ? 'unix' : values.dialect);
  /** While the text is half typed, the builder keeps the last schedule that made sense. */
  const built = createMemo<Schedule>((last) => {
    const kept = values.input !== '' && [last?.dialect, 'auto'].includes(values.dialect) ? last : undefined;
    return parsed() ?? kept ?? parseSchedule(inDialect('* * * * *', written()), written());
  });

  const config = () => {
    const { count, timeZone, dialect, job } = values;
    return { count, timeZone, dialect, ...(job && { job }), from: values.from || 'now' };
  };
  const job = {
    ...createJob(() => (values.input.trim() === '' ? undefined : { input: values.input, ...config() }), tasks.plan),
    recipe: () => ({ input: values.input, steps: [{ id: cronNext.id, config: config() }] }),
  };
  // A run that has passed is no longer next.
  createEffect(
    on(createClock(), (time) => {
      const next = job.result()?.runs[0]?.epochMillis ?? Infinity;
      if (job.state() === 'done' && config().from === 'now' && time >= next) job.rerun();
    }),
  );

  const blames = (option?: string) => job.failure() !== undefined && job.failure()?.option === option;
  const applyFix = ({ config }: Fix) =>
    set({
      dialect: parseOption('dialect', dialect, config?.dialect ?? values.dialect),
      timeZone: parseOption('timeZone', timeZone, config?.timeZone ?? values.timeZone),
    });

  /** A schedule that was only guessed at, or that its dialect refuses, is read anew and not rewritten. */
  function changeDialect(next: ReadingOptions['dialect']) {
    const schedule = parsed();
    const isSettled = schedule?.dialect === values.dialect && !schedule.isRefused && next !== 'auto';
    set({ dialect: next, input: (isSettled ? translate(schedule, next) : undefined) ?? values.input });
  }

  function followCaret(offset: number) {
    const { line, fields = [] } = parsed() ?? {};
    const under = fields[line?.words.findLastIndex((word) => word.offset <= offset) ?? -1];
    if (under) setField(under.spec.name);
  }

  return (
    <>
      <Controls>
        <Labelled label={dialect.label} help={dialect.help}>
          <Select {...dialect} value={values.dialect} onChange={changeDialect} />
        </Labelled>
        <TimeZoneField
          value={values.timeZone}
          onChange={(zone) => set({ timeZone: zone })}
          invalid={blames('timeZone')}
        />
        <Labelled label={from.label} help={from.help}>
          <TextField
            class="w-40"
            label={from.label}
            placeholder="now"
            value={values.from}
            onChange={(text) => set({ from: text })}
            invalid={blames('from')}
          />
        </Labelled>
        <Labelled label={count.label}>
          <NumberField {...count} class="w-18" value={values.count} onChange={(runs = 1) => set({ count: runs })} />
        </Labelled>
      </Controls>
      <FlowSplit
        first={
          <LinePane
            title="Schedule"
            value={values.input}
            onChange={setInput}
            onPasteLines={pasteCrontab}
            onCaret={followCaret}
            placeholder={inDialect('30 9 * * MON-FRI', written())}
            invalid={blames(undefined)}
            onSample={() => setInput(inDialect('30 9,13,17 * * MON-FRI', written()))}
          >
            <Show when={isStacked() && values.input}>
              <p class="min-h-10 font-medium">{job.result()?.description ?? job.failure()?.message}</p>
            </Show>
            <Show when={entries().length > 1}>
              <div
                role="group"
                aria-label="Pasted crontab"
                class="flex max-h-32 flex-col overflow-auto rounded-md border"
              >
                <For each={entries()}>
                  {(entry) => (
                    <Button
                      variant="ghost"
                      size="small"
                      class="justify-start font-mono"
                      aria-pressed={entry.text === values.input}
                      onClick={() => pick(entry)}
                    >
                      <span class="truncate">{entry.text}</span>
                    </Button>
                  )}
                </For>
              </div>
            </Show>
            <Show when={built().dialect === 'jenkins'}>
              <Labelled label={jobName.label} help={jobName.help}>
                <TextField
                  class="grow"
                  label={jobName.label}
                  placeholder={jobName.placeholder}
                  value={values.job}
                  onChange={(name) => set({ job: name })}
                />
              </Labelled>
            </Show>
            <Builder schedule={built()} field={field()} onField={setField} onChange={setInput} />
            <h3 class="eyebrow mb-1.5">Presets</h3>
            <PresetButtons
              label="Presets"
              presets={PRESETS.map(([title, unix]) => [title, inDialect(unix, written())])}
              current={values.input}
              onPick={setInput}
            />
          </LinePane>
        }
        second={
          <ResultPane
            title="Next runs"
            job={job}
            onFix={applyFix}
            hint="Type an expression, paste a whole crontab line, or pick values in the builder."
            outcome={({ runs }) => {
              const times = runs.map(({ epochMillis }) => new Date(epochMillis).toISOString());
              return textOutcome(JSON.stringify(times, null, 2), 'json');
            }}
          >
            {(plan) => <PlanView plan={plan()} />}
          </ResultPane>
        }
      />
    </>
  );
}
