import { For, Show } from 'solid-js';
import { localTimeZone, timeZoneNames } from '~/formats/date/names';
import { Button } from './Button';
import { Labelled, TextField } from './fields';

/** A zone's name with completions, and one click each to UTC and to the user's own zone. */
export function TimeZoneField(props: { value: string; onChange: (zone: string) => void; invalid?: boolean }) {
  const shortcuts = new Map([[localTimeZone(), 'Use mine']]).set('UTC', 'Use UTC');
  return (
    <Labelled label="Time zone">
      <TextField
        class="w-48"
        label="Time zone"
        value={props.value}
        onChange={props.onChange}
        invalid={props.invalid}
        suggestions={timeZoneNames()}
      />
      <For each={[...shortcuts]}>
        {([zone, title]) => (
          <Show when={zone !== props.value}>
            <Button variant="ghost" size="small" onClick={() => props.onChange(zone)}>
              {title}
            </Button>
          </Show>
        )}
      </For>
    </Labelled>
  );
}
