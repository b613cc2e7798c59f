import { createSignal, For, type JSX, Show } from 'solid-js';
import { isSecret, type Options } from '~/engine/options';
import type { Step } from '~/engine/steps';
import { INPUT_NAME, isName } from '~/engine/wiring';
import { Checkbox, Labelled, Select, TextField } from '~/ui/controls/fields';

/** No name has a space, so these cannot be taken for one. */
const [TYPED, FILLED, PREVIOUS] = [' typed', ' filled', ' previous'];

interface NamesProps {
  step: Step;
  /** Those that earlier steps give. */
  names: readonly string[];
  onChange: (changes: Partial<Step>) => void;
}

/** A name that no earlier step gives stays on show, beside the error that it causes. */
function choicesOf(names: readonly string[], chosen: string | undefined) {
  const all = new Set([...names, ...(chosen === undefined ? [] : [chosen]), INPUT_NAME]);
  return [...all].map((value) => ({ value, label: value === INPUT_NAME ? 'The input' : `Result “${value}”` }));
}

function withSource(step: Step, option: string, source: string): Partial<Step> {
  const use = Object.fromEntries(Object.entries(step.use ?? {}).filter(([name]) => name !== option));
  const fill = step.fill?.filter((name) => name !== option) ?? [];
  const used = step.use?.[option];
  if (source === TYPED) return { use, fill };
  if (source === FILLED) {
    return { use, fill: [...fill, option], config: { ...step.config, ...(used && { [option]: `{{${used}}}` }) } };
  }
  return { use: { ...step.use, [option]: source }, fill };
}

interface NamedOptionsProps extends NamesProps {
  options: Options;
  offersAll: boolean;
  /** Given while there are earlier steps, and none has a name. */
  onUsePrevious?: (option: string) => void;
  children: JSX.Element;
}

/** The options that take a named result, then the form, then the way to make another option take one. */
export function NamedOptions(props: NamedOptionsProps) {
  const rows = new Map<string, HTMLElement>();
  const bound = () => [...Object.keys(props.step.use ?? {}), ...(props.step.fill ?? [])];
  const shown = () => Object.keys(props.options).filter((name) => bound().includes(name));
  const isKey = (name: string) => props.onUsePrevious !== undefined && isSecret(props.options[name]);
  const free = () =>
    Object.entries(props.options).filter(
      ([name, { type, advanced }]) =>
        !bound().includes(name) &&
        type !== 'boolean' &&
        type !== 'choice' &&
        (props.offersAll || (!advanced && (props.names.length > 0 || isKey(name)))),
    );

  return (
    <>
      <For each={shown()}>
        {(name) => {
          const label = () => `${props.options[name]?.label} from`;
          return (
            <div ref={(row) => rows.set(name, row)} class="contents">
              <Labelled label={label()}>
                <Select
                  label={label()}
                  class="text-accent"
                  choices={[
                    ...choicesOf(props.names, props.step.use?.[name]),
                    ...(props.options[name]?.type === 'text' ? [{ value: FILLED, label: 'Text with {{names}}' }] : []),
                    { value: TYPED, label: 'A typed value' },
                  ]}
                  value={props.step.use?.[name] ?? FILLED}
                  onChange={(source) => props.onChange(withSource(props.step, name, source))}
                />
              </Labelled>
            </div>
          );
        }}
      </For>
      {props.children}
      <Show when={free().length > 0}>
        <Select
          label="Use a result as an option"
          choices={[
            { value: '', label: 'Use a result as…' },
            ...free().map(([value, { label }]) => ({ value, label })),
          ]}
          value=""
          onChange={(name) => {
            if (name === '') return;
            if (props.onUsePrevious) props.onUsePrevious(name);
            else props.onChange(withSource(props.step, name, props.names.at(-1) ?? INPUT_NAME));
            rows.get(name)?.querySelector('select')?.focus();
          }}
        />
      </Show>
    </>
  );
}

interface NameFieldProps {
  name: string | undefined;
  /** Every name in the pipeline. */
  taken: readonly string[];
  onRename: (name: string | undefined) => void;
}

/** On the way to a new name, the text may be empty or another step's. That waits, so that no reference goes astray. */
function NameField(props: NameFieldProps) {
  const [waiting, setWaiting] = createSignal<string>();
  const isAllowed = (text: string) => text === '' || (isName(text) && text !== INPUT_NAME);
  const isInvalid = () => !isAllowed(waiting() ?? '');

  function type(text: string) {
    const isSafe = text !== '' && isAllowed(text) && !props.taken.includes(text);
    setWaiting(isSafe ? undefined : text);
    if (isSafe) props.onRename(text);
  }
  function settle() {
    const text = waiting();
    if (text !== undefined && isAllowed(text)) props.onRename(text || undefined);
    setWaiting(undefined);
  }

  return (
    <>
      <Labelled label="Result’s name" help="Later steps can start from a named result, or use it as an option.">
        <TextField
          label="Result’s name"
          class="w-32"
          placeholder="none"
          maxLength={40}
          value={waiting() ?? props.name ?? ''}
          invalid={isInvalid()}
          onChange={type}
          onBlur={settle}
          onKeyDown={(event) => event.key === 'Enter' && settle()}
        />
      </Labelled>
      <Show when={isInvalid()}>
        <p role="alert" class="order-last w-full text-xs text-danger">
          {waiting() === INPUT_NAME ? 'That name stands for the pipeline’s input.' : 'Use letters, digits, - and _.'}
        </p>
      </Show>
    </>
  );
}

/** Where a step's data comes from, and what becomes of its result. */
export function StepNames(props: NamesProps & Omit<NameFieldProps, 'name'> & { takesInput: boolean }) {
  return (
    <div class="flex flex-wrap items-center gap-x-3 gap-y-1.5 border-t px-3 py-2">
      <Show when={props.takesInput || props.step.from !== undefined}>
        <Labelled label="Start from">
          <Select
            label="Start from"
            choices={[{ value: PREVIOUS, label: 'What flows in' }, ...choicesOf(props.names, props.step.from)]}
            value={props.step.from ?? PREVIOUS}
            onChange={(from) => props.onChange({ from: from === PREVIOUS ? undefined : from })}
          />
        </Labelled>
      </Show>
      <NameField name={props.step.as} taken={props.taken} onRename={props.onRename} />
      <Checkbox
        label="Aside"
        help="Keep the result aside. The next step gets what it would get without this one."
        checked={props.step.aside ?? false}
        onChange={(aside) => props.onChange({ aside })}
      />
    </div>
  );
}
