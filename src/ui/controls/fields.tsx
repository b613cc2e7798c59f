import ChevronDown from 'lucide-solid/icons/chevron-down';
import Eye from 'lucide-solid/icons/eye';
import EyeOff from 'lucide-solid/icons/eye-off';
import { createEffect, createSignal, createUniqueId, For, type JSX, Show, splitProps, untrack } from 'solid-js';
import { IconButton } from './Button';
import type { ChoiceProps } from './Segmented';
import { verbatim } from './verbatim';

/** A visible caption for a control that carries the same words as its own `label`: beside it, or `stacked` above it. */
export function Labelled(props: {
  label: string;
  help?: string;
  stacked?: boolean;
  class?: string;
  children: JSX.Element;
}) {
  return (
    <div
      class={`flex max-w-full min-w-0 ${props.stacked ? 'flex-col gap-1' : 'items-center gap-2'} ${props.class ?? ''}`}
      title={props.help}
    >
      <span class="eyebrow shrink-0" aria-hidden="true">
        {props.label}
      </span>
      {props.children}
    </div>
  );
}

interface SelectProps<Value extends string> extends ChoiceProps<Value> {
  /** The choices of one `group` follow each other, and get it as their heading. */
  choices: readonly { value: Value; label: string; group?: string }[];
  class?: string;
}

export function Select<Value extends string>(props: SelectProps<Value>) {
  const headings = () => [...new Set(props.choices.map(({ group }) => group))];
  const optionsIn = (heading: string | undefined) => (
    <For each={props.choices.filter(({ group }) => group === heading)}>
      {(choice) => (
        <option value={choice.value} selected={choice.value === props.value}>
          {choice.label}
        </option>
      )}
    </For>
  );
  return (
    <span class={`relative inline-flex max-w-full min-w-0 items-center ${props.class ?? ''}`}>
      <select
        class="input w-full cursor-pointer appearance-none truncate pr-7"
        aria-label={props.label}
        onChange={({ currentTarget }) => {
          const chosen = props.choices[currentTarget.selectedIndex];
          if (chosen) props.onChange(chosen.value);
        }}
      >
        <For each={headings()}>
          {(heading) =>
            heading === undefined ? optionsIn(heading) : <optgroup label={heading}>{optionsIn(heading)}</optgroup>
          }
        </For>
      </select>
      <ChevronDown class="pointer-events-none absolute right-2 size-3.5 text-muted" />
    </span>
  );
}

export function Checkbox(props: {
  label: string;
  help?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}) {
  return (
    <label class="inline-flex min-h-8 cursor-pointer items-center gap-2 select-none" title={props.help}>
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

interface TextFieldProps extends Omit<JSX.InputHTMLAttributes<HTMLInputElement>, 'onChange' | 'value'> {
  label: string;
  value: string;
  onChange?: (value: string) => void;
  invalid?: boolean;
  /** Masked, with a button that reveals it. */
  secret?: boolean;
  suggestions?: readonly string[];
}

/** One line of monospaced text. `class` sizes it. */
export function TextField(props: TextFieldProps) {
  const [own, rest] = splitProps(props, ['label', 'onChange', 'invalid', 'secret', 'suggestions', 'class']);
  const [isRevealed, setRevealed] = createSignal(false);
  const listId = createUniqueId();
  return (
    <span class={`relative inline-flex max-w-full min-w-0 items-center ${own.class ?? ''}`}>
      <input
        {...verbatim}
        type={own.secret && !isRevealed() ? 'password' : 'text'}
        class="input w-full font-mono"
        classList={{ 'pr-9': own.secret }}
        aria-label={own.label}
        aria-invalid={own.invalid}
        list={own.suggestions && listId}
        onInput={(event) => own.onChange?.(event.currentTarget.value)}
        {...rest}
      />
      <Show when={own.secret}>
        <IconButton
          class="absolute right-0.5"
          icon={isRevealed() ? EyeOff : Eye}
          label={isRevealed() ? 'Hide' : 'Reveal'}
          onClick={() => setRevealed(!isRevealed())}
        />
      </Show>
      <Show when={own.suggestions}>
        <datalist id={listId}>
          <For each={own.suggestions}>{(value) => <option value={value} />}</For>
        </datalist>
      </Show>
    </span>
  );
}

interface NumberFieldProps {
  label: string;
  value: number | undefined;
  /** Called only with a value inside the bounds, or with `undefined` for an empty `optional` field. */
  onChange: (value: number | undefined) => void;
  min?: number;
  max?: number;
  step?: number | 'any';
  optional?: boolean;
  unit?: string;
  class?: string;
}

/** While its text is not a number in bounds it says why, and the last good value stays in force. */
export function NumberField(props: NumberFieldProps) {
  let input: HTMLInputElement | undefined;
  const [fault, setFault] = createSignal('');

  function show(value: number | undefined) {
    if (!input) return;
    if (untrack(fault) || input.value === '' || input.valueAsNumber !== value) input.value = String(value ?? '');
    setFault('');
  }
  createEffect(() => show(props.value));

  return (
    <span class="inline-flex min-w-0 flex-wrap items-center gap-x-1.5">
      <input
        ref={(element) => (input = element)}
        type="number"
        class={`input tabular-nums ${props.class ?? 'w-22'}`}
        aria-label={props.label}
        aria-invalid={fault() !== ''}
        min={props.min}
        max={props.max}
        step={props.step ?? 1}
        required={!props.optional}
        onInput={({ currentTarget: { validationMessage, value, valueAsNumber } }) => {
          setFault(validationMessage);
          if (!validationMessage) props.onChange(value === '' ? undefined : valueAsNumber);
        }}
        onBlur={() => show(props.value)}
      />
      <Show when={props.unit}>
        <span class="text-xs text-muted">{props.unit}</span>
      </Show>
      <Show when={fault()}>
        <span role="alert" class="text-xs text-danger">
          {fault()}
        </span>
      </Show>
    </span>
  );
}

interface SliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  onChange: (value: number) => void;
}

export function Slider(props: SliderProps) {
  return (
    <span class="inline-flex min-h-8 min-w-0 grow items-center gap-2">
      <input
        type="range"
        class="h-6 min-w-20 grow cursor-pointer"
        aria-label={props.label}
        min={props.min}
        max={props.max}
        step={props.step}
        value={props.value}
        onInput={(event) => props.onChange(event.currentTarget.valueAsNumber)}
      />
      <span class="min-w-7 text-right text-muted tabular-nums">{props.value}</span>
    </span>
  );
}
