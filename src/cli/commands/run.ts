import type { FindOperation } from '~/engine/pipeline';
import type { Config, Step } from '~/engine/steps';
import { Arguments, type Flags } from '../arguments';
import { asUsage, say, UsageError } from '../diagnostics';
import { loadOperations } from '../operation-loader';
import { optionFlags } from '../option-flags';
import { writeToStandardOutput } from '../output';
import { planOnNode } from '../plan';
import { readRecipe } from '../recipe';
import { createTransformOptions, transform, transformOptions } from '../transform';

const USAGE = 'run <pipeline.json | link | recipe> [file...] [options]';
const ABOUT = `Run a pipeline file, a share link, or a CyberChef link or recipe.
With no file, the input is the link's own, or else standard input.

Pipelines hold no secrets. Give them, or change any option, by its flag after the pipeline:
--key-env NAME sets the key of every step that has one, and --2.key-env NAME that of step 2.`;

/** Each step's options as flags: numbered for that step alone, and plain for every step that has the option. */
async function stepFlags(steps: readonly (Step & { config: Config })[], find: FindOperation): Promise<Flags> {
  const flags: Flags = new Map();
  for (const [index, { id, config, disabled, use = {} }] of steps.entries()) {
    if (disabled) continue;
    const operation = find(id);
    if (!operation) throw new UsageError(`step ${index + 1}: ${(await import('../unknown-name')).describeUnknown(id)}`);

    // An option that takes a named result has no flag, so that --key reaches only the steps that lack a key.
    const options = Object.fromEntries(Object.entries(operation.options).filter(([name]) => !Object.hasOwn(use, name)));
    for (const [name, flag] of optionFlags(options, config, `--${index + 1}.`)) flags.set(name, flag);
    for (const [name, flag] of optionFlags(options, config)) {
      const earlier = flags.get(name);
      flags.set(name, { ...flag, take: (value) => [earlier, flag].forEach((each) => each?.take(value)) });
    }
  }
  return flags;
}

export async function runRecipe(args: string[]): Promise<number | void> {
  const own = createTransformOptions();
  const showHelp = async () =>
    writeToStandardOutput((await import('../help')).commandHelp(USAGE, ABOUT, transformOptions));
  const line = new Arguments(args);
  const source = line.nextOperand(own.flags);
  if (own.wantsHelp) return showHelp();
  if (source === undefined) throw new UsageError(`Name a pipeline: toolroll ${USAGE}`);

  const recipe = await readRecipe(source);
  const steps = recipe.steps.map((step) => ({ ...step, config: { ...step.config } }));
  const find = await loadOperations(steps.map(({ id }) => id));
  const files = line.operands(new Map([...(await stepFlags(steps, find)), ...own.flags]));
  if (own.wantsHelp) return showHelp();
  if (source === '-' && recipe.input === undefined && (files.length === 0 || files.includes('-'))) {
    throw new UsageError('Standard input held the pipeline, so name a file for the input.');
  }

  const plan = asUsage(() => planOnNode(steps, find));
  for (const warning of recipe.warnings ?? []) say('warning', warning);
  if (recipe.input !== undefined && files.length === 0) {
    say('Using the input in the link. To use another, name a file, or "-" for standard input.');
  }
  return transform({ ...own.values(), steps, find, plan, files, input: recipe.input });
}
