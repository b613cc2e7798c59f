import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Step } from '~/engine/steps';
import { plural, quote } from '~/engine/wording';
import { Arguments } from './arguments';
import { closeFork, type Fork, openFork } from './fork';
import { type Link, readLink } from './link';
import { parseRecipe, type RecipeStep } from './recipe';
import { isCyberChefLink, RefusedRecipe } from './shape';
import { TRANSLATIONS } from './translations';

export interface ImportedRecipe {
  steps: Step[];
  input?: string | Bytes;
  /** What was left out because it does not run, and where the result may differ from CyberChef's. */
  warnings: string[];
}

const MOST_RECIPE_STEPS = 1000;
const FLOW = ['Fork', 'Merge', 'Comment'];

/** Goes through a whole recipe even after a refusal, so that one message can name everything that is in the way. */
class Importer {
  readonly steps: Step[] = [];
  readonly refusals: string[] = [];
  readonly omissions: string[] = [];
  /** Each difference, with the operations that have it. */
  readonly differences = new Map<string, Set<string>>();
  #fork?: Fork;

  add({ op, args: values, disabled, breakpoint }: RecipeStep, number: number): void {
    const origin = `Step ${number}, ${TRANSLATIONS.has(op) || FLOW.includes(op) ? op : quote(op)}`;
    const args = new Arguments(values);
    if (breakpoint) this.omissions.push(`${origin}: Its breakpoint was left out, so the run does not stop there.`);

    try {
      const steps = FLOW.includes(op) ? this.#direct(op, args, origin, disabled) : this.#translate(op, args);
      for (const step of steps.map((step) => (disabled ? { ...step, disabled } : step))) {
        if (this.#fork) this.#fork.parts.push({ origin, step });
        else this.steps.push(step);
      }
      for (const difference of args.differences) {
        this.differences.set(difference, (this.differences.get(difference) ?? new Set<string>()).add(op));
      }
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      if (disabled) this.omissions.push(`${origin}: ${error.message} It is disabled, so it was left out.`);
      else this.refusals.push(`${origin}: ${error.message}`);
    }
  }

  merge(): void {
    try {
      if (this.#fork) this.steps.push(...closeFork(this.#fork));
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      this.refusals.push(error.message);
    }
    this.#fork = undefined;
  }

  #translate(op: string, args: Arguments): Step[] {
    const steps = TRANSLATIONS.get(op)?.(args);
    if (!steps) throw new OperationError('This operation is not supported.');
    if (args.unread > 0)
      throw new OperationError(`It has ${plural(args.unread, 'argument')} more than Toolroll knows.`);
    return steps;
  }

  #direct(op: string, args: Arguments, origin: string, disabled: boolean): Step[] {
    if (op === 'Comment') {
      this.omissions.push(
        `${origin}: Pipelines hold no comments, so ${quote(args.text('Comment'), 200)} was left out.`,
      );
    } else if (disabled) {
      this.omissions.push(`${origin}: It is disabled, so it was left out.`);
    } else if (op === 'Merge') {
      // With Forks never nested, "Merge All" changes nothing.
      this.merge();
    } else if (this.#fork) {
      throw new OperationError('A Fork inside another Fork is not supported.');
    } else {
      this.#fork = openFork(args);
    }
    return [];
  }
}

/** Reads a CyberChef link, compact recipe or JSON recipe. Steps are numbered as they are in the recipe. */
export function importCyberChef(source: string): ImportedRecipe {
  const { recipe, input, warnings }: Link = isCyberChefLink(source)
    ? readLink(source)
    : { recipe: source, warnings: [] };
  const recipeSteps = parseRecipe(recipe);
  if (recipeSteps.length === 0) throw new OperationError('This CyberChef recipe has no steps.');
  if (recipeSteps.length > MOST_RECIPE_STEPS) {
    throw new OperationError(`This CyberChef recipe is over the limit of ${plural(MOST_RECIPE_STEPS, 'step')}.`);
  }

  const importer = new Importer();
  recipeSteps.forEach((step, index) => importer.add(step, index + 1));
  importer.merge();
  if (importer.refusals.length > 0) {
    const message = ['This CyberChef recipe cannot be imported.', ...importer.refusals].join(' ');
    const isSure = recipe !== source || recipeSteps.some(({ op }) => TRANSLATIONS.has(op));
    throw isSure ? new RefusedRecipe(message) : new OperationError(message);
  }

  const differences = [...importer.differences].map(([difference, ops]) => `${[...ops].join(', ')}: ${difference}`);
  return { steps: importer.steps, input, warnings: [...warnings, ...importer.omissions, ...differences] };
}
