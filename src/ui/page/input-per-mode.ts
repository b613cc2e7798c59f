import { type Accessor, createEffect, untrack } from 'solid-js';
import type { PageState } from './create-page-state';
import { memoryField } from './fields';
import type { Input } from './input';

interface Visited<T> {
  mode?: string;
  inputs: ReadonlyMap<string, T>;
}

/** The `visited` field. It stays in memory, so that a link never carries an input that is not on screen. */
export const visitedField = <T extends Input>() => memoryField<Visited<T>>({ inputs: new Map() });

/** For modes whose inputs are unlike: each gets its own back, unless a new input arrives with the change of mode. */
export function keepInputPerMode<T extends Input>(
  { values, set, isRestored }: PageState<{ input: T; visited: Visited<T> }>,
  mode: Accessor<string>,
  empty: T,
): void {
  createEffect(() => {
    const { mode: lastMode, inputs } = untrack(() => values.visited);
    if (!isRestored() || (mode() === lastMode && values.input === inputs.get(lastMode))) return;

    const isLeftOver = lastMode !== undefined && values.input === inputs.get(lastMode);
    const input = isLeftOver ? (inputs.get(mode()) ?? empty) : values.input;
    set({ input, visited: { mode: mode(), inputs: new Map(inputs).set(mode(), input) } });
  });
}
