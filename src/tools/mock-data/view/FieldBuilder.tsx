import ArrowUp from 'lucide-solid/icons/arrow-up';
import Plus from 'lucide-solid/icons/plus';
import X from 'lucide-solid/icons/x';
import { Index, Show } from 'solid-js';
import { UniqueNames } from '~/formats/data/text-values';
import { Button, IconButton } from '~/ui/controls/Button';
import { NumberField, Select, TextField } from '~/ui/controls/fields';
import { Scroller } from '~/ui/layout/Pane';
import { type Field, MOST_FIELDS } from '../field-list';
import { FIELD_TYPES, isFieldType, type TypeInfo } from '../field-types';

const TYPES = Object.entries(FIELD_TYPES).map(([value, { label }]) => ({ value, label }));

function FieldInputs(props: { field: Field; number: number; isInvalid: boolean; onChange: (field: Field) => void }) {
  const change = (changes: Partial<Field>) => props.onChange({ ...props.field, ...changes });
  const type = (): TypeInfo | undefined => (isFieldType(props.field.type) ? FIELD_TYPES[props.field.type] : undefined);
  const takesSettings = () => type()?.settings !== undefined || props.field.settings !== '';

  return (
    <div class="grid min-w-0 grow grid-cols-2 gap-1.5 @lg:grid-cols-15">
      <TextField
        class="@lg:col-span-3"
        label={`Name of field ${props.number}`}
        value={props.field.name}
        invalid={props.isInvalid}
        onChange={(name) => change({ name })}
      />
      <Select
        class="@lg:col-span-4"
        label={`Type of field ${props.number}`}
        choices={type() ? TYPES : [{ value: props.field.type, label: 'Choose a type' }, ...TYPES]}
        value={props.field.type}
        onChange={(chosen) => change({ type: chosen, settings: '' })}
      />
      <div class="col-span-2 flex items-center justify-end gap-1.5 @lg:col-span-8">
        <Show when={takesSettings()}>
          <TextField
            class="grow basis-0"
            label={`Settings of field ${props.number}`}
            title={type()?.help}
            placeholder={type()?.help}
            value={props.field.settings}
            invalid={props.isInvalid}
            onChange={(settings) => change({ settings })}
          />
        </Show>
        <span class="eyebrow @lg:hidden" aria-hidden="true">
          % null
        </span>
        <NumberField
          class="w-14 px-1.5"
          label={`Percent null in field ${props.number}`}
          value={props.field.nullPercent}
          min={0}
          max={100}
          onChange={(nullPercent = 0) => change({ nullPercent })}
        />
      </div>
    </div>
  );
}

interface FieldBuilderProps {
  fields: readonly Field[];
  onChange: (fields: Field[]) => void;
  /** The index of the field that an error blames. */
  invalid: number;
}

export function FieldBuilder(props: FieldBuilderProps) {
  let list: HTMLOListElement | undefined;
  let addButton: HTMLButtonElement | undefined;
  const focusName = (index: number) => (list?.children[index]?.querySelector('input') ?? addButton)?.focus();

  function add() {
    const names = new UniqueNames();
    for (const { name } of props.fields) names.claim(name);
    props.onChange([...props.fields, { name: names.claim('field'), type: 'words', settings: '', nullPercent: 0 }]);
    focusName(props.fields.length - 1);
  }

  function moveUp(index: number, field: Field) {
    props.onChange(props.fields.toSpliced(index, 1).toSpliced(index - 1, 0, field));
    if (index === 1) focusName(0);
    else list?.children[index - 1]?.querySelector('button')?.focus();
  }

  function remove(index: number) {
    props.onChange(props.fields.toSpliced(index, 1));
    focusName(index);
  }

  return (
    <Scroller class="@container p-3">
      <Show when={props.fields.length > 0}>
        <div class="eyebrow mr-15.5 mb-1.5 hidden grid-cols-15 gap-1.5 @lg:grid" aria-hidden="true">
          <span class="col-span-3">Name</span>
          <span class="col-span-4">Type</span>
          <span class="col-span-4">Settings</span>
          <span class="col-span-4 w-14 justify-self-end">% null</span>
        </div>
      </Show>
      <ol ref={(element) => (list = element)} class="space-y-1.5">
        <Index each={props.fields}>
          {(field, index) => (
            <li class="flex items-start gap-1.5 @max-lg:border-b @max-lg:pb-1.5">
              <FieldInputs
                field={field()}
                number={index + 1}
                isInvalid={props.invalid === index}
                onChange={(changed) => props.onChange(props.fields.with(index, changed))}
              />
              <div class="mt-0.5 flex">
                <IconButton
                  icon={ArrowUp}
                  label={`Move field ${index + 1} up`}
                  disabled={index === 0}
                  onClick={() => moveUp(index, field())}
                />
                <IconButton icon={X} label={`Remove field ${index + 1}`} onClick={() => remove(index)} />
              </div>
            </li>
          )}
        </Index>
      </ol>
      <Button
        ref={(element) => (addButton = element)}
        icon={Plus}
        class="mt-2.5"
        disabled={props.fields.length >= MOST_FIELDS}
        onClick={add}
      >
        Add field
      </Button>
    </Scroller>
  );
}
