import { createEffect, Match, Show, Switch } from 'solid-js';
import { readBlob } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { messageOf } from '~/engine/errors';
import { choice, integer, resolveOptions } from '~/engine/options';
import type { Config } from '~/engine/steps';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { toast } from '~/ui/feedback/toast';
import { Controls } from '~/ui/layout/Controls';
import { createPageState } from '~/ui/page/create-page-state';
import { inputField, optionField, optionFields } from '~/ui/page/fields';
import type { Input } from '~/ui/page/input';
import { keepInputPerMode, visitedField } from '~/ui/page/input-per-mode';
import { rangeToCidr, subnet } from '../operations';
import { ModePage } from './ModePage';
import { RangesPage } from './RangesPage';
import { MOST_EXTRA_BITS, SubnetPage } from './SubnetPage';

/** More than either of the one-line modes accepts, so a longer file is still refused. */
const MOST_READ_BYTES = 1_000_000;

const operation = choice({
  label: 'Operation',
  choices: [
    ['subnet', 'Subnet'],
    ['range-to-cidr', 'To CIDR'],
    ['cidr-to-range', 'To ranges'],
    ['chmod', 'Permissions'],
  ],
});

export default function NetworkView() {
  const state = createPageState({
    input: inputField(),
    visited: visitedField<Input>(),
    op: optionField(operation),
    contains: optionField(subnet.options.contains),
    ...optionFields(rangeToCidr.options),
    split: optionField(integer({ label: 'Split', default: 0, min: 0, max: MOST_EXTRA_BITS })),
  });
  const { values, set } = state;
  const isRanges = () => values.op === 'range-to-cidr' || values.op === 'cidr-to-range';
  // Both directions read the same lists, so they share an input.
  keepInputPerMode<Input>(state, () => (isRanges() ? 'ranges' : values.op));

  async function readAsText(file: Blob) {
    const { text } = decodeText(await readBlob(file.slice(0, MOST_READ_BYTES)));
    if (values.input === file) set({ input: text });
  }
  createEffect(() => {
    if (typeof values.input === 'string' || isRanges()) return;
    readAsText(values.input).catch((error) => toast(messageOf(error), { failed: true }));
  });

  const text = () => (typeof values.input === 'string' ? values.input : '');
  const config = () => ({ merge: values.merge, pairs: values.pairs });
  const configure = (changes: Config) => set(resolveOptions(rangeToCidr.options, { ...config(), ...changes }));

  return (
    <>
      <Controls>
        <Segmented {...operation} value={values.op} onChange={(op) => set({ op })} />
        <Show when={isRanges()}>
          <OptionForm
            options={rangeToCidr.options}
            config={config()}
            onChange={(name, value) => configure({ [name]: value })}
          />
        </Show>
      </Controls>
      <Switch fallback={<SubnetPage values={{ ...values, input: text() }} set={set} />}>
        <Match when={values.op === 'chmod'}>
          <ModePage input={text()} onInput={(input) => set({ input })} />
        </Match>
        <Match when={isRanges()}>
          <RangesPage
            id={values.op}
            config={config()}
            input={values.input}
            onInput={(input) => set({ input })}
            onConfig={configure}
          />
        </Match>
      </Switch>
    </>
  );
}
