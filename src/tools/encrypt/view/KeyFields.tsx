import Dices from 'lucide-solid/icons/dices';
import { For, Show } from 'solid-js';
import type { TextOption } from '~/engine/options';
import type { Config } from '~/engine/steps';
import { encodeBase64 } from '~/formats/base64/base64';
import { randomBytes } from '~/formats/crypto/random';
import { encodeHex } from '~/formats/hex/hex';
import { IconButton } from '~/ui/controls/Button';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Labelled, TextField } from '~/ui/controls/fields';
import { toastWithUndo } from '~/ui/feedback/toast';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import { EncodingSelect } from './EncodingSelect';

export const KEY_OPTIONS = ['passphrase', 'key', 'iv', 'aad'];

const WIDTHS: Record<string, string> = { key: 'grow-2 basis-96', iv: 'grow basis-80', aad: 'grow basis-48' };

interface KeyFieldsProps {
  page: OperationChoice;
  /** The option that an error blames. */
  invalid?: string;
}

/** The size of a new key or IV. */
function sizeOf(name: string, operationId: string, { algorithm = '3des', mode = 'gcm' }: Config): number {
  if (operationId !== 'cipher-encrypt') return name === 'key' ? 32 : mode === 'gcm' ? 12 : 16;
  if (name === 'iv' || algorithm === 'des') return 8;
  return algorithm === '3des' ? 24 : algorithm === 'salsa20' || algorithm === 'chacha20' ? 32 : 16;
}

function KeyField(props: KeyFieldsProps & { name: string; option: TextOption }) {
  const value = () => String(props.page.config()[props.name] ?? '');
  const setValue = (text: string) => props.page.setOption(props.name, text);
  const canDraw = () => props.page.operation().id.endsWith('-encrypt') && props.name !== 'aad';
  // A masked field hides that it still holds what anyone can read in the sample.
  const isSample = () => props.option.secret && value() === props.page.operation().examples[0]?.config?.[props.name];

  const encodingName = () => `${props.name}Encoding`;
  const encoding = () => String(props.page.config()[encodingName()] ?? 'hex');

  function replace(text: string, spelling: string) {
    setValue(text);
    props.page.setOption(encodingName(), spelling);
  }

  function draw() {
    const [before, spelling] = [value(), encoding()];
    const bytes = randomBytes(sizeOf(props.name, props.page.operation().id, props.page.config()));
    if (spelling === 'base64') replace(encodeBase64(bytes), spelling);
    else replace(encodeHex(bytes), 'hex');
    if (before) toastWithUndo(`${props.option.label} replaced`, () => replace(before, spelling));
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
      <EncodingSelect page={props.page} name={encodingName()} />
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
    const { options } = props.page.operation();
    const valueOf = (other: string) => props.page.config()[other] ?? options[other]?.default ?? '';
    const option = options[name];
    const applies = Object.entries(option?.when ?? {}).every(([other, values]) => values.includes(valueOf(other)));
    // A stream cipher has no mode, whatever was chosen for DES.
    const isUnused =
      name === 'iv' && valueOf('mode') === 'ecb' && !['salsa20', 'chacha20'].includes(String(valueOf('algorithm')));
    return option?.type === 'text' && applies && !isUnused ? option : undefined;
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
