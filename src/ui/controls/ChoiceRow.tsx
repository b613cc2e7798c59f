import { Show } from 'solid-js';
import { isNarrow } from '../layout/create-media-query';
import { Select } from './fields';
import { type ChoiceProps, Segmented } from './Segmented';

/** Many choices: all in view on a row of their own where there is room, and in a menu on a phone. */
export function ChoiceRow<Value extends string>(props: ChoiceProps<Value>) {
  return (
    <Show when={!isNarrow()} fallback={<Select {...props} />}>
      <div class="w-full">
        <Segmented {...props} />
      </div>
    </Show>
  );
}
