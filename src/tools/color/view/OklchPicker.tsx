import { type Color, oklch, p3, rgb } from 'culori';
import { createEffect, createMemo } from 'solid-js';
import { type Gamut, MOST_CHROMA, mostChroma } from '~/formats/color/gamut';
import { parseColor } from '~/formats/color/parse';
import { round } from '~/formats/color/write';
import { AlphaSlider, ChannelSlider, createChannels, type PickerProps, Plane } from '~/ui/color/picker-parts';

/** The plane is painted coarsely and scaled up. Its sharp edge is a clip path. */
const PIXELS = 48;
const EDGE_POINTS = 160;

function read(text: string) {
  const color = parseColor(text);
  if (!color) return undefined;
  const { l = 0, c = 0, h = 0, alpha = 1 } = oklch(color);
  return { l, c, h, alpha };
}

function write({ l, c, h, alpha = 1 }: { l: number; c: number; h: number; alpha?: number }): string {
  return `oklch(${round(l * 100, 1)}% ${round(c, 3)} ${round(h, 1)}${alpha < 1 ? ` / ${round(alpha, 2)}` : ''})`;
}

/** A gamut's outline at a hue, in percent from the top left. */
function outline(hue: number, gamut: Gamut): number[][] {
  return Array.from({ length: EDGE_POINTS + 1 }, (_, point) => {
    const lightness = point / EDGE_POINTS;
    return [lightness * 100, 100 - (mostChroma(lightness, hue, gamut) / MOST_CHROMA) * 100];
  });
}

function paint(canvas: HTMLCanvasElement, h: number) {
  const context = canvas.getContext('2d', { colorSpace: 'display-p3' });
  if (!context) return;
  const image = context.createImageData(PIXELS, PIXELS);
  const convert = (color: Color) => (image.colorSpace === 'display-p3' ? p3(color) : rgb(color));
  for (let y = 0; y < PIXELS; y++) {
    for (let x = 0; x < PIXELS; x++) {
      const { r, g, b } = convert({
        mode: 'oklch',
        l: (x + 0.5) / PIXELS,
        c: (1 - (y + 0.5) / PIXELS) * MOST_CHROMA,
        h,
      });
      image.data.set([r * 255, g * 255, b * 255, 255], (y * PIXELS + x) * 4);
    }
  }
  context.putImageData(image, 0, 0);
}

/** Lightness and chroma at one hue, cut to Display P3, with the edge of sRGB drawn in. */
export function OklchPicker(props: PickerProps) {
  let canvas: HTMLCanvasElement | undefined;
  const [color, change] = createChannels(props, read, write, { l: 0.6, c: 0.15, h: 280, alpha: 1 });
  const hue = createMemo(() => color().h);
  const clip = createMemo(() =>
    outline(hue(), 'p3')
      .map((point) => `${point.join('% ')}%`)
      .join(),
  );
  const srgbEdge = createMemo(() => outline(hue(), 'srgb').join(' '));
  createEffect(() => canvas && paint(canvas, hue()));

  return (
    <>
      <Plane
        label="Lightness and chroma"
        valueText={write(color())}
        x={color().l}
        y={color().c / MOST_CHROMA}
        onMove={(l, y) => change({ l, c: y * MOST_CHROMA })}
      >
        <canvas
          ref={(element) => (canvas = element)}
          width={PIXELS}
          height={PIXELS}
          class="absolute size-full rounded-md"
          style={{ 'clip-path': `polygon(${clip()}, 100% 100%, 0% 100%)` }}
        />
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" class="absolute size-full" aria-hidden="true">
          <polyline
            points={srgbEdge()}
            fill="none"
            stroke="#fff"
            stroke-dasharray="3 3"
            vector-effect="non-scaling-stroke"
          />
        </svg>
        <span class="absolute top-1.5 left-2 text-xs text-muted">Display P3; sRGB is under the dashes</span>
      </Plane>
      <ChannelSlider
        label="Lightness"
        unit="%"
        value={color().l * 100}
        max={100}
        step={0.1}
        colorAt={(percent) => write({ ...color(), l: percent / 100, alpha: 1 })}
        onChange={(percent) => change({ l: percent / 100 })}
      />
      <ChannelSlider
        label="Chroma"
        value={color().c}
        max={MOST_CHROMA}
        step={0.001}
        colorAt={(c) => write({ ...color(), c, alpha: 1 })}
        onChange={(c) => change({ c })}
      />
      <ChannelSlider
        label="Hue"
        unit="°"
        value={color().h}
        max={360}
        step={0.1}
        colorAt={(h) => write({ ...color(), h, alpha: 1 })}
        onChange={(h) => change({ h })}
      />
      <AlphaSlider
        opaque={write({ ...color(), alpha: 1 })}
        alpha={color().alpha}
        onChange={(alpha) => change({ alpha })}
      />
    </>
  );
}
