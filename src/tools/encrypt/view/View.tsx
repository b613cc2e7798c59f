import { Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import type { Config } from '~/engine/steps';
import { Select } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { stemOf } from '~/ui/files/download';
import { createLiveJob } from '~/ui/jobs/create-live-job';
import { Controls } from '~/ui/layout/Controls';
import { isNarrow } from '~/ui/layout/create-media-query';
import { OrientationButton, Split } from '~/ui/layout/Split';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { SwapButton } from '~/ui/page/StandardPage';
import { InputPane } from '~/ui/panes/InputPane';
import { OutputPane } from '~/ui/panes/OutputPane';
import { operations } from '../operations';
import { Advice } from './Advice';
import { EncodingSelect } from './EncodingSelect';
import { KEY_OPTIONS, KeyFields } from './KeyFields';

const METHODS = [
  { value: 'passphrase', label: 'Passphrase', encrypt: 'encrypt', decrypt: 'decrypt' },
  { value: 'aes', label: 'AES', encrypt: 'aes-encrypt', decrypt: 'aes-decrypt' },
  { value: 'chacha20', label: 'ChaCha20', encrypt: 'chacha20-encrypt', decrypt: 'chacha20-decrypt' },
  { value: 'old', label: 'Old ciphers', encrypt: 'cipher-encrypt', decrypt: 'cipher-decrypt' },
  { value: 'xor', label: 'XOR', encrypt: 'xor', decrypt: 'xor' },
] as const;

const DIRECTIONS = [
  { value: 'encrypt', label: 'Encrypt' },
  { value: 'decrypt', label: 'Decrypt' },
] as const;

/** The operations give bytes by default. On the page, ciphertext starts as text, which can be copied. */
const TEXT_CIPHERTEXT: Record<string, Config> = {
  'aes-encrypt': { encoding: 'base64' },
  'aes-decrypt': { encoding: 'base64' },
  'chacha20-encrypt': { encoding: 'base64' },
  'chacha20-decrypt': { encoding: 'base64' },
  'cipher-encrypt': { encoding: 'base64' },
  'cipher-decrypt': { encoding: 'base64' },
  xor: { outputEncoding: 'base64' },
};

const SHOWN_APART = [
  ...KEY_OPTIONS.flatMap((name) => [name, `${name}Encoding`]),
  'encoding',
  'inputEncoding',
  'outputEncoding',
];

export default function EncryptView() {
  const { input, step } = operationFields(operations);
  const state = createPageState({ input, step: { ...step, initial: { ...step.initial, configs: TEXT_CIPHERTEXT } } });
  const choice = createOperationChoice(operations, state);
  const id = () => choice.operation().id;
  const method = () => METHODS.find(({ encrypt, decrypt }) => encrypt === id() || decrypt === id()) ?? METHODS[0];
  const direction = () => (method().encrypt === id() ? 'encrypt' : 'decrypt');
  const hasSecret = () => Boolean(choice.config().passphrase ?? choice.config().key);
  const job = createLiveJob(choice, () => (hasSecret() ? choice.request() : undefined));

  /** Turning round keeps the key and its settings. */
  function select(next: string) {
    if (next !== choice.operation().inverse) return choice.select(next);
    const { options = {} } = operations.find((operation) => operation.id === next) ?? {};
    const config = Object.fromEntries(Object.entries(choice.config()).filter(([name]) => name in options));
    const scheme = config.scheme === 'input' ? 'output' : config.scheme === 'output' ? 'input' : config.scheme;
    const swapped = { inputEncoding: config.outputEncoding, outputEncoding: config.inputEncoding, scheme };
    const turned = next === 'xor' ? { ...config, ...swapped } : config;
    const { configs } = state.values.step;
    state.set({ step: { id: next, configs: { ...configs, [next]: turned } } });
  }

  const hint = () => {
    const secret = method().value === 'passphrase' ? 'passphrase' : 'key';
    return `Enter a ${secret} above, and type, paste or drop what to ${direction()}. Neither is saved or sent.`;
  };

  return (
    <>
      <Controls
        end={
          <>
            <SwapButton page={{ ...choice, select, job }} />
            <OrientationButton />
          </>
        }
      >
        <Dynamic
          component={isNarrow() ? Select : Segmented}
          label="Method"
          choices={METHODS}
          value={method().value}
          onChange={(chosen) => choice.select(METHODS.find(({ value }) => value === chosen)?.[direction()] ?? id())}
        />
        <Show when={id() !== 'xor'}>
          <Segmented
            label="Direction"
            choices={DIRECTIONS}
            value={direction()}
            onChange={(chosen) => select(method()[chosen])}
          />
        </Show>
        <OptionForm
          options={choice.operation().options}
          omit={SHOWN_APART}
          invalid={job.failure()?.option}
          config={choice.config()}
          onChange={choice.setOption}
        />
      </Controls>
      <KeyFields page={choice} invalid={job.failure()?.option} />
      <Advice operationId={id()} direction={direction()} />
      <Split
        first={
          <InputPane
            title={direction() === 'encrypt' ? 'Input' : 'Ciphertext'}
            value={choice.input()}
            onChange={choice.setInput}
            failure={job.failure()}
            onSample={choice.loadSample}
            actions={<EncodingSelect page={choice} name={direction() === 'decrypt' ? 'encoding' : 'inputEncoding'} />}
          />
        }
        second={
          <OutputPane
            title={direction() === 'encrypt' && id() !== 'xor' ? 'Ciphertext' : 'Output'}
            job={job}
            onFix={choice.applyFix}
            fileStem={`${stemOf(choice.input(), 'message')}-${direction()}ed`}
            hint={hint()}
            actions={<EncodingSelect page={choice} name={direction() === 'encrypt' ? 'encoding' : 'outputEncoding'} />}
          />
        }
      />
    </>
  );
}
