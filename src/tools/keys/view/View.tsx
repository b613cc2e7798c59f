import { Match, Show, Switch } from 'solid-js';
import type { Operation } from '~/engine/operation';
import { Select } from '~/ui/controls/fields';
import { OptionField, OptionForm } from '~/ui/controls/OptionForm';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { isNarrow } from '~/ui/layout/create-media-query';
import { createOperationChoice, type OperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { inputField } from '~/ui/page/fields';
import type { Input } from '~/ui/page/input';
import { keepInputPerMode, visitedField } from '~/ui/page/input-per-mode';
import { SwapButton } from '~/ui/page/StandardPage';
import { engine, tasksOf } from '~/workers/tasks';
import { certificateCreate, keyConvert, operations, pkcs12Create, pkcs12Extract, rsaEncrypt } from '../operations';
import { Build } from './Build';
import { Convert } from './Convert';
import { Create } from './Create';
import { Extract } from './Extract';
import { Rsa } from './Rsa';

const tasks = tasksOf<typeof import('../tasks')>('keys');

const MODES = [
  { value: 'key-convert', label: 'Convert a key' },
  { value: 'pkcs12-extract', label: 'Open a PFX' },
  { value: 'pkcs12-create', label: 'Build a PFX' },
  { value: 'certificate-create', label: 'Certificate or CSR' },
  { value: 'rsa-encrypt', label: 'Encrypt with RSA' },
  { value: 'rsa-decrypt', label: 'Decrypt with RSA' },
];

export default function KeysView() {
  const state = createPageState({
    ...operationFields(operations),
    certificate: inputField(),
    visited: visitedField<Input>(),
  });
  const choice = createOperationChoice(operations, state);
  const is = (operation: Operation) => choice.operation() === operation;
  const isRsa = () => choice.operation().id.startsWith('rsa-');
  const isPfx = () => is(pkcs12Extract) || is(pkcs12Create);
  keepInputPerMode(state, () => (isRsa() ? choice.operation().id : 'keys'));

  /** Turning round keeps the key and its padding. */
  function select(id: string) {
    if (!isRsa() || id !== choice.operation().inverse) return choice.select(id);
    const { encoding, ...kept } = choice.config();
    const { configs } = state.values.step;
    state.set({ step: { id, configs: { ...configs, [id]: { ...configs[id], ...kept } } } });
  }
  const page: OperationChoice = { ...choice, select };

  const certificate = () => state.values.certificate;
  const setCertificate = (value: Input) => state.set({ certificate: value });
  const request = () => ({ input: page.input(), certificate: certificate(), config: page.config() });
  const converting = createJob(() => (is(keyConvert) && page.input() ? request() : undefined), tasks.convert);
  const extracting = createJob(() => (is(pkcs12Extract) && page.input() ? request() : undefined), tasks.extract);
  const building = createJob(
    () => (is(pkcs12Create) && (page.input() || certificate()) ? request() : undefined),
    tasks.build,
  );
  const isNamed = () => Boolean(page.config().names || page.config().subject || page.config().key);
  const creating = createJob(() => (is(certificateCreate) && isNamed() ? page.config() : undefined), tasks.create);
  const crypting = createJob(() => (isRsa() && page.config().key ? page.request() : undefined), engine.runSteps);
  const invalid = () => [converting, extracting, building, crypting].map((job) => job.failure()?.option).find(Boolean);

  return (
    <>
      <Controls
        end={
          <Show when={isRsa()}>
            <SwapButton page={{ ...page, job: crypting }} />
          </Show>
        }
      >
        <Select label="Operation" choices={MODES} value={page.operation().id} onChange={select} />
        <Show when={!is(certificateCreate)}>
          <OptionForm
            options={page.operation().options}
            omit={isPfx() && isNarrow() ? ['key', 'password'] : ['key']}
            tuck={is(rsaEncrypt) ? ['password'] : []}
            config={page.config()}
            onChange={page.setOption}
            invalid={invalid()}
          />
        </Show>
      </Controls>
      {/* No PFX does without it, so a phone does not fold it away with the other options. */}
      <Show when={isPfx() && isNarrow() && page.operation().options.password} keyed>
        {(option) => (
          <OptionField
            option={option}
            value={page.config().password}
            onChange={(value) => page.setOption('password', value)}
            invalid={invalid() === 'password'}
            stacked
          />
        )}
      </Show>
      <Switch fallback={<Rsa page={page} job={{ ...crypting, recipe: page.request }} />}>
        <Match when={is(keyConvert)}>
          <Convert
            page={page}
            job={{ ...converting, recipe: page.request }}
            certificate={certificate()}
            onCertificate={setCertificate}
          />
        </Match>
        <Match when={is(pkcs12Extract)}>
          <Extract page={page} job={{ ...extracting, recipe: page.request }} />
        </Match>
        <Match when={is(pkcs12Create)}>
          <Build page={page} job={building} certificate={certificate()} onCertificate={setCertificate} />
        </Match>
        <Match when={is(certificateCreate)}>
          <Create page={page} job={creating} />
        </Match>
      </Switch>
    </>
  );
}
