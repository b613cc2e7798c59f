import { createMemo, For, Show } from 'solid-js';
import { Button } from '~/ui/controls/Button';
import { moveFocusInGrid } from '~/ui/controls/grid-focus';
import { PresetButtons } from '~/ui/controls/PresetButtons';
import { spellWeekdays } from '../crontab-line';
import { type Dialect, RULES } from '../dialects';
import { ascending, DAYS_FROM_SUNDAY, type FieldName, type FieldSpec, LAYOUTS, range } from '../fields';
import type { Schedule } from '../schedule';
import { replaceField, writeField } from '../write';

type Shortcut = [title: string, text: string];

const steps = (...sizes: number[]) => sizes.map((size): Shortcut => [`Every ${size}`, `*/${size}`]);

const SHORTCUTS: Record<FieldName, Shortcut[]> = {
  second: steps(5, 10, 15, 30),
  minute: steps(2, 5, 10, 15, 30),
  hour: [...steps(2, 4, 6, 12), ['Office hours', '9-17']],
  day: [['1st and 15th', '1,15']],
  month: [['Each quarter', '*/3']],
  weekday: [
    ['Weekdays', 'MON-FRI'],
    ['Weekend', 'SUN,SAT'],
  ],
  year: [],
};

const SPECIAL_SHORTCUTS: Partial<Record<FieldName, Shortcut[]>> = {
  day: [
    ['Last day', 'L'],
    ['Last weekday', 'LW'],
    ['Weekday nearest the 15th', '15W'],
  ],
  weekday: [
    ['First Monday', 'MON#1'],
    ['Last Friday', 'FRIL'],
  ],
};

const SPECIAL_SYNTAX: Partial<Record<FieldName, string[][]>> = {
  day: [
    ['?', 'go by the weekday'],
    ['L', 'last'],
    ['W', 'nearest weekday'],
  ],
  weekday: [
    ['?', 'go by the day'],
    ['L', 'last'],
    ['#', 'nth of the month'],
  ],
};

const COLUMNS: Record<FieldName, number> = { second: 10, minute: 10, hour: 6, day: 7, month: 6, weekday: 7, year: 6 };
const YEARS_OFFERED = 12;

function offeredValues({ name, min, max }: FieldSpec): number[] {
  const thisYear = new Date().getFullYear();
  return name === 'year' ? range(thisYear, thisYear + YEARS_OFFERED - 1) : range(min, max);
}

function SyntaxKey(props: { spec: FieldSpec; dialect: Dialect }) {
  function entries(): string[][] {
    const { name, min, max } = props.spec;
    const sunday = min === 1 || props.dialect === 'kubernetes' ? `${min} is` : '0 and 7 are';
    return [
      [`${min}-${max}`, name === 'weekday' ? `${sunday} Sunday` : 'range'],
      ['*', 'any'],
      [',', 'list'],
      ['/', 'step'],
      ...(props.dialect === 'jenkins' ? [['H', 'picked by the job’s name']] : []),
      ...(RULES[props.dialect].specialDays ? (SPECIAL_SYNTAX[name] ?? []) : []),
    ];
  }
  return (
    <p class="flex flex-wrap gap-x-3 gap-y-1 text-xs text-muted">
      <For each={entries()}>
        {([form, meaning]) => (
          <span>
            <code class="kbd">{form}</code> {meaning}
          </span>
        )}
      </For>
    </p>
  );
}

interface BuilderProps {
  schedule: Schedule;
  field: FieldName;
  onField: (field: FieldName) => void;
  onChange: (line: string) => void;
}

/** A card for each field, and a grid of the chosen field's values. */
export function Builder(props: BuilderProps) {
  const layout = createMemo(() => LAYOUTS[props.schedule.dialect]);
  const spec = createMemo(() => layout().find(({ name }) => name === props.field) ?? layout()[0]);
  const fieldOf = (name?: FieldName) => props.schedule.fields.find((field) => field.spec.name === name);
  const textOf = (name?: FieldName) => fieldOf(name)?.text ?? '*';
  const isAny = () => ['*', '?'].includes(textOf(spec()?.name));
  const chosen = () => (isAny() ? [] : (fieldOf(spec()?.name)?.values ?? []));

  function toggle(value: number, of: FieldSpec) {
    const values = chosen().includes(value) ? chosen().filter((other) => other !== value) : [...chosen(), value];
    props.onChange(replaceField(props.schedule, of.name, writeField(ascending(values), of)));
  }

  function shortcuts({ name }: FieldSpec): Shortcut[] {
    const { dialect } = props.schedule;
    const plain = SHORTCUTS[name].map(([title, text]): Shortcut => [title, spellWeekdays(text, dialect)]);
    const special = RULES[dialect].specialDays && SPECIAL_SHORTCUTS[name];
    return [[`Every ${name === 'weekday' ? 'day' : name}`, '*'], ...plain, ...(special ?? [])];
  }

  return (
    <div class="space-y-3">
      <div role="group" aria-label="Fields" class="flex flex-wrap gap-1.5">
        <For each={layout()}>
          {({ name, label }) => (
            <Button
              class="h-auto min-w-14 flex-1 flex-col gap-0 px-1 py-1.5"
              aria-label={`${label}: ${textOf(name)}`}
              aria-pressed={name === spec()?.name}
              onClick={() => props.onField(name)}
            >
              <span class="max-w-full truncate font-mono sm:text-base">{textOf(name)}</span>
              <span class="text-xs font-normal">{label}</span>
            </Button>
          )}
        </For>
      </div>
      <Show when={spec()} keyed>
        {(shown) => (
          <div class="space-y-2 rounded-lg border bg-page p-2">
            <PresetButtons
              label={`${shown.label} shortcuts`}
              presets={shortcuts(shown)}
              current={isAny() ? '*' : textOf(shown.name)}
              onPick={(text) => props.onChange(replaceField(props.schedule, shown.name, text))}
            />
            <div
              role="group"
              aria-label={`${shown.label} values`}
              class="grid gap-1"
              style={{ 'grid-template-columns': `repeat(${COLUMNS[shown.name]}, minmax(0, 1fr))` }}
              onKeyDown={(event) => moveFocusInGrid(event, COLUMNS[shown.name])}
            >
              <For each={offeredValues(shown)}>
                {(value, index) => (
                  <button
                    type="button"
                    class="h-7 cursor-pointer rounded bg-raised font-mono text-xs text-muted hover:bg-hover aria-pressed:bg-primary aria-pressed:text-white"
                    tabIndex={index() === 0 ? 0 : -1}
                    aria-pressed={chosen().includes(value)}
                    onClick={() => toggle(value, shown)}
                  >
                    {(shown.name === 'weekday' ? DAYS_FROM_SUNDAY : shown.names)?.[value - shown.min]?.slice(0, 3) ??
                      value}
                  </button>
                )}
              </For>
            </div>
            <SyntaxKey spec={shown} dialect={props.schedule.dialect} />
          </div>
        )}
      </Show>
    </div>
  );
}
