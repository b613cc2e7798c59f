import Pipette from 'lucide-solid/icons/pipette';
import { createMemo, Show } from 'solid-js';
import { toHex } from '~/formats/color/gamut';
import { parseColor } from '~/formats/color/parse';
import { IconButton } from '../controls/Button';
import { Labelled, TextField } from '../controls/fields';

declare global {
  interface Window {
    /** Only in Chromium on the desktop. */
    EyeDropper?: new () => { open(): Promise<{ sRGBHex: string }> };
  }
}

interface ColorFieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
  /** The swatch's colour, where the text is more than one colour. */
  shown?: string;
  /** Where there is little room, it has no eyedropper. */
  compact?: boolean;
  class?: string;
}

/** A colour as text in any notation, with a swatch that opens the system's picker, and an eyedropper. */
export function ColorField(props: ColorFieldProps) {
  const hex = createMemo(() => {
    const color = parseColor(props.shown ?? props.value);
    return color && toHex(color);
  });

  async function pickFromScreen() {
    // Escape rejects the promise, and leaves the colour as it is.
    const picked = window.EyeDropper && (await new window.EyeDropper().open().catch(() => undefined));
    if (picked) props.onChange(picked.sRGBHex);
  }

  return (
    <div class={`flex min-w-0 items-center gap-1.5 ${props.class ?? ''}`}>
      <span class="checkerboard relative size-8 shrink-0 overflow-hidden rounded-md border border-line-strong">
        <span class="absolute inset-0" style={{ background: hex() }} />
        <input
          type="color"
          class="absolute inset-0 size-full cursor-pointer opacity-0"
          // A shortcut for pointers. The text beside it serves the keyboard.
          aria-hidden="true"
          tabIndex={-1}
          title="Open the system’s picker"
          value={hex()?.slice(0, 7) ?? '#000000'}
          onInput={(event) => props.onChange(event.currentTarget.value)}
        />
      </span>
      <TextField
        class="grow"
        label={props.label}
        value={props.value}
        placeholder={props.placeholder ?? '#ff6f61, rgb(), oklch(), a name…'}
        invalid={props.value.trim() !== '' && !hex()}
        onChange={props.onChange}
      />
      <Show when={!props.compact && window.EyeDropper}>
        <IconButton
          icon={Pipette}
          label={`${props.label}: pick from the screen`}
          onClick={() => void pickFromScreen()}
        />
      </Show>
    </div>
  );
}

/** A colour among other options, with its caption. */
export function ColorOption(props: Omit<ColorFieldProps, 'shown' | 'compact' | 'class'> & { stacked?: boolean }) {
  return (
    <Labelled label={props.label} stacked={props.stacked}>
      <ColorField {...props} compact class={props.stacked ? '' : 'w-38'} />
    </Labelled>
  );
}
