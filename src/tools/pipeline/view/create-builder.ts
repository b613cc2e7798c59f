import { createComputed, createMemo } from 'solid-js';
import type { Step } from '~/engine/steps';
import { MOST_STEPS } from '~/recipes/check-steps';
import { findOperation } from '~/tools/operation-registry';
import { toast, toastWithUndo } from '~/ui/feedback/toast';
import { createPageState } from '~/ui/page/create-page-state';
import { dataField, inputField, memoryField } from '~/ui/page/fields';
import type { Input } from '~/ui/page/input';
import { takesSecrets } from '~/ui/send/operation-tools';
import { createHistory } from './create-history';
import { derivesSecret, renameResult, usePrevious } from './names';
import { type Card, packSteps, stepsField, toCard } from './steps-field';

export const LONGEST_NAME = 80;

const hasSecretStep = (cards: readonly Card[]) =>
  cards.some(({ step }) => takesSecrets(step.id) || derivesSecret(step, findOperation));

function parseName(packed: unknown): string {
  if (typeof packed !== 'string') throw new TypeError('The name is not text.');
  return packed.slice(0, LONGEST_NAME);
}

/** The pipeline in progress, and every way to change it. */
export function createBuilder() {
  const state = createPageState(
    {
      // `toolroll run <link>` reads these two by name.
      input: inputField(),
      steps: stepsField,
      name: dataField('', parseName),
      files: memoryField<File[]>([]),
      isInputSecret: memoryField(false),
    },
    { isSensitive: ({ steps, isInputSecret }) => isInputSecret || hasSecretStep(steps) },
  );
  const { values, set } = state;
  const history = createHistory(state);
  const isSensitive = createMemo(() => values.isInputSecret || hasSecretStep(values.steps));

  // A token is no less secret once its step is removed, and stays so as it is edited. Reset clears the mark.
  createComputed(() => {
    const holdsText = values.input !== '' || values.steps.some(({ step }) => step.id === 'fixed-text');
    if (!values.isInputSecret && holdsText && isSensitive()) set({ isInputSecret: true });
  });

  /** Secrets that were replaced, which an editor's own undo can bring back. */
  const formerSecrets = new Set<Input>();

  const indexOf = (key: number) => values.steps.findIndex((card) => card.key === key);
  const setSteps = (steps: Card[], subject?: string) => history.change({ steps }, subject);

  /** Changes several steps as one edit, and keeps their cards. */
  function rewrite(change: (steps: Step[]) => Step[], subject?: string) {
    const changed = change(values.steps.map(({ step }) => step));
    setSteps(
      values.steps.map((card, index) => ({ key: card.key, step: changed[index] ?? card.step })),
      subject,
    );
  }

  /** Gives the first new card's key. */
  function insert(steps: readonly Step[], at = values.steps.length): number | undefined {
    if (values.steps.length + steps.length > MOST_STEPS) {
      toast(`The builder holds at most ${MOST_STEPS} steps.`, { failed: true });
      return undefined;
    }
    const cards = steps.map(toCard);
    setSteps(values.steps.toSpliced(at, 0, ...cards));
    return cards[0]?.key;
  }

  /** Without an input, the current one stays. */
  function replace({ name, steps, input }: { name: string; steps: readonly Step[]; input?: Input }) {
    if (values.isInputSecret && values.input !== '') formerSecrets.add(values.input);
    const withInput = input === undefined ? {} : { input, files: [], isInputSecret: false };
    history.change({ name, steps: steps.map(toCard), ...withInput });
  }

  return {
    values,
    history,
    isSensitive,
    steps: createMemo(() => values.steps.map(({ step }) => step)),
    indexOf,
    insert,
    replace,
    setName: (name: string) => set({ name }),
    setInput: (input: Input) => set({ input, isInputSecret: values.isInputSecret || formerSecrets.has(input) }),
    setFiles: (files: File[]) => set({ files }),

    /** The steps for a file or a saved pipeline. `omitted` says whether an option was left out. */
    portable(): { steps: Step[]; omitted: boolean } {
      let omitted = false;
      const clearance = { input: !isSensitive(), secrets: false, mostBytes: Infinity, onOmit: () => (omitted = true) };
      return { steps: packSteps(values.steps, clearance), omitted };
    },
    /** `field` names what is being typed into, so that one Undo takes back all of the typing. */
    edit(key: number, changes: Partial<Step>, field?: string) {
      const edited = values.steps.map((card) =>
        card.key === key ? { key, step: { ...card.step, ...changes } } : card,
      );
      setSteps(edited, field && `${key} ${field}`);
    },
    rename: (key: number, name: string | undefined) =>
      rewrite((steps) => renameResult(steps, indexOf(key), name), `${key} as`),
    usePrevious: (key: number, option: string, takesInput: boolean) =>
      rewrite((steps) => usePrevious(steps, indexOf(key), option, takesInput)),
    move(key: number, to: number) {
      const from = indexOf(key);
      const card = values.steps[from];
      if (card && to !== from && values.steps[to]) setSteps(values.steps.toSpliced(from, 1).toSpliced(to, 0, card));
    },
    remove(key: number) {
      setSteps(values.steps.filter((card) => card.key !== key));
    },
    reset() {
      replace({ name: '', steps: [], input: '' });
      toastWithUndo('Pipeline cleared', history.undo);
    },
  };
}

export type Builder = ReturnType<typeof createBuilder>;
