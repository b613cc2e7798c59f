import X from 'lucide-solid/icons/x';
import { For, Index, Show } from 'solid-js';
import { seriesColor } from '~/ui/chart/Chart';
import { IconButton } from '~/ui/controls/Button';
import { NumberField } from '~/ui/controls/fields';
import { verbatim } from '~/ui/controls/verbatim';
import { assumptionOptions } from '../operations';
import type { Assumptions } from '../project';
import { MOST_NAME_LENGTH, type Scenario } from '../scenarios';

const NAMES = Object.keys(assumptionOptions).filter((name): name is keyof Assumptions => name in assumptionOptions);

/** A column of assumptions for each scenario. */
export function ScenarioTable(props: { scenarios: Scenario[]; onChange: (scenarios: Scenario[]) => void }) {
  const replace = (index: number, scenario: Scenario) => props.onChange(props.scenarios.with(index, scenario));

  return (
    <div
      class="grid items-center gap-1.5 p-3"
      style={{ 'grid-template-columns': `max-content repeat(${props.scenarios.length}, minmax(5rem, 1fr))` }}
    >
      <span class="eyebrow">Scenario</span>
      <Index each={props.scenarios}>
        {(scenario, index) => (
          <div class="relative flex items-center">
            <input
              {...verbatim}
              type="text"
              class="input w-full pr-6 font-medium"
              style={{ color: seriesColor(index) }}
              aria-label={`Name of scenario ${index + 1}`}
              maxLength={MOST_NAME_LENGTH}
              value={scenario().name}
              onInput={(event) => replace(index, { ...scenario(), name: event.currentTarget.value })}
            />
            <Show when={props.scenarios.length > 1}>
              <IconButton
                class="absolute right-0.5"
                icon={X}
                label={`Remove ${scenario().name}`}
                onClick={() => props.onChange(props.scenarios.toSpliced(index, 1))}
              />
            </Show>
          </div>
        )}
      </Index>
      <For each={NAMES}>
        {(name) => {
          const { label, help, unit, min, max } = assumptionOptions[name];
          return (
            <>
              <span class="eyebrow pr-2" title={help}>
                {label} {unit}
              </span>
              <Index each={props.scenarios}>
                {(scenario, index) => (
                  <NumberField
                    class="w-full"
                    label={`${label}, ${scenario().name}`}
                    step="any"
                    min={min}
                    max={max}
                    value={scenario().assumptions[name]}
                    onChange={(value) =>
                      replace(index, { ...scenario(), assumptions: { ...scenario().assumptions, [name]: value } })
                    }
                  />
                )}
              </Index>
            </>
          );
        }}
      </For>
    </div>
  );
}
