import { createMemo, Show } from 'solid-js';
import { isNarrow } from '../layout/create-media-query';
import { Select } from './fields';
import { type ChoiceProps, Segmented } from './Segmented';

interface GroupedChoicesProps extends Omit<ChoiceProps<string>, 'choices'> {
  /** Labels by value, under the heading of their group. */
  groups: Record<string, Record<string, string>>;
  /** The values that stand side by side. */
  common: readonly string[];
}

const MORE = { value: '', label: 'Others…' };

/** Too many choices for a row: the common ones, and the others in a menu by group. A phone has the menu alone. */
export function GroupedChoices(props: GroupedChoicesProps) {
  const all = () =>
    Object.entries(props.groups).flatMap(([group, labels]) =>
      Object.entries(labels).map(([value, label]) => ({ value, label, group })),
    );
  const common = createMemo(() => all().filter(({ value }) => props.common.includes(value)));
  const others = createMemo(() => all().filter(({ value }) => !props.common.includes(value)));
  const isCommon = () => props.common.includes(props.value);

  return (
    <Show
      when={!isNarrow()}
      fallback={<Select label={props.label} choices={all()} value={props.value} onChange={props.onChange} />}
    >
      <div class="flex w-full flex-wrap gap-2">
        <Segmented label={props.label} choices={common()} value={props.value} onChange={props.onChange} />
        <Select
          label={`Other ${props.label.toLowerCase()}s`}
          class={isCommon() ? 'text-muted' : 'font-medium'}
          choices={isCommon() ? [MORE, ...others()] : others()}
          value={isCommon() ? MORE.value : props.value}
          onChange={props.onChange}
        />
      </div>
    </Show>
  );
}
