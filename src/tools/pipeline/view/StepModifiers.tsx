import { Show } from 'solid-js';
import type { Condition, Step } from '~/engine/steps';
import { Checkbox, Select, TextField } from '~/ui/controls/fields';

const CONDITIONS = [
  { value: 'always', label: 'Always' },
  { value: 'matches', label: 'If it matches' },
  { value: 'differs', label: 'Unless it matches' },
] as const;

interface StepModifiersProps {
  step: Step;
  onChange: (changes: Partial<Step>, field?: string) => void;
}

/** Where a step applies: to each line or to the whole, and to all input or only to some. */
export function StepModifiers(props: StepModifiersProps) {
  const condition = () => (props.step.when ? (props.step.when.invert ? 'differs' : 'matches') : 'always');
  const withCondition = (changes: Partial<Condition>) => ({ when: { pattern: '', ...props.step.when, ...changes } });

  return (
    <div class="flex flex-wrap items-center gap-x-3 gap-y-1.5 border-t px-3 py-2">
      <Checkbox
        label="Each line"
        help="Run on each line separately. A condition is then tested on each line."
        checked={props.step.eachLine ?? false}
        onChange={(eachLine) => props.onChange({ eachLine })}
      />
      <Select
        label="When to run"
        choices={CONDITIONS}
        value={condition()}
        onChange={(chosen) =>
          props.onChange(chosen === 'always' ? { when: undefined } : withCondition({ invert: chosen === 'differs' }))
        }
      />
      <Show when={props.step.when}>
        {(when) => (
          <div class="flex grow basis-44 gap-1.5">
            <TextField
              label="Condition"
              class="grow"
              placeholder="^pattern"
              value={when().pattern}
              onChange={(pattern) => props.onChange(withCondition({ pattern }), 'when.pattern')}
            />
            <TextField
              label="Condition flags"
              class="w-16 shrink-0"
              placeholder="flags"
              value={when().flags ?? ''}
              onChange={(flags) => props.onChange(withCondition({ flags }), 'when.flags')}
            />
          </div>
        )}
      </Show>
    </div>
  );
}
