import { Show } from 'solid-js';
import { choice, integer } from '~/engine/options';
import { Segmented } from '~/ui/controls/Segmented';
import { Controls } from '~/ui/layout/Controls';
import { createPageState } from '~/ui/page/create-page-state';
import { optionField, textField } from '~/ui/page/fields';
import { keepInputPerMode, visitedField } from '~/ui/page/input-per-mode';
import { subnet } from '../operations';
import { ModePage } from './ModePage';
import { MOST_EXTRA_BITS, SubnetPage } from './SubnetPage';

const operation = choice({
  label: 'Operation',
  choices: [
    ['subnet', 'Subnet'],
    ['chmod', 'Permissions'],
  ],
});

export default function NetworkView() {
  const state = createPageState({
    input: textField(),
    visited: visitedField<string>(),
    op: optionField(operation),
    contains: optionField(subnet.options.contains),
    split: optionField(integer({ label: 'Split', default: 0, min: 0, max: MOST_EXTRA_BITS })),
  });
  const { values, set } = state;
  keepInputPerMode<string>(state, () => values.op);

  return (
    <>
      <Controls>
        <Segmented {...operation} value={values.op} onChange={(op) => set({ op })} />
      </Controls>
      <Show when={values.op === 'chmod'} fallback={<SubnetPage values={values} set={set} />}>
        <ModePage input={values.input} onInput={(input) => set({ input })} />
      </Show>
    </>
  );
}
