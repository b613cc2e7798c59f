import Undo from 'lucide-solid/icons/undo-2';
import { createMemo, For, Show } from 'solid-js';
import { messageOf } from '~/engine/errors';
import { Button, IconButton } from '~/ui/controls/Button';
import { TextField } from '~/ui/controls/fields';
import { parseInteger } from '../radix';
import type { NumberState } from './create-number';
import { ACTIONS, fromTyped, OPERATORS } from './register';

const MOST_OPERAND_CHARACTERS = 100;

/** One-click changes, and operators that take a second number. */
export function Operations(props: { number: NumberState }) {
  const value = () => props.number.value() ?? 0n;
  const operand = createMemo((): { value?: bigint; fault?: string } => {
    const text = props.number.values.operand;
    if (text.trim() === '') return {};
    if (text.length > MOST_OPERAND_CHARACTERS) return { fault: `Use at most ${MOST_OPERAND_CHARACTERS} characters.` };
    try {
      const { value, base } = parseInteger(text, 10);
      return { value: fromTyped(value, base, props.number.register()) };
    } catch (error) {
      return { fault: messageOf(error) };
    }
  });

  return (
    <div role="group" aria-label="Operations" class="space-y-2 border-t p-3">
      <div class="flex flex-wrap gap-1.5">
        <For each={ACTIONS}>
          {([label, apply]) => (
            <Button class="font-mono" onClick={() => props.number.calculate(apply(value(), props.number.register()))}>
              {label}
            </Button>
          )}
        </For>
        <IconButton
          class="ml-auto"
          label="Undo"
          icon={Undo}
          disabled={!props.number.canUndo()}
          onClick={props.number.undo}
        />
      </div>
      <div class="flex flex-wrap gap-1.5">
        <TextField
          class="basis-full"
          label="Operand"
          placeholder="Operand: 0xF0"
          value={props.number.values.operand}
          onChange={(text) => props.number.set({ operand: text })}
          invalid={operand().fault !== undefined}
        />
        <For each={OPERATORS}>
          {([label, apply]) => {
            const result = () => {
              const second = operand().value;
              return second === undefined ? undefined : apply(value(), second);
            };
            return (
              <Button
                class="px-2 font-mono"
                disabled={result() === undefined}
                onClick={() => props.number.calculate(result() ?? value())}
              >
                {label}
              </Button>
            );
          }}
        </For>
      </div>
      <Show when={operand().fault}>
        <p role="alert" class="text-xs text-danger">
          {operand().fault}
        </p>
      </Show>
    </div>
  );
}
