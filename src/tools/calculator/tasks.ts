import type { Context } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { evaluateSheet } from './evaluate';
import { histogram } from './histogram';
import { evaluate, statistics } from './operations';
import { readNumbers } from './read-numbers';
import { spellSummary, summarize, toDataset, writeSummary } from './statistics';

interface Request {
  input: string | Blob;
  config: Config;
}

const MOST_SHOWN_LINES = 200;

export async function workOut({ input, config }: Request, context: Context) {
  const { variables } = resolveOptions(evaluate.options, config);
  const lines = evaluateSheet(await readAs('text', toValue(input), context), variables, context.warn);
  if (lines.length > MOST_SHOWN_LINES) context.note('Shown', `the last ${MOST_SHOWN_LINES} lines`);
  return lines.slice(-MOST_SHOWN_LINES);
}

export async function survey({ input, config }: Request, context: Context) {
  const text = await readAs('text', toValue(input), context);
  const dataset = toDataset(readNumbers(text, resolveOptions(statistics.options, config), context));
  const summary = summarize(dataset);
  return { json: writeSummary(summary), figures: spellSummary(summary, 8), bins: histogram(dataset) };
}

export type Survey = Awaited<ReturnType<typeof survey>>;
