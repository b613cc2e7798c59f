import { createMemo, createSignal } from 'solid-js';
import { type Failure, toFailure } from '~/engine/errors';
import { boolean, choice } from '~/engine/options';
import { formatCount } from '~/engine/wording';
import { createPageState } from '~/ui/page/create-page-state';
import { optionField, textField } from '~/ui/page/fields';
import { baseConvert } from '../operations';
import { groupDigits, parseInteger } from '../radix';
import { fits, fromTyped, interpret, type Register, WIDTHS } from './register';

/** Up to this length a conversion takes a few milliseconds, so the page does it itself. */
const MOST_CHARACTERS = 20_000;
const MOST_UNDOS = 200;

interface Reading {
  /** The last good value. There is none while the input is empty. */
  value?: bigint;
  failure?: Failure;
}

export type NumberState = ReturnType<typeof createNumber>;

/** The page's number: the text last typed and its base, the value that they mean, and the way back. */
export function createNumber() {
  const { from, to, group } = baseConvert.options;
  const { values, set } = createPageState({
    input: textField(),
    operand: textField(),
    op: optionField(choice({ label: 'Operation', choices: [baseConvert.id] })),
    from: optionField(from),
    to: optionField({ ...to, default: 36 }),
    width: optionField(choice({ label: 'Width', choices: WIDTHS, default: '32' })),
    signed: optionField(boolean({ label: 'Signed' })),
    wrap: optionField(boolean({ label: 'Wrap' })),
    group: optionField(group),
  });
  const register = createMemo((): Register => ({ width: Number(values.width), signed: values.signed }));

  const reading = createMemo<Reading>((last) => {
    if (values.input.trim() === '') return {};
    if (values.input.length > MOST_CHARACTERS) {
      const message = `This page takes up to ${formatCount(MOST_CHARACTERS)} digits. For more, use base-convert in a pipeline.`;
      return { value: last?.value, failure: { message } };
    }
    // An edit leaves the groups uneven.
    const digits = values.group ? values.input.replaceAll(' ', '') : values.input;
    try {
      const { value, base } = parseInteger(digits, values.from);
      return { value: fromTyped(value, base, register()) };
    } catch (error) {
      return { value: last?.value, failure: { message: toFailure(error).message } };
    }
  });
  const value = createMemo(() => reading().value);

  type Changes = Parameters<typeof set>[0];
  const [history, setHistory] = createSignal<Changes[]>([]);
  function spelled(next: bigint | undefined, isGrouped = values.group) {
    const digits = String(next ?? '');
    return { input: isGrouped ? groupDigits(digits, 10) : digits, from: 10 };
  }

  /** Changes the number in a way that Undo takes back. */
  function commit(next: bigint | undefined, changes: Changes = {}) {
    setHistory((past) => [
      ...past.slice(-MOST_UNDOS),
      { ...spelled(value()), width: values.width, signed: values.signed },
    ]);
    set({ ...spelled(next), ...changes });
  }

  return {
    values,
    set,
    register,
    value,
    failure: () => reading().failure,
    commit,
    /** Takes the result of a shift or an operator, cut to the register if the user has asked for that. */
    calculate: (result: bigint) => commit(values.wrap ? interpret(result, register()) : result),
    /** Text that is not a number yet stays as it is typed. */
    setGrouped: (isGrouped: boolean) =>
      set({ ...(!reading().failure && spelled(value(), isGrouped)), group: isGrouped }),
    /** The bits stay and their meaning changes, unless they did not fit to begin with. */
    setSigned(signed: boolean) {
      const current = value();
      const isHeld = current !== undefined && fits(current, register());
      commit(isHeld ? interpret(current, { ...register(), signed }) : current, { signed });
    },
    canUndo: () => history().length > 0,
    undo() {
      set(history().at(-1) ?? {});
      setHistory((past) => past.slice(0, -1));
    },
  };
}
