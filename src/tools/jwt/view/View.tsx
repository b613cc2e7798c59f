import { createMemo, createSignal, Show } from 'solid-js';
import { choice, type Options } from '~/engine/options';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { Editor } from '~/ui/editor/Editor';
import { ModeOffer } from '~/ui/feedback/ModeOffer';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { OrientationButton, Split } from '~/ui/layout/Split';
import { PickList } from '~/ui/lists/PickList';
import { createPageState } from '~/ui/page/create-page-state';
import { inputField, optionField, optionFields } from '~/ui/page/fields';
import type { Input } from '~/ui/page/input';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { tasksOf } from '~/workers/tasks';
import { jwtDecrypt, jwtSign, jwtVerify } from '../operations';
import { signOptions, verifyOptions } from '../options';
import { Inspected } from './Inspected';
import { KeyPane } from './KeyPane';
import { markSegments } from './marks';

const tasks = tasksOf<typeof import('../tasks')>('jwt');

const MODES = [
  { value: 'jwt-decode', label: 'Decode and verify' },
  { value: 'jwt-sign', label: 'Edit and sign' },
  { value: 'jwt-decrypt', label: 'Decrypt' },
] as const;

type Mode = (typeof MODES)[number]['value'];

const KEY_HINTS: Record<Mode, string> = {
  'jwt-decode': 'To verify: a secret, a public key, a certificate, a JWK or a JWKS',
  'jwt-sign': 'A secret, or a private key as PEM or a JWK',
  'jwt-decrypt': 'A private key as PEM or a JWK, a secret or a password',
};

const LAYOUTS = [
  { value: 'claims', label: 'Claims' },
  { value: 'json', label: 'JSON' },
] as const;

export default function JwtView() {
  const { values, set } = createPageState({
    op: optionField(choice({ label: 'Operation', choices: ['jwt-decode', 'jwt-verify', 'jwt-sign', 'jwt-decrypt'] })),
    input: inputField(),
    ...optionFields({ ...verifyOptions, ...signOptions }),
  });
  const [layout, setLayout] = createSignal<'claims' | 'json'>('claims');
  const isSigning = createMemo(() => values.op === 'jwt-sign');
  const mode = (): Mode => (values.op === 'jwt-verify' ? 'jwt-decode' : values.op);
  const options = (): Options => (isSigning() ? signOptions : verifyOptions);

  const inspection = createJob(() => (!isSigning() && values.input ? { ...values } : undefined), tasks.inspect);
  const signing = createJob(() => (isSigning() && values.input && values.key ? { ...values } : undefined), tasks.sign);
  const failure = () => (isSigning() ? signing : inspection).failure();

  /** What each mode last held, for when there is no result to carry over to it. */
  const left: Record<'token' | 'payload', Input> = { token: '', payload: '' };

  /** The decoded token becomes the payload to edit, and the signed token becomes the one to decode. */
  function turnTo(op: Mode) {
    if (op !== 'jwt-sign' && !isSigning()) return set({ op, which: undefined });
    left[isSigning() ? 'payload' : 'token'] = values.input;
    if (op === 'jwt-decrypt') return set({ op, input: left.token });
    if (op === 'jwt-decode') return set({ op, input: (signing.state() === 'done' && signing.result()) || left.token });

    const token = inspection.state() === 'done' ? inspection.result() : undefined;
    if (!token?.content) return set({ op, input: left.payload });
    const { extraHeader = '', algorithm = values.algorithm } = token.signed ?? {};
    set({ op, input: token.content.payload.json, header: extraHeader, algorithm });
  }

  function suitsOtherMode(): boolean {
    const start = typeof values.input === 'string' ? values.input.slice(0, 10_000) : '';
    return isSigning()
      ? /^\s*(Bearer\s+)?eyJ[\w-]+\.[\w-]/i.test(start)
      : failure() !== undefined && /^\s*\{/.test(start);
  }

  function recipe() {
    const { which, key, keyEncoding, input } = values;
    const isEncrypted = inspection.result()?.encrypted !== undefined;
    const step = isEncrypted
      ? { id: 'jwt-decrypt', config: { key, keyEncoding, which } }
      : { id: 'jwt-decode', config: { which } };
    return { steps: [step], input };
  }

  function loadSample() {
    const [example] = (isSigning() ? jwtSign : mode() === 'jwt-decrypt' ? jwtDecrypt : jwtVerify).examples;
    set({ input: example?.input, key: String(example?.config?.key), keyEncoding: 'utf8', algorithm: 'HS256' });
  }

  return (
    <>
      <Controls end={<OrientationButton />}>
        <Segmented label="Operation" choices={MODES} value={mode()} onChange={turnTo} />
        <OptionForm
          options={options()}
          omit={['key', 'keyEncoding', 'which']}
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
              onChange={(input) => set({ input, which: undefined })}
              onSample={loadSample}
              format={isSigning() ? 'json' : undefined}
              placeholder={
                isSigning()
                  ? '{"sub": "billing-service"}'
                  : 'Paste a token, or what holds one: a header, a cookie, a response, an address or a Secret'
              }
              marks={isSigning() ? [] : markSegments(values.input, inspection.result()?.text)}
              failure={failure()}
            />
            <KeyPane value={values.key} encoding={values.keyEncoding} onChange={set} placeholder={KEY_HINTS[mode()]} />
          </div>
        }
        second={
          <Show
            when={isSigning()}
            fallback={
              <ResultPane
                title="Decoded"
                job={{ ...inspection, recipe }}
                hint="Paste a token to read its claims. Neither the token nor the key is saved or sent anywhere."
                outcome={({ decoded }) => (decoded === undefined ? undefined : textOutcome(decoded, 'json'))}
                actions={<Segmented label="Show as" choices={LAYOUTS} value={layout()} onChange={setLayout} />}
              >
                {(token) => (
                  <>
                    <PickList
                      label="Tokens"
                      names={token().names}
                      chosen={token().which}
                      onChoose={(which) => set({ which })}
                    />
                    <Inspected
                      token={token()}
                      leeway={values.leeway}
                      asJson={layout() === 'json'}
                      onFix={({ config }) => set({ ...config })}
                      onOpen={(input) => set({ op: 'jwt-decode', input, key: '', which: undefined })}
                    />
                  </>
                )}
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
