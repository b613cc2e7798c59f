import { Show } from 'solid-js';
import { createMediaQuery } from '../layout/create-media-query';
import { Select } from './fields';
import { type ChoiceProps, Segmented } from './Segmented';

/** Many choices: all in view on a row of their own where there is room, and in a menu on a phone. */
export function ChoiceRow<Value extends string>(props: ChoiceProps<Value>) {
  const isRoomy = createMediaQuery('(width >= 48rem)');
  return (
    <Show when={isRoomy()} fallback={<Select {...props} />}>
      <div class="w-full">
        <Segmented {...props} />
      </div>
    </Show>
  );
}
