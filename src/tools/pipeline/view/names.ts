import { isSecret } from '~/engine/options';
import type { FindOperation } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import { fillNames } from '~/engine/wiring';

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
