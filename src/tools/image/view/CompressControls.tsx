import { Dynamic } from 'solid-js/web';
import type { Config, OptionValue } from '~/engine/steps';
import { ColorOption } from '~/ui/color/ColorField';
import { Labelled, NumberField, Select, Slider } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { isNarrow } from '~/ui/layout/create-media-query';
import type { CompressOptions } from '../compress';
import { imageCompress } from '../operations';

interface CompressControlsProps {
  config: Config;
  options: CompressOptions;
  onChange: (name: string, value: OptionValue | undefined) => void;
}

const { format, quality, palette, maxSide, maxBytes, mode, width, height, fit, background, keepMetadata } =
  imageCompress.options;

const RARE = { maxBytes, mode, width, height, fit, background, keepMetadata };
const OPTIONS = { format, quality, maxSide, palette, ...RARE };

/** The options that the others leave without effect. */
function idleOptions({ format, maxSide, width, height }: CompressOptions): string[] {
  return [
    ...(format === 'png' ? ['quality'] : []),
    ...((width ?? height) && !maxSide ? ['maxSide'] : []),
    ...(width && height ? [] : ['fit']),
  ];
}

export function CompressControls(props: CompressControlsProps) {
  const fields = {
    format: () => (
      <Dynamic
        component={isNarrow() ? Select : Segmented}
        {...format}
        value={props.options.format}
        onChange={(value: string) => props.onChange('format', value)}
      />
    ),
    quality: () => (
      <Labelled label={quality.label} help={quality.help} class="w-44">
        <Slider
          label={quality.label}
          min={1}
          max={100}
          value={props.options.quality}
          onChange={(value) => props.onChange('quality', value)}
        />
      </Labelled>
    ),
    maxBytes: () => (
      <Labelled label={maxBytes.label} help={maxBytes.help}>
        <NumberField
          label={maxBytes.label}
          unit="kB"
          optional
          min={1}
          max={1_000_000}
          step="any"
          value={(props.options.maxBytes ?? 0) / 1000 || undefined}
          onChange={(size) => props.onChange('maxBytes', size && Math.round(size * 1000))}
        />
      </Labelled>
    ),
    background: () => (
      <ColorOption
        label={background.label}
        value={props.options.background}
        onChange={(color) => props.onChange('background', color)}
      />
    ),
  };

  return (
    <OptionForm
      options={OPTIONS}
      tuck={[...Object.keys(RARE), ...(props.options.format === 'png' ? [] : ['palette'])]}
      fields={fields}
      omit={idleOptions(props.options)}
      config={props.config}
      onChange={props.onChange}
    />
  );
}
