import { type Accessor, createEffect, createMemo, untrack } from 'solid-js';
import { type Fix, messageOf } from '~/engine/errors';
import type { Operation } from '~/engine/operation';
import type { Outcome } from '~/engine/outcome';
import type { Config, OptionValue, Step } from '~/engine/steps';
import { engine } from '~/workers/tasks';
import { toast, toastWithUndo } from '../feedback/toast';
import { createJob, type Job } from '../jobs/create-job';
import { createPageState, type PageState } from './create-page-state';
import { inputField, type StepChoice, stepField } from './fields';
import { type Input, inputOf } from './input';

/** A toast has room for this many of the warnings that a rewrite of the input gave. */
const MOST_TOLD = 3;

/** An input, and one of several operations with its options. */
export interface OperationChoice {
  operations: readonly Operation[];
  operation: Accessor<Operation>;
  config: Accessor<Config>;
  input: Accessor<Input>;
  /** What to run, or nothing while there is no input to run it on. */
  request: Accessor<{ steps: Step[]; input: Input } | undefined>;
  select: (operationId: string) => void;
  setOption: (name: string, value: OptionValue | undefined) => void;
  setInput: (input: Input) => void;
  loadSample: () => void;
  applyFix: (fix: Fix) => void;
}

export interface OperationPage extends OperationChoice {
  job: Job<Outcome>;
}

/** The fields of a standard page, to spread into `createPageState` beside a page's own. */
export function operationFields(operations: readonly Operation[]) {
  return { input: inputField(), step: stepField(operations) };
}

type OperationState = PageState<{ input: Input; step: StepChoice }>;

export function createOperationChoice(
  operations: readonly Operation[],
  { values, set }: OperationState,
): OperationChoice {
  const operation = createMemo(() => {
    const found = operations.find(({ id }) => id === values.step.id);
    if (!found) throw new Error('This tool has no operations to show.');
    return found;
  });
  const config = createMemo(() => values.step.configs[values.step.id] ?? {});
  const withConfig = (next: Config) => ({
    ...values.step,
    configs: { ...values.step.configs, [values.step.id]: next },
  });
  const setInput = (input: Input) => set({ input });

  async function rewriteInput(steps: Step[]) {
    const before = values.input;
    const warnings: string[] = [];
    const { content } = await engine.runSteps(
      { steps, input: before },
      { onReport: (report) => warnings.push(...report.warnings) },
    );
    if (values.input !== before) return;
    setInput(content);
    const more = warnings.length > MOST_TOLD ? ' …' : '';
    toastWithUndo(
      warnings.length > 0 ? `Input changed. ${warnings.slice(0, MOST_TOLD).join(' ')}${more}` : 'Input changed',
      () => setInput(before),
    );
  }

  return {
    operations,
    operation,
    config,
    input: () => values.input,
    request() {
      const { id, input: kind } = operation();
      if (kind !== 'none' && values.input === '') return undefined;
      return { steps: [{ id, config: config() }], input: kind === 'none' ? '' : values.input };
    },
    select: (id) => set({ step: { ...values.step, id } }),
    setOption: (name, value) => set({ step: withConfig({ ...config(), [name]: value }) }),
    setInput,
    loadSample() {
      const [example = {}] = operation().examples;
      set({ input: inputOf(example), step: withConfig({ ...config(), ...example.config }) });
    },
    applyFix(fix) {
      if (fix.config) set({ step: withConfig({ ...config(), ...fix.config }) });
      if (fix.steps) rewriteInput(fix.steps).catch((error) => toast(messageOf(error), { failed: true }));
    },
  };
}

/** While the input is empty, has the worker load and compile the operation that the first input will meet. */
export function rehearseWhileEmpty(operation: Accessor<Operation>, { values, isRestored }: OperationState): void {
  createEffect(() => {
    const { id, input, slow } = operation();
    const isLight = !slow && !['none', 'bytes', 'blob'].includes(input);
    if (isLight && isRestored() && untrack(() => values.input) === '') engine.rehearse(id).catch(() => undefined);
  });
}

/** The state and the live result of a standard page. Pass a `state` of your own to add fields to it. */
export function createOperationPage(
  operations: readonly Operation[],
  state: OperationState = createPageState(operationFields(operations)),
): OperationPage {
  const choice = createOperationChoice(operations, state);
  rehearseWhileEmpty(choice.operation, state);
  const job = createJob(choice.request, engine.runSteps, { manual: () => choice.operation().slow ?? false });
  return { ...choice, job: { ...job, recipe: choice.request } };
}
