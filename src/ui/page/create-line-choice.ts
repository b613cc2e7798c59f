import type { Accessor } from 'solid-js';
import type { Operation } from '~/engine/operation';
import { createOperationChoice, type OperationChoice } from './create-operation-page';
import { createPageState } from './create-page-state';
import { stepField, textField } from './fields';

/** The state of a page with several operations whose input is a one-line field, and so never a file. */
export function createLineChoice(operations: readonly Operation[]): OperationChoice & { text: Accessor<string> } {
  const state = createPageState({ input: textField(), step: stepField(operations) });
  const choice = createOperationChoice(operations, {
    ...state,
    set: ({ input, ...rest }) => state.set(typeof input === 'string' ? { input, ...rest } : rest),
  });
  return { ...choice, text: () => state.values.input };
}
