import { Show } from 'solid-js';
import type { Config, OptionValue } from '~/engine/steps';
import { ColorOption } from '~/ui/color/ColorField';
import { Labelled, NumberField, Slider } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { Controls } from '~/ui/layout/Controls';
import type { CompressOptions } from '../compress';
import { imageCompress } from '../operations';
import { editOptions } from '../options';

interface CompressControlsProps {
  config: Config;
  options: CompressOptions;
  onChange: (name: string, value: OptionValue | undefined) => void;
}

const { options: declared } = imageCompress;

export function CompressControls(props: CompressControlsProps) {
  return (
    <Controls>
      <Segmented
        label="Format"
        choices={declared.format.choices}
        value={props.options.format}
        onChange={(format) => props.onChange('format', format)}
      />
      <OptionForm options={{ mode: declared.mode }} config={props.config} onChange={props.onChange} />
      <Show when={props.options.format !== 'png'}>
        <Labelled label="Quality" help={declared.quality.help} class="w-56">
          <Slider
            label="Quality"
            min={1}
            max={100}
            value={props.options.quality}
            onChange={(value) => props.onChange('quality', value)}
          />
        </Labelled>
      </Show>
      <Show when={(props.options.width ?? props.options.height) === undefined || props.options.maxSide}>
        <OptionForm options={{ maxSide: declared.maxSide }} config={props.config} onChange={props.onChange} />
      </Show>
      <OptionForm
        options={{ width: declared.width, height: declared.height }}
        config={props.config}
        onChange={props.onChange}
      />
      <Show when={props.options.width && props.options.height}>
        <OptionForm options={{ fit: declared.fit }} config={props.config} onChange={props.onChange} />
      </Show>
      <Labelled label="Target size" help={declared.maxBytes.help}>
        <NumberField
          label="Target size"
          unit="kB"
          optional
          min={1}
          max={1_000_000}
          step="any"
          value={(props.options.maxBytes ?? 0) / 1000 || undefined}
          onChange={(size) => props.onChange('maxBytes', size && Math.round(size * 1000))}
        />
      </Labelled>
      <Show when={props.options.format === 'jpeg'}>
        <ColorOption
          label="Background"
          value={props.options.background}
          onChange={(color) => props.onChange('background', color)}
        />
      </Show>
      <OptionForm
        options={declared}
        omit={[
          'format',
          'mode',
          'quality',
          'maxSide',
          'maxBytes',
          'background',
          'width',
          'height',
          'fit',
          ...Object.keys(editOptions),
        ]}
        config={props.config}
        onChange={props.onChange}
      />
    </Controls>
  );
}
