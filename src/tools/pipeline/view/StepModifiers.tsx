import { Show } from 'solid-js';
import { flavor } from '~/engine/patterns/flavor';
import type { Condition, Scope, Step } from '~/engine/steps';
import { Checkbox, Labelled, NumberField, Select, TextField } from '~/ui/controls/fields';

const CONDITIONS = [
  { value: 'always', label: 'Always' },
  { value: 'matches', label: 'If it matches' },
  { value: 'differs', label: 'Unless it matches' },
] as const;

interface StepModifiersProps {
  step: Step;
  /** The step before runs on lines, on matches or under a condition. */
  canChain: boolean;
  onChange: (changes: Partial<Step>, field?: string) => void;
}

interface PatternFieldsProps {
  label: string;
  placeholder: string;
  value: Scope;
  onChange: (changes: Partial<Scope>, field: keyof Scope) => void;
}

function PatternFields(props: PatternFieldsProps) {
  return (
    <div class="flex grow basis-80 gap-1.5">
      <TextField
        label={props.label}
        class="grow"
        placeholder={props.placeholder}
        value={props.value.pattern}
        onChange={(pattern) => props.onChange({ pattern }, 'pattern')}
      />
      <TextField
        label={`${props.label} flags`}
        class="w-16 shrink-0"
        placeholder="flags"
        value={props.value.flags ?? ''}
        onChange={(flags) => props.onChange({ flags }, 'flags')}
      />
      <Select
        label={`${props.label} flavor`}
        choices={flavor.choices}
        value={props.value.flavor ?? flavor.default}
        onChange={(flavor) => props.onChange({ flavor }, 'flavor')}
      />
    </div>
  );
}

/** Where a step applies: to the whole, to each line or to a pattern's matches, and to all input or only to some. */
export function StepModifiers(props: StepModifiersProps) {
  const condition = () => (props.step.when ? (props.step.when.invert ? 'differs' : 'matches') : 'always');
  const withCondition = (changes: Partial<Condition>) => ({ when: { pattern: '', ...props.step.when, ...changes } });

  return (
    <div class="flex flex-wrap items-center gap-x-3 gap-y-1.5 border-t px-3 py-2">
      <Show when={props.canChain || props.step.chained}>
        <Checkbox
          label="Chain to the step before"
          help="Run on each of its lines or matches, straight after it, and under its condition."
          checked={props.step.chained ?? false}
          onChange={(chained) => props.onChange({ chained })}
        />
      </Show>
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
          <PatternFields
            label="Condition"
            placeholder="^pattern"
            value={when()}
            onChange={(changes, field) => props.onChange(withCondition(changes), `when.${field}`)}
          />
        )}
      </Show>
      <Checkbox
        label="Within matches"
        help="Run on each match of a pattern, and keep the text around."
        checked={props.step.within !== undefined}
        onChange={(isOn) => props.onChange({ within: isOn ? { pattern: '' } : undefined })}
      />
      <Show when={props.step.within}>
        {(within) => (
          <>
            <PatternFields
              label="Within"
              placeholder="(?<=body=)\S+"
              value={within()}
              onChange={(changes, field) => props.onChange({ within: { ...within(), ...changes } }, `within.${field}`)}
            />
            <Labelled label="Group" help="Run on only this group of each match.">
              <NumberField
                label="Within group"
                class="w-16"
                min={0}
                optional
                value={within().group}
                onChange={(group) => props.onChange({ within: { ...within(), group } }, 'within.group')}
              />
            </Labelled>
          </>
        )}
      </Show>
    </div>
  );
}
