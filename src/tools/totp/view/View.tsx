import Copy from 'lucide-solid/icons/copy';
import { createEffect, on, Show } from 'solid-js';
import { choice } from '~/engine/options';
import { plural } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { Labelled, TextField } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { ProgressBar } from '~/ui/feedback/notices';
import { copy } from '~/ui/files/clipboard';
import { createClock } from '~/ui/jobs/create-clock';
import { createJob } from '~/ui/jobs/create-job';
import { Scroller } from '~/ui/layout/Pane';
import { Split } from '~/ui/layout/Split';
import { createPageState } from '~/ui/page/create-page-state';
import { optionField, optionFields, textField } from '~/ui/page/fields';
import { FormPane } from '~/ui/panes/FormPane';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import { tasksOf } from '~/workers/tasks';
import { totp } from '../operations';
import { codeOptions } from '../options';
import type { Codes } from '../tasks';

const tasks = tasksOf<typeof import('../tasks')>('totp');

function LiveCode(props: { codes: Codes; clock: number }) {
  const secondsLeft = () => {
    const { endsAt, fixedTime, period } = props.codes;
    return Math.min(period, Math.max(0, Math.ceil((endsAt - (fixedTime ?? props.clock)) / 1000)));
  };
  const half = () => Math.ceil(props.codes.digits / 2);
  const settings = () => {
    const { algorithm, digits, period, keyBits } = props.codes;
    return `${algorithm.replace('sha', 'SHA-')}, ${digits} digits, ${period} s, ${keyBits}-bit secret`;
  };

  return (
    <Scroller class="flex flex-col">
      <div class="m-auto flex flex-col items-center gap-3 p-4 text-center">
        <p class="wrap-anywhere text-muted empty:hidden">
          {[props.codes.issuer, props.codes.name].filter(Boolean).join(' · ')}
        </p>
        <p role="timer" aria-label="Current code" class="font-mono text-4xl font-medium select-all md:text-6xl">
          <span class="mr-4">{props.codes.current.slice(0, half())}</span>
          {props.codes.current.slice(half())}
        </p>
        <ProgressBar label="Time left" fraction={secondsLeft() / props.codes.period} class="w-52" />
        <p class={`text-xs tabular-nums ${secondsLeft() <= 5 ? 'text-warning' : 'text-muted'}`}>
          {plural(secondsLeft(), 'second')} left{props.codes.fixedTime === undefined ? '' : ' at that time'}
        </p>
        <Button variant="primary" icon={Copy} onClick={() => void copy(props.codes.current, 'Code copied')}>
          Copy code
        </Button>
      </div>
      <ValueList class="border-t">
        <Show when={props.codes.previous}>{(code) => <ValueRow label="Previous code" value={code()} />}</Show>
        <ValueRow label="Next code" value={props.codes.next} />
        <ValueRow label="Settings" value={settings()} />
      </ValueList>
    </Scroller>
  );
}

export default function TotpView() {
  const { values, set } = createPageState({
    input: textField(),
    op: optionField(choice({ label: 'Operation', choices: ['totp'] })),
    ...optionFields(codeOptions),
  });
  const job = createJob(
    () => (values.input ? { ...values } : undefined),
    (request, control) => tasks.codes({ ...request, clock: Date.now() }, control),
  );

  const clock = createClock();
  createEffect(
    on(clock, (time) => {
      const codes = job.result();
      if (job.state() === 'done' && codes && codes.fixedTime === undefined && time >= codes.endsAt) job.rerun();
    }),
  );

  return (
    <Split
      initial={38}
      fixed="row"
      first={
        <FormPane title="Account" onSample={() => set({ input: totp.examples[0]?.input })}>
          <Labelled label="Secret or link" stacked>
            <TextField
              label="Secret or link"
              secret
              placeholder="Base32, or otpauth://totp/…"
              value={values.input}
              onChange={(input) => set({ input })}
            />
          </Labelled>
          <OptionForm
            stacked
            options={codeOptions}
            config={values}
            onChange={(name, value) => set({ [name]: value })}
            invalid={job.failure()?.option}
          />
        </FormPane>
      }
      second={
        <ResultPane
          title="Code"
          job={job}
          hint="Paste the setup key that a site shows beside its QR code, or an otpauth link. It is never saved."
          outcome={({ current }) => textOutcome(current)}
        >
          {(codes) => <LiveCode codes={codes()} clock={clock()} />}
        </ResultPane>
      }
    />
  );
}
