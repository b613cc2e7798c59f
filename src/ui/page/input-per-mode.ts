import { type Accessor, createEffect, untrack } from 'solid-js';
import { isRecord } from '~/engine/steps';
import type { PageState } from './create-page-state';
import type { Field } from './fields';
import type { Input } from './input';

interface Visited<T> {
  mode?: string;
  inputs: ReadonlyMap<string, T | string>;
}

/** The `visited` field. Its texts go into the draft, but a link never carries an input that is not on screen. */
export function visitedField<T extends Input>(): Field<Visited<T>> {
  return {
    initial: { inputs: new Map() },
    pack({ mode, inputs }, { isDraft, input: mayStoreInput, mostBytes }) {
      if (!isDraft || !mayStoreInput) return undefined;
      const texts = [...inputs].filter(([, input]) => typeof input === 'string' && input.length <= mostBytes);
      return { mode, inputs: Object.fromEntries(texts) };
    },
    unpack(packed) {
      if (!isRecord(packed) || !isRecord(packed.inputs)) throw new TypeError('The inputs are not an object.');
      const inputs = new Map(Object.entries(packed.inputs).map(([mode, text]) => [mode, String(text)]));
      return { mode: typeof packed.mode === 'string' ? packed.mode : undefined, inputs };
    },
  };
}

/** For modes whose inputs are unlike: each gets its own back, unless a new input arrives with the change of mode. */
export function keepInputPerMode<T extends Input>(
  { values, set, isRestored }: PageState<{ input: T | string; visited: Visited<T> }>,
  mode: Accessor<string>,
): void {
  createEffect(() => {
    const { mode: lastMode, inputs } = untrack(() => values.visited);
    if (!isRestored() || (mode() === lastMode && values.input === inputs.get(lastMode))) return;

    const isLeftOver = lastMode !== undefined && values.input === inputs.get(lastMode);
    const input = isLeftOver ? (inputs.get(mode()) ?? '') : values.input;
    set({ input, visited: { mode: mode(), inputs: new Map(inputs).set(mode(), input) } });
  });
}
