import { hsv } from 'culori';
import { Show } from 'solid-js';
import { toHex, toSrgb } from '~/formats/color/gamut';
import { parseColor } from '~/formats/color/parse';
import { AlphaSlider, ChannelSlider, createChannels, type PickerProps, Plane } from './picker-parts';

function read(text: string) {
  const color = parseColor(text);
  if (!color) return undefined;
  const { h = 0, s, v, alpha = 1 } = hsv(toSrgb(color));
  return { h, s, v, alpha };
}

const pure = (hue: number) => `hsl(${hue} 100% 50%)`;

/** Saturation and brightness on a plane, with a hue slider. It gives hex, and fills a flex column. */
export function HsvPicker(props: PickerProps & { withAlpha?: boolean }) {
  const [color, change] = createChannels(props, read, (channels) => toHex({ mode: 'hsv', ...channels }), {
    h: 240,
    s: 0.6,
    v: 0.9,
    alpha: 1,
  });

  return (
    <>
      <Plane
        label="Saturation and brightness"
        valueText={`Saturation ${Math.round(color().s * 100)}%, brightness ${Math.round(color().v * 100)}%`}
        x={color().s}
        y={color().v}
        onMove={(s, v) => change({ s, v })}
        background={`linear-gradient(#0000, #000), linear-gradient(to right, #fff, ${pure(color().h)})`}
      />
      <ChannelSlider
        label="Hue"
        unit="°"
        value={color().h}
        max={360}
        step={1}
        colorAt={pure}
        onChange={(h) => change({ h })}
      />
      <Show when={props.withAlpha}>
        <AlphaSlider
          opaque={toHex({ mode: 'hsv', ...color(), alpha: 1 })}
          alpha={color().alpha}
          onChange={(alpha) => change({ alpha })}
        />
      </Show>
    </>
  );
}
