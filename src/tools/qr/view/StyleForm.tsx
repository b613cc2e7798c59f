import X from 'lucide-solid/icons/x';
import { Show } from 'solid-js';
import { messageOf } from '~/engine/errors';
import type { OptionValue } from '~/engine/steps';
import { ColorOption } from '~/ui/color/ColorField';
import { IconButton } from '~/ui/controls/Button';
import { Labelled, Slider } from '~/ui/controls/fields';
import { OptionField } from '~/ui/controls/OptionForm';
import { toast } from '~/ui/feedback/toast';
import { DropTarget, OpenFileButton } from '~/ui/files/pickers';
import { tasksOf } from '~/workers/tasks';
import type { QrStyle } from '../draw';
import { qrEncode } from '../operations';

const tasks = tasksOf<typeof import('../tasks')>('qr');

interface StyleFormProps {
  style: QrStyle;
  onChange: (name: keyof QrStyle, value: OptionValue | undefined) => void;
}

export function StyleForm(props: StyleFormProps) {
  const field = (name: keyof QrStyle) => (
    <OptionField
      stacked
      option={qrEncode.options[name]}
      value={props.style[name]}
      onChange={(value) => props.onChange(name, value)}
    />
  );
  const color = (name: 'foreground' | 'background') => (
    <ColorOption
      stacked
      label={qrEncode.options[name].label}
      value={props.style[name]}
      onChange={(value) => props.onChange(name, value)}
    />
  );

  function openLogo([file]: File[]) {
    if (!file) return;
    tasks.prepareLogo(file).then(
      (uri) => props.onChange('logo', uri),
      (error) => toast(messageOf(error), { failed: true }),
    );
  }

  return (
    <>
      <div class="col-span-2 grid gap-3 sm:grid-cols-2">
        {field('shape')}
        <Show
          when={!props.style.logo}
          fallback={
            <Labelled stacked label="Error correction">
              <p class="py-1.5">H, for the logo</p>
            </Labelled>
          }
        >
          {field('level')}
        </Show>
      </div>
      {color('foreground')}
      {color('background')}
      {field('margin')}
      {field('size')}
      <DropTarget onFiles={openLogo} class="col-span-2 flex items-center gap-3">
        <OpenFileButton text={props.style.logo ? 'Change logo' : 'Add a logo'} accept="image/*" onFiles={openLogo} />
        <Show when={props.style.logo} fallback={<span class="text-xs text-muted">Any image, set in the middle.</span>}>
          <Slider
            label="Logo size"
            min={10}
            max={40}
            value={props.style.logoSize}
            onChange={(value) => props.onChange('logoSize', value)}
          />
          <IconButton icon={X} label="Remove the logo" onClick={() => props.onChange('logo', '')} />
        </Show>
      </DropTarget>
    </>
  );
}
