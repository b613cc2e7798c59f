import { isSecret } from '~/engine/options';
import type { FindOperation } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import { fillNames, INPUT_NAME } from '~/engine/wiring';

/** The names that the steps before this one give, the nearest last. */
export function namesBefore(steps: readonly Step[], index: number): string[] {
  const names = steps.slice(0, index).flatMap((step) => (step.disabled ? [] : (step.as ?? [])));
  return names.filter((name, place) => names.lastIndexOf(name) === place);
}

/** Whatever a key is made from is as secret as the key. */
export function derivesSecret({ id, use = {}, fill = [] }: Step, find: FindOperation): boolean {
  return [...Object.keys(use), ...fill].some((option) => isSecret(find(id)?.options[option]));
}

function withRenamed(step: Step, old: string, name: string): Step {
  const rename = (given: string) => (given === old ? name : given);
  const config = { ...step.config };
  for (const option of step.fill ?? []) {
    const template = config[option];
    if (typeof template === 'string') config[option] = fillNames(template, (given) => `{{${rename(given)}}}`);
  }
  const use =
    step.use && Object.fromEntries(Object.entries(step.use).map(([option, given]) => [option, rename(given)]));
  return { ...step, config, use, from: step.from && rename(step.from) };
}

/** Gives a step's result another name, and takes along the steps that refer to it. */
export function renameResult(steps: readonly Step[], index: number, name: string | undefined): Step[] {
  const old = steps[index]?.as;
  const next = steps.findIndex((step, place) => place > index && step.as === old && !step.disabled);
  // A disabled step has lent its name to an earlier one, if there is one.
  const isOwner = !steps[index]?.disabled || !namesBefore(steps, index).includes(old ?? '');
  return steps.map((step, place) => {
    if (place === index) return { ...step, as: name };
    const isReader = isOwner && place > index && (next === -1 || place <= next);
    return isReader && old !== undefined && name !== undefined ? withRenamed(step, old, name) : step;
  });
}

/**
 * Makes an option take the result of the step before, which has no name yet and is named after the option. The step
 * then starts from the input, since it would otherwise get that result twice.
 */
export function usePrevious(steps: readonly Step[], index: number, option: string, takesInput: boolean): Step[] {
  const previous = steps.findLastIndex((step, place) => place < index && !step.disabled);
  const from = takesInput && !steps[previous]?.aside ? INPUT_NAME : undefined;
  return steps.map((step, place) => {
    if (place === previous) return { ...step, as: option };
    return place === index ? { ...step, from: step.from ?? from, use: { ...step.use, [option]: option } } : step;
  });
}

/** A key that an earlier step writes in hex or Base64, and that this one reads in another way. */
export function findMisreading(steps: readonly Step[], index: number, find: FindOperation) {
  const valueOf = (step: Step | undefined, option: string) =>
    step && (step.config?.[option] ?? find(step.id)?.options[option]?.default);
  const step = steps[index];
  for (const [option, name] of Object.entries(step?.use ?? {})) {
    const giver = steps.findLast((other, place) => place < index && other.as === name && !other.disabled);
    const written = valueOf(giver, 'encoding');
    const reader = `${option}Encoding`;
    const readings = step && find(step.id)?.options[reader];
    const fitting = readings?.type === 'choice' && readings.choices.find(({ value }) => value === written);
    if (fitting && valueOf(step, reader) !== written) return { name, option: reader, ...fitting };
  }
  return undefined;
}
