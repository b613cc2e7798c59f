import { For } from 'solid-js';
import { Button } from './Button';

interface PresetButtonsProps {
  label: string;
  presets: readonly (readonly [title: string, value: string])[];
  current: string;
  onPick: (value: string) => void;
}

/** Ready-made values for a line, one click each. */
export function PresetButtons(props: PresetButtonsProps) {
  return (
    <div role="group" aria-label={props.label} class="flex flex-wrap gap-1.5">
      <For each={props.presets}>
        {([title, value]) => (
          <Button size="small" title={value} aria-pressed={value === props.current} onClick={() => props.onPick(value)}>
            {title}
          </Button>
        )}
      </For>
    </div>
  );
}
