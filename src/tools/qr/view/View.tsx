import { batch, createComputed, createMemo, on, Show } from 'solid-js';
import type { Config } from '~/engine/steps';
import { OptionField } from '~/ui/controls/OptionForm';
import { Controls } from '~/ui/layout/Controls';
import { createOperationChoice, type OperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { memoryField } from '~/ui/page/fields';
import type { Input } from '~/ui/page/input';
import { OperationPicker } from '~/ui/page/StandardPage';
import { operations, qrDecode, qrEncode } from '../operations';
import { Maker } from './Maker';
import { Reader } from './Reader';
import { mayHoldPassword } from './secrets';

const LABELS = {
  'qr-encode': 'Text',
  'url-qr-text': 'URL',
  'wifi-qr-text': 'Wi-Fi',
  'contact-qr-text': 'Contact',
  'email-qr-text': 'E-mail',
  'qr-decode': 'Read',
};

const isPicture = (input: Input) => input instanceof Blob && input.type.startsWith('image/');

export default function QrView() {
  const state = createPageState(
    { ...operationFields(operations), setAside: memoryField<Input>('') },
    { isSensitive: mayHoldPassword },
  );
  const { values, set } = state;
  const choice = createOperationChoice(operations, state);
  const isReading = () => choice.operation() === qrDecode;

  // Reading takes a picture and making takes text, so each gets its own input back.
  const page: OperationChoice = {
    ...choice,
    select: (id) =>
      batch(() => {
        if (isReading() !== (id === qrDecode.id)) set({ input: values.setAside, setAside: values.input });
        choice.select(id);
      }),
  };

  /** Every kind of content is drawn by `qr-encode`, so they share its options. */
  const style = createMemo(() => values.step.configs[qrEncode.id] ?? {});
  const setStyle = (changes: Config) =>
    set({ step: { ...values.step, configs: { ...values.step.configs, [qrEncode.id]: { ...style(), ...changes } } } });

  /** A picture that is dropped as the content is one to read. */
  const makerPage: OperationChoice = {
    ...page,
    setInput: (input) =>
      batch(() => {
        if (isPicture(input)) page.select(qrDecode.id);
        page.setInput(input);
      }),
  };

  // So is one that another tool sends.
  createComputed(on(state.isRestored, () => isPicture(values.input) && choice.select(qrDecode.id)));

  return (
    <>
      <Controls>
        <OperationPicker page={page} labels={LABELS} />
        <Show when={!isReading()}>
          <OptionField
            option={qrEncode.options.format}
            value={style().format}
            onChange={(format) => setStyle({ format })}
          />
        </Show>
      </Controls>
      <Show when={isReading()} fallback={<Maker page={makerPage} style={style()} onStyle={setStyle} />}>
        <Reader page={page} />
      </Show>
    </>
  );
}
