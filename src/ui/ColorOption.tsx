import { Labelled, TextField } from './fields';

interface ColorOptionProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
  invalid?: boolean;
  stacked?: boolean;
}

/** An option that takes any CSS colour as text, beside a swatch that opens the system's picker. */
export function ColorOption(props: ColorOptionProps) {
  const isHex = () => /^#[\da-f]{6}$/i.test(props.value);
  const shown = () => (/^[\da-f]{3,8}$/i.test(props.value) ? `#${props.value}` : props.value);
  return (
    <Labelled label={props.label} stacked={props.stacked}>
      <span class="flex min-w-0 gap-1.5">
        <span class="checkerboard relative size-8 shrink-0 overflow-hidden rounded-md border border-line-strong has-focus-visible:outline-2 has-focus-visible:outline-accent">
          <span
            class="absolute inset-0"
            style={{ 'background-color': CSS.supports('color', shown()) ? shown() : 'transparent' }}
          />
          <input
            type="color"
            aria-label={`Pick the ${props.label.toLowerCase()}`}
            class="absolute inset-0 size-full cursor-pointer opacity-0"
            value={isHex() ? props.value : '#000000'}
            onInput={(event) => props.onChange(event.currentTarget.value)}
          />
        </span>
        <TextField
          class={props.stacked ? 'grow' : 'w-28'}
          label={props.label}
          value={props.value}
          placeholder={props.placeholder}
          invalid={props.invalid}
          onChange={props.onChange}
        />
      </span>
    </Labelled>
  );
}
