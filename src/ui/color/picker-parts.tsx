import { type Accessor, createMemo, createSignal, type JSX } from 'solid-js';
import './color.css';

export interface PickerProps {
  value: string;
  onChange: (value: string) => void;
}

/** A picker's channels. They outlast the text that they gave, in which a grey has no hue and digits are rounded. */
export function createChannels<Channels>(
  props: PickerProps,
  read: (text: string) => Channels | undefined,
  write: (channels: Channels) => string,
  initial: Channels,
): [Accessor<Channels>, (changes: Partial<Channels>) => void] {
  const [own, setOwn] = createSignal<{ text: string; channels: Channels }>();
  const channels = createMemo((last: Channels) => {
    const picked = own();
    return picked?.text === props.value ? picked.channels : (read(props.value) ?? last);
  }, initial);

  function change(changes: Partial<Channels>) {
    const next = { ...channels(), ...changes };
    props.onChange(setOwn({ text: write(next), channels: next }).text);
  }
  return [channels, change];
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};
const clamp = (fraction: number) => Math.min(1, Math.max(0, fraction));

interface PlaneProps {
  label: string;
  valueText: string;
  /** From 0 to 1, rightwards and upwards. */
  x: number;
  y: number;
  onMove: (x: number, y: number) => void;
  background?: string;
  children?: JSX.Element;
}

/** Two channels at once, by pointer or by the arrow keys. Shift makes a step ten times as long. */
export function Plane(props: PlaneProps) {
  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent & { currentTarget: HTMLElement }) {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    props.onMove(clamp((clientX - left) / width), clamp((bottom - clientY) / height));
  }

  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={props.label}
      aria-valuenow={Math.round(clamp(props.x) * 100)}
      aria-valuetext={props.valueText}
      class="relative mb-1 min-h-32 grow cursor-crosshair touch-none rounded-md bg-raised outline-offset-2 select-none"
      style={{ 'background-image': props.background }}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        drag(event);
      }}
      onPointerMove={drag}
      onKeyDown={(event) => {
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        const step = event.shiftKey ? 0.1 : 0.01;
        props.onMove(clamp(props.x + arrow[0] * step), clamp(props.y + arrow[1] * step));
      }}
    >
      {props.children}
      <span class="color-thumb" style={{ left: `${clamp(props.x) * 100}%`, bottom: `${clamp(props.y) * 100}%` }} />
    </div>
  );
}

interface ChannelSliderProps {
  label: string;
  value: number;
  max: number;
  step: number;
  unit?: string;
  /** The CSS colour at a value. */
  colorAt: (value: number) => string;
  onChange: (value: number) => void;
}

const TRACK_STEPS = 24;
const CHECKS = 'repeating-conic-gradient(#8886 0 25%, #0000 0 50%) 0 0 / 14px 14px';

export function ChannelSlider(props: ChannelSliderProps) {
  const stops = () =>
    Array.from({ length: TRACK_STEPS + 1 }, (_, step) => props.colorAt((step / TRACK_STEPS) * props.max));
  return (
    <label class="flex shrink-0 items-center gap-2">
      <span class="eyebrow w-14 shrink-0">{props.label}</span>
      <input
        type="range"
        class="color-slider grow"
        style={{ '--track': `linear-gradient(to right, ${stops().join()}), ${CHECKS}` }}
        aria-label={props.label}
        max={props.max}
        step={props.step}
        value={props.value}
        onInput={(event) => props.onChange(event.currentTarget.valueAsNumber)}
      />
      <span class="w-10 shrink-0 text-right text-xs text-muted tabular-nums">
        {props.value.toFixed(Math.round(-Math.log10(props.step)))}
        {props.unit}
      </span>
    </label>
  );
}

export function AlphaSlider(props: { opaque: string; alpha: number; onChange: (alpha: number) => void }) {
  return (
    <ChannelSlider
      label="Alpha"
      unit="%"
      value={props.alpha * 100}
      max={100}
      step={1}
      colorAt={(percent) => `color-mix(in srgb, ${props.opaque} ${percent}%, transparent)`}
      onChange={(percent) => props.onChange(percent / 100)}
    />
  );
}
