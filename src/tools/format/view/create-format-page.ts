import { createMemo } from 'solid-js';
import { type Fix, OperationError } from '~/engine/errors';
import { formats } from '~/engine/formats';
import type { Config, OptionValue } from '~/engine/steps';
import { createJob, type JobControl } from '~/ui/jobs/create-job';
import { createOperationChoice } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { inputField } from '~/ui/page/fields';
import { type Input, inputOf } from '~/ui/page/input';
import { engine, tasksOf } from '~/workers/tasks';
import { guessLanguage } from '../guess-language';
import { guessedConfig, languageNamed, languages } from '../languages';
import { operationFor, operations, type Target, targetField } from './target';

export const tasks = tasksOf<typeof import('../tasks')>('format');

async function run({ input, language, mode, configs }: Target & { input: Input }, control: JobControl) {
  const guess = () => (typeof input === 'string' ? guessLanguage(input) : tasks.guessFile(input, control));
  const id = language === 'auto' ? await guess() : language;
  if (!id) throw new OperationError('This does not look like any of the languages. Choose one above.');
  const { title, syntax } = languages[id];
  const fixed = language === 'auto' ? guessedConfig(id) : languages[id].config;
  const operation = operationFor(id, mode);
  if (!operation) throw new OperationError(`${title} can be formatted, but not minified.`);

  const step = { id: operation.id, config: { ...configs[operation.id], ...('syntax' in operation.options && fixed) } };
  const outcome = await engine.runSteps({ steps: [step], input }, control);
  // One operation formats several languages, and the download is named for the one that it was given.
  return mode === 'format'
    ? { ...outcome, format: syntax, extension: syntax === 'css' ? id : formats[syntax].extension }
    : outcome;
}

export function createFormatPage() {
  const state = createPageState({ input: inputField(), step: targetField() });
  const input = () => state.values.input;
  const target = () => state.values.step;
  const setTarget = (changes: Partial<Target>) => state.set({ step: { ...target(), ...changes } });
  const setInput = (value: Input) => state.set({ input: value });

  const fileGuess = createJob(
    () => (state.values.input instanceof Blob ? state.values.input : undefined),
    tasks.guessFile,
  );
  const guess = createMemo(() =>
    typeof state.values.input === 'string' ? guessLanguage(state.values.input) : fileGuess.result(),
  );
  const language = createMemo(() => {
    const chosen = target().language;
    return chosen === 'auto' ? guess() : chosen;
  });
  const operation = createMemo(() => {
    const id = language();
    return id && operationFor(id, target().mode);
  });
  const config = createMemo((): Config => target().configs[operation()?.id ?? ''] ?? {});

  const setOptions = (changes: Config) =>
    setTarget({ configs: { ...target().configs, [operation()?.id ?? '']: { ...config(), ...changes } } });

  const choice = createOperationChoice(operations, {
    ...state,
    set: ({ input: fixed = input() }) => setInput(fixed),
  });

  function applyFix({ config: { syntax, ...changes } = {}, ...fix }: Fix): void {
    setOptions(changes);
    // On this page the syntax is the language.
    const named = typeof syntax === 'string' && languageNamed(syntax);
    if (named) setTarget({ language: named });
    choice.applyFix(fix);
  }

  return {
    input,
    setInput,
    target,
    setTarget,
    guess,
    language,
    operation,
    config,
    applyFix,
    job: createJob(() => (input() === '' ? undefined : { ...target(), input: input() }), run),
    setOption: (name: string, value: OptionValue | undefined) => setOptions({ [name]: value }),
    loadSample() {
      const { language: chosen, mode: wanted } = target();
      const id = chosen === 'auto' ? 'js' : chosen;
      const mode = operationFor(id, wanted) ? wanted : 'format';
      state.set({ step: { ...target(), mode }, input: inputOf(operationFor(id, mode)?.examples[0] ?? {}) });
    },
  };
}
