import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Step } from '~/engine/steps';
import { plural, quote } from '~/engine/wording';
import { Arguments } from './arguments';
import { bridgeToBytes } from './bytes-as-text';
import { type Link, readLink } from './link';
import { parseRecipe, type RecipeStep } from './recipe';
import { refersToRegister, translateRegister, withRegisters } from './registers';
import { closeSection, openFork, openSubsection, type Section } from './sections';
import { isCyberChefLink, RefusedRecipe } from './shape';
import { TRANSLATIONS } from './translations';

export interface ImportedRecipe {
  steps: Step[];
  input?: string | Bytes;
  /** What was left out because it does not run, and where the result may differ from CyberChef's. */
  warnings: string[];
}

const MOST_RECIPE_STEPS = 1000;
const FLOW = ['Fork', 'Subsection', 'Merge', 'Register', 'Comment'];

const JUMPS = ['Jump', 'Conditional Jump', 'Label', 'Return'];
const REQUESTS = ['HTTP request', 'DNS over HTTPS'];

function whyRefused(op: string): string {
  if (JUMPS.includes(op)) return 'Jumps are not supported. In a pipeline, a step can have a condition.';
  return REQUESTS.includes(op) ? 'Network requests are not supported.' : 'This operation is not supported.';
}

/** A Fork or a Subsection that has not met its Merge. */
interface OpenSection {
  section: Section;
  origin: string;
  steps: Step[];
  /** The registers that were set before it. Its own end with it. */
  registers: number;
}

/** Goes through a whole recipe even after a refusal, so that one message can name everything that is in the way. */
class Importer {
  readonly steps: Step[] = [];
  readonly refusals: string[] = [];
  readonly omissions: string[] = [];
  /** Each difference, with the operations that have it. */
  readonly differences = new Map<string, Set<string>>();
  readonly #open: OpenSection[] = [];
  #registers = 0;

  add({ op, args: values, disabled, breakpoint }: RecipeStep, number: number): void {
    const origin = `Step ${number}, ${TRANSLATIONS.has(op) || FLOW.includes(op) ? op : quote(op)}`;
    if (breakpoint) this.omissions.push(`${origin}: Its breakpoint was left out, so the run does not stop there.`);

    try {
      const steps = FLOW.includes(op) ? this.#direct(op, values, origin, disabled) : this.#translate(op, values);
      if (!disabled) this.#current().push(...bridgeToBytes(this.#current().at(-1), steps[0]));
      this.#current().push(...steps.map((step) => (disabled ? { ...step, disabled } : step)));
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      if (disabled) this.omissions.push(`${origin}: ${error.message} It is disabled, so it was left out.`);
      else this.refusals.push(`${origin}: ${error.message}`);
    }
  }

  merge(isAll = true): void {
    const open = this.#open.pop();
    if (!open) return;
    this.#registers = open.registers;
    try {
      this.#current().push(...closeSection(open.section, open.steps));
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      this.refusals.push(`${open.origin}: ${error.message}`);
    }
    if (isAll) this.merge();
  }

  #current(): Step[] {
    return this.#open.at(-1)?.steps ?? this.steps;
  }

  #differs(op: string, difference: string): void {
    this.differences.set(difference, (this.differences.get(difference) ?? new Set<string>()).add(op));
  }

  #read<Result>(op: string, values: readonly unknown[], read: (args: Arguments) => Result): Result {
    const args = new Arguments(values);
    const result = read(args);
    if (args.unread > 0)
      throw new OperationError(`It has ${plural(args.unread, 'argument')} more than Toolroll knows.`);
    for (const difference of args.differences) this.#differs(op, difference);
    return result;
  }

  #translate(op: string, values: readonly unknown[], translation = TRANSLATIONS.get(op)): Step[] {
    if (!translation) throw new OperationError(whyRefused(op));
    const { steps, refers } = withRegisters(values, this.#registers, (given) => this.#read(op, given, translation));
    if (refers) this.#differs(op, "A backslash or a $ in a register's text may be read otherwise here.");
    return steps;
  }

  #direct(op: string, values: readonly unknown[], origin: string, disabled: boolean): Step[] {
    if (op === 'Comment') {
      const comment = quote(new Arguments(values).text('Comment'), 200);
      this.omissions.push(`${origin}: Pipelines hold no comments, so ${comment} was left out.`);
    } else if (disabled) {
      this.omissions.push(`${origin}: It is disabled, so it was left out.`);
    } else if (op === 'Merge') {
      this.merge(this.#read(op, values, (args) => args.boolean('Merge All', true)));
    } else if (op === 'Register') {
      const steps = this.#translate(op, values, (args) => translateRegister(args, this.#registers));
      this.#registers += steps.length;
      return steps;
    } else {
      // It is opened first, so that its Merge does not close another if it is refused.
      const open: OpenSection = { section: {}, origin, steps: [], registers: this.#registers };
      this.#open.push(open);
      if (refersToRegister(values, this.#registers)) throw new OperationError('A register is not supported here.');
      open.section = this.#read(op, values, op === 'Fork' ? openFork : openSubsection);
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
