import SlidersHorizontal from 'lucide-solid/icons/sliders-horizontal';
import { createMemo, createSignal, For, type JSX, Show, untrack } from 'solid-js';
import type { Option, Options, TextOption } from '~/engine/options';
import type { Config, OptionValue } from '~/engine/steps';
import { Button } from './Button';
import { Checkbox, Labelled, NumberField, Select, TextField } from './fields';
import { Segmented } from './Segmented';
import { verbatim } from './verbatim';

interface OptionFieldProps {
  option: Option;
  value: OptionValue | undefined;
  onChange: (value: OptionValue | undefined) => void;
  invalid?: boolean;
  stacked?: boolean;
}

function DocumentField(props: OptionFieldProps & { option: TextOption }) {
  const [isRevealed, setRevealed] = createSignal(false);
  return (
    <>
      <textarea
        {...verbatim}
        rows={3}
        class="input code w-full py-1.5"
        style={{ '-webkit-text-security': props.option.secret && !isRevealed() ? 'disc' : undefined }}
        aria-label={props.option.label}
        aria-invalid={props.invalid}
        placeholder={props.option.placeholder}
        value={String(props.value ?? props.option.default)}
        onInput={(event) => props.onChange(event.currentTarget.value)}
      />
      <Show when={props.option.secret}>
        <Button size="small" class="self-start" onClick={() => setRevealed(!isRevealed())}>
          {isRevealed() ? 'Hide' : 'Reveal'}
        </Button>
      </Show>
    </>
  );
}

/** The control for one declared option. The option is read once: key it to show another. */
export function OptionField(props: OptionFieldProps) {
  const option = untrack(() => props.option);
  const { label, help } = option;
  const value = () => props.value ?? option.default;
  const isDocument = option.type === 'text' && option.document !== undefined;

  function control(): JSX.Element {
    switch (option.type) {
      case 'boolean':
        return <Checkbox label={label} help={help} checked={value() === true} onChange={props.onChange} />;
      case 'choice': {
        const isShort =
          option.choices.length <= 4 && option.choices.map((choice) => choice.label).join('').length <= 24;
        const Choices = isShort ? Segmented : Select;
        return <Choices label={label} choices={option.choices} value={String(value())} onChange={props.onChange} />;
      }
      case 'text':
        if (isDocument) return <DocumentField {...props} option={option} />;
        return (
          <TextField
            class={props.stacked ? 'w-full' : 'w-44'}
            label={label}
            value={String(value())}
            onChange={props.onChange}
            placeholder={option.placeholder}
            secret={option.secret}
            suggestions={option.suggestions?.()}
            invalid={props.invalid}
          />
        );
      default:
        return (
          <NumberField
            label={label}
            value={value() === undefined ? undefined : Number(value())}
            onChange={props.onChange}
            min={option.min}
            max={option.max}
            unit={option.unit}
            step={option.type === 'integer' ? 1 : 'any'}
            optional={option.default === undefined}
            class={props.stacked ? 'w-20 grow' : undefined}
          />
        );
    }
  }

  return (
    <Show when={option.type !== 'boolean'} fallback={untrack(control)}>
      <Labelled label={label} help={help} stacked={props.stacked || isDocument} class={isDocument ? 'w-full' : ''}>
        {untrack(control)}
      </Labelled>
    </Show>
  );
}

interface OptionFormProps {
  options: Options;
  config: Config;
  onChange: (name: string, value: OptionValue | undefined) => void;
  /** Options that the page shows in its own way. */
  omit?: readonly string[];
  /** Options that go under More on this page, beside those that are declared `advanced`. */
  tuck?: readonly string[];
  /** The page's own controls for some options, each drawn where the usual one would be. */
  fields?: Record<string, () => JSX.Element>;
  /** The option that an error blames. */
  invalid?: string;
  stacked?: boolean;
}

/** A control for each declared option, with no wrapper: the parent lays them out. */
export function OptionForm(props: OptionFormProps) {
  const [isExpanded, setExpanded] = createSignal(false);
  const valueOf = (name: string) => props.config[name] ?? props.options[name]?.default;
  const applies = ([name, { when = {} }]: [string, Option]) =>
    !props.omit?.includes(name) &&
    Object.entries(when).every(([other, values]) => values.some((value) => value === valueOf(other)));
  const isAdvanced = ([name, option]: [string, Option]) => option.advanced || props.tuck?.includes(name);
  /** What was changed or blamed stays in view until Fewer is pressed, so that no field vanishes as it is edited. */
  const needed = new Set<Option>();
  function isTucked([name, option]: [string, Option]) {
    if (valueOf(name) !== option.default || props.invalid === name) needed.add(option);
    return isAdvanced([name, option]) && !isExpanded() && !needed.has(option);
  }
  function toggle() {
    needed.clear();
    setExpanded(!isExpanded());
  }

  const options = createMemo(() => props.options);
  const entries = createMemo(() => Object.entries(options()));
  const applicable = createMemo(() => entries().filter(applies));

  return (
    <>
      <For each={applicable().filter((entry) => !isTucked(entry))}>
        {([name, option]) =>
          untrack(() => props.fields?.[name]?.()) ?? (
            <OptionField
              option={option}
              value={props.config[name]}
              onChange={(value) => props.onChange(name, value)}
              invalid={props.invalid === name}
              stacked={props.stacked}
            />
          )
        }
      </For>
      <Show when={applicable().some(isAdvanced)}>
        <Button
          variant="ghost"
          icon={SlidersHorizontal}
          aria-label={isExpanded() ? 'Fewer options' : 'More options'}
          aria-expanded={isExpanded()}
          onClick={toggle}
        >
          {isExpanded() ? 'Fewer' : 'More'}
        </Button>
      </Show>
    </>
  );
}
