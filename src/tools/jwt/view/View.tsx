import { createMemo, createSignal, Show } from 'solid-js';
import { choice, type Options } from '~/engine/options';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { Editor } from '~/ui/editor/Editor';
import { ModeOffer } from '~/ui/feedback/ModeOffer';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { OrientationButton, Split } from '~/ui/layout/Split';
import { createPageState } from '~/ui/page/create-page-state';
import { inputField, optionField, optionFields } from '~/ui/page/fields';
import type { Input } from '~/ui/page/input';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { tasksOf } from '~/workers/tasks';
import { jwtSign, jwtVerify } from '../operations';
import { signOptions, verifyOptions } from '../options';
import { Inspected } from './Inspected';
import { KeyPane } from './KeyPane';
import { markSegments } from './marks';

const tasks = tasksOf<typeof import('../tasks')>('jwt');

const MODES = [
  { value: 'jwt-decode', label: 'Decode and verify' },
  { value: 'jwt-sign', label: 'Edit and sign' },
] as const;

const LAYOUTS = [
  { value: 'claims', label: 'Claims' },
  { value: 'json', label: 'JSON' },
] as const;

export default function JwtView() {
  const { values, set } = createPageState({
    op: optionField(choice({ label: 'Operation', choices: ['jwt-decode', 'jwt-verify', 'jwt-sign'] })),
    input: inputField(),
    ...optionFields({ ...verifyOptions, ...signOptions }),
  });
  const [layout, setLayout] = createSignal<'claims' | 'json'>('claims');
  const isSigning = createMemo(() => values.op === 'jwt-sign');
  const options = (): Options => (isSigning() ? signOptions : verifyOptions);

  const inspection = createJob(() => (!isSigning() && values.input ? { ...values } : undefined), tasks.inspect);
  const signing = createJob(() => (isSigning() && values.input && values.key ? { ...values } : undefined), tasks.sign);
  const failure = () => (isSigning() ? signing : inspection).failure();

  /** What each mode last held, for when there is no result to carry over to it. */
  const left: Record<'token' | 'payload', Input> = { token: '', payload: '' };

  /** The decoded token becomes the payload to edit, and the signed token becomes the one to decode. */
  function turnTo(op: 'jwt-decode' | 'jwt-sign') {
    left[isSigning() ? 'payload' : 'token'] = values.input;
    if (op === 'jwt-decode') return set({ op, input: (signing.state() === 'done' && signing.result()) || left.token });

    const token = inspection.state() === 'done' ? inspection.result() : undefined;
    if (!token) return set({ op, input: left.payload });
    set({ op, input: token.payload.json, header: token.extraHeader, algorithm: token.algorithm ?? values.algorithm });
  }

  function suitsOtherMode(): boolean {
    const start = typeof values.input === 'string' ? values.input.slice(0, 10_000) : '';
    return isSigning()
      ? /^\s*(Bearer\s+)?eyJ[\w-]+\.[\w-]/i.test(start)
      : failure() !== undefined && /^\s*\{/.test(start);
  }

  function loadSample() {
    const [example] = (isSigning() ? jwtSign : jwtVerify).examples;
    set({ input: example?.input, key: String(example?.config?.key), keyEncoding: 'utf8', algorithm: 'HS256' });
  }

  return (
    <>
      <Controls end={<OrientationButton />}>
        <Segmented
          label="Operation"
          choices={MODES}
          value={isSigning() ? 'jwt-sign' : 'jwt-decode'}
          onChange={turnTo}
        />
        <OptionForm
          options={options()}
          omit={['key', 'keyEncoding']}
          config={{ ...values, input: undefined }}
          onChange={(name, value) => set({ [name]: value })}
          invalid={failure()?.option}
        />
      </Controls>
      <Show when={suitsOtherMode()}>
        <ModeOffer
          action={isSigning() ? 'Decode it' : 'Sign it'}
          onAccept={() => set({ op: isSigning() ? 'jwt-decode' : 'jwt-sign' })}
        >
          This looks like {isSigning() ? 'a token' : 'a payload'}.
        </ModeOffer>
      </Show>
      <Split
        initial={45}
        first={
          <div class="flex min-h-0 flex-col gap-3">
            <InputPane
              class="grow"
              title={isSigning() ? 'Payload' : 'Token'}
              value={values.input}
              onChange={(input) => set({ input })}
              onSample={loadSample}
              format={isSigning() ? 'json' : undefined}
              placeholder={isSigning() ? '{"sub": "billing-service"}' : 'Paste a token. A "Bearer " prefix is fine.'}
              marks={isSigning() ? [] : markSegments(values.input)}
              failure={failure()}
            />
            <KeyPane
              value={values.key}
              encoding={values.keyEncoding}
              onChange={set}
              placeholder={
                isSigning()
                  ? 'A secret, or a private key as PEM or a JWK'
                  : 'To verify: a secret, a public key, a certificate, a JWK or a JWKS'
              }
            />
          </div>
        }
        second={
          <Show
            when={isSigning()}
            fallback={
              <ResultPane
                title="Decoded"
                job={{ ...inspection, recipe: () => ({ steps: [{ id: 'jwt-decode' }], input: values.input }) }}
                hint="Paste a token to read its claims. Neither the token nor the key is saved or sent anywhere."
                outcome={({ decoded }) => textOutcome(decoded, 'json')}
                actions={<Segmented label="Show as" choices={LAYOUTS} value={layout()} onChange={setLayout} />}
              >
                {(token) => <Inspected token={token()} leeway={values.leeway} asJson={layout() === 'json'} />}
              </ResultPane>
            }
          >
            <ResultPane
              title="Token"
              job={signing}
              hint="Write a JSON payload and give a key. The token is signed as you type."
              outcome={textOutcome}
            >
              {(token) => <Editor label="Token" value={token()} marks={markSegments(token())} lineNumbers={false} />}
            </ResultPane>
          </Show>
        }
      />
    </>
  );
}
