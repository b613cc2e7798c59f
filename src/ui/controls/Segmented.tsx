import { createUniqueId, Index } from 'solid-js';

export interface ChoiceProps<Value extends string> {
  label: string;
  choices: readonly { value: Value; label: string }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A few choices side by side: modes, tabs, short lists. Native radios give it the arrow keys. */
export function Segmented<Value extends string>(props: ChoiceProps<Value>) {
  const name = createUniqueId();
  return (
    <div
      role="radiogroup"
      aria-label={props.label}
      class="inline-flex min-h-8 w-fit max-w-full flex-wrap gap-0.5 rounded-md border bg-chrome p-0.5"
    >
      <Index each={props.choices}>
        {(choice) => (
          <label class="relative flex min-h-6.5 items-center rounded-sm px-2.5 font-medium whitespace-nowrap text-muted select-none hover:text-ink has-checked:bg-surface has-checked:text-ink has-checked:ring has-checked:ring-line-strong has-focus-visible:outline-2 has-focus-visible:outline-accent">
            <input
              type="radio"
              name={name}
              value={choice().value}
              class="absolute inset-0 size-full cursor-pointer opacity-0"
              checked={choice().value === props.value}
              onChange={() => props.onChange(choice().value)}
            />
            {choice().label}
          </label>
        )}
      </Index>
    </div>
  );
}
