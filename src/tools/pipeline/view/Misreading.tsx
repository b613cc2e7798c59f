import { Show } from 'solid-js';
import type { Config, Step } from '~/engine/steps';
import { findOperation } from '~/tools/operation-registry';
import { Button } from '~/ui/controls/Button';
import { findMisreading } from './names';

/** Some schemes do use a key's hex digits as text, so this only offers the other reading. */
export function Misreading(props: { steps: readonly Step[]; index: number; onFix: (config: Config) => void }) {
  return (
    <Show when={findMisreading(props.steps, props.index, findOperation)}>
      {(found) => (
        <p class="flex flex-wrap items-center gap-2 px-3 pb-2 text-xs text-warning">
          “{found().name}” is written as {found().label}, but is not read so.
          <Button size="small" onClick={() => props.onFix({ [found().option]: found().value })}>
            Read as {found().label}
          </Button>
        </p>
      )}
    </Show>
  );
}
