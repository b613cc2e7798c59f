import { For, Show } from 'solid-js';
import { Labelled, TextField } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Verdict } from '~/ui/feedback/Verdict';
import { createJob } from '~/ui/jobs/create-job';
import { createLiveJob } from '~/ui/jobs/create-live-job';
import { Controls } from '~/ui/layout/Controls';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { createLineChoice } from '~/ui/page/create-line-choice';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import { OperationPicker } from '~/ui/page/StandardPage';
import { FormPane } from '~/ui/panes/FormPane';
import { GeneratedPane } from '~/ui/panes/GeneratedPane';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { tasksOf } from '~/workers/tasks';
import { deriveKey, operations, password, passwordHash, passwordVerify } from '../operations';
import { Strength } from './Strength';

const tasks = tasksOf<typeof import('../tasks')>('password');

/** Digits and symbols stand out, so that a password can be read aloud or typed by hand. */
function colourClasses(text: string) {
  const colourOf = (run: string) => (/\d/.test(run) ? 'text-blue' : /[a-z]/i.test(run) ? '' : 'text-pink');
  return <For each={text.match(/\d+|[a-z]+|[^\da-z]+/gi)}>{(run) => <span class={colourOf(run)}>{run}</span>}</For>;
}

function Generated(props: { page: OperationChoice }) {
  const job = createLiveJob(props.page);
  const isHash = () => props.page.operation() === passwordHash;
  const isKey = () => props.page.operation() === deriveKey;
  return (
    <GeneratedPane
      title={isHash() ? 'Hash' : isKey() ? 'Key' : props.page.operation().title}
      fixed={isKey()}
      class="max-md:h-96"
      job={{ ...job, notes: () => ({}) }}
      hint={
        isKey()
          ? 'Type a password and a salt. The same ones always give the same key.'
          : 'Type a password. It is hashed on this device, with a new salt each time.'
      }
      row={props.page.operation() === password ? colourClasses : undefined}
      footer={<Show when={job.notes().Entropy}>{(entropy) => <Strength entropy={entropy()} />}</Show>}
    />
  );
}

function Checked(props: { page: OperationChoice }) {
  const job = createJob(() => {
    const [input, hash] = [props.page.input(), props.page.config().hash];
    return input && hash ? { input, hash: String(hash) } : undefined;
  }, tasks.check);
  return (
    <ResultPane
      title="Result"
      job={job}
      hint="Enter a password and an Argon2, bcrypt or scrypt hash, to see whether they match."
      outcome={(result) => textOutcome(JSON.stringify(result, null, 2), 'json')}
    >
      {(result) => (
        <Verdict
          class="m-3"
          tone={result().valid ? 'pass' : 'fail'}
          title={result().valid ? 'The password matches' : 'The password does not match'}
        >
          {result().algorithm}, {result().cost}
        </Verdict>
      )}
    </ResultPane>
  );
}

export default function PasswordView() {
  const page = createLineChoice(operations);
  const takesPassword = () => page.operation().input !== 'none';

  return (
    <>
      <Controls>
        <OperationPicker
          page={page}
          labels={{
            'random-bytes': 'Bytes',
            'password-hash': 'Hash',
            'password-verify': 'Check',
            'derive-key': 'Derive',
          }}
        />
      </Controls>
      <FlowSplit
        initial={38}
        first={
          <FormPane title={takesPassword() ? 'Input' : 'Settings'} onSample={page.loadSample}>
            <Show when={takesPassword()}>
              <Labelled label="Password" stacked>
                <TextField label="Password" secret value={page.text()} onChange={page.setInput} />
              </Labelled>
            </Show>
            <OptionForm stacked options={page.operation().options} config={page.config()} onChange={page.setOption} />
          </FormPane>
        }
        second={
          <Show when={page.operation() === passwordVerify} fallback={<Generated page={page} />}>
            <Checked page={page} />
          </Show>
        }
      />
    </>
  );
}
