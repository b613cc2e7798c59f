import Dices from 'lucide-solid/icons/dices';
import { For, Show } from 'solid-js';
import type { TextOption } from '~/engine/options';
import { randomBytes } from '~/formats/crypto/random';
import { encodeHex } from '~/formats/hex/hex';
import { IconButton } from '~/ui/controls/Button';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Labelled, TextField } from '~/ui/controls/fields';
import { toastWithUndo } from '~/ui/feedback/toast';
import type { OperationChoice } from '~/ui/page/create-operation-page';

export const KEY_OPTIONS = ['passphrase', 'key', 'iv', 'aad'];

const WIDTHS: Record<string, string> = { key: 'grow-2 basis-80', iv: 'grow basis-64', aad: 'grow basis-48' };

interface KeyFieldsProps {
  page: OperationChoice;
  /** The option that an error blames. */
  invalid?: string;
}

function KeyField(props: KeyFieldsProps & { name: string; option: TextOption }) {
  const value = () => String(props.page.config()[props.name] ?? '');
  const setValue = (text: string) => props.page.setOption(props.name, text);
  const canDraw = () => props.page.operation().id.endsWith('-encrypt') && props.name !== 'aad';
  // A masked field hides that it still holds what anyone can read in the sample.
  const isSample = () => props.option.secret && value() === props.page.operation().examples[0]?.config?.[props.name];

  function draw() {
    const [before, { mode = 'gcm' }] = [value(), props.page.config()];
    setValue(encodeHex(randomBytes(props.name === 'key' ? 32 : mode === 'gcm' ? 12 : 16)));
    if (before) toastWithUndo(`${props.option.label} replaced`, () => setValue(before));
  }

  return (
    <Labelled label={props.option.label} help={props.option.help} class={WIDTHS[props.name] ?? 'basis-xl'}>
      <TextField
        class="w-20 grow"
        label={props.option.label}
        placeholder={props.option.placeholder}
        secret={props.option.secret}
        invalid={props.invalid === props.name}
        value={value()}
        onChange={setValue}
      />
      <Show when={isSample()}>
        <span class="badge text-warning" title="Anyone can read the sample. Use a secret of your own for real data.">
          Sample
        </span>
      </Show>
      <Show when={canDraw()}>
        <span class="-ml-1 flex">
          <IconButton icon={Dices} label={`Random ${props.option.label}`} onClick={draw} />
          <CopyButton content={value()} subject={props.option.label} />
        </span>
      </Show>
    </Labelled>
  );
}

/** The secret and what goes with it, in fields wide enough to read them. */
export function KeyFields(props: KeyFieldsProps) {
  function shownOption(name: string): TextOption | undefined {
    const option = props.page.operation().options[name];
    const applies = option?.when?.mode?.includes(props.page.config().mode ?? 'gcm') ?? true;
    return option?.type === 'text' && applies ? option : undefined;
  }

  return (
    <div class="flex shrink-0 flex-wrap gap-x-4 gap-y-2">
      <For each={KEY_OPTIONS}>
        {(name) => (
          <Show when={shownOption(name)}>{(option) => <KeyField {...props} name={name} option={option()} />}</Show>
        )}
      </For>
    </div>
  );
}
