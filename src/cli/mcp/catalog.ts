import type { Operation } from '~/engine/operation';
import { configFor, describeOperation } from '~/engine/search/operations';
import { Search } from '~/engine/search/search';
import { termsOf } from '~/engine/search/terms';
import { compactStep } from '~/recipes/pipeline-file';
import { toolOf } from '~/tools/operation-registry';
import { searchTermsOf } from '~/tools/search-registry';
import { isRequired, optionsSchema } from '../schemas';

const MOST_FOUND = 8;
const MOST_WORDS = 16;
const SMALL_TALK = new Set(
  'i it is are do does has have can this that these what when which how many whether then'.split(' '),
);
const MOST_EXAMPLES = 2;
const LONGEST_EXAMPLE = 700;

function searchOf(operations: readonly Operation[]): Search<Operation> {
  return new Search(operations, (operation) => {
    const tool = toolOf(operation) ?? '';
    const { context = [], ...own } = describeOperation(operation, tool);
    return { ...own, context: [...context, ...searchTermsOf(tool).keywords] };
  });
}

/** Agents ask in sentences, and a search wants most of a query to match. So the best for single words follow its matches. */
function findLoosely(search: Search<Operation>, query: string): Operation[] {
  const words = termsOf(query)
    .map(({ word }) => word)
    .filter((word) => !SMALL_TALK.has(word));
  const scores = new Map<Operation, number>();
  for (const word of [...new Set(words)].slice(0, MOST_WORDS)) {
    const matches = search.find(word);
    for (const [rank, { item }] of matches.entries()) {
      scores.set(item, (scores.get(item) ?? 0) + 1 / Math.sqrt((rank + 1) * Math.sqrt(matches.length)));
    }
  }
  const byWord = [...scores].sort(([, one], [, other]) => other - one).map(([operation]) => operation);
  return [...new Set([...search.find(query).map(({ item }) => item), ...byWord])];
}

/** What an agent can learn of the operations that a server offers. */
export class Catalog {
  private search?: Search<Operation>;

  constructor(private readonly operations: readonly Operation[]) {}

  private index(): string {
    const byTool = new Map<string | undefined, string[]>();
    for (const operation of this.operations) {
      byTool.set(toolOf(operation), [...(byTool.get(toolOf(operation)) ?? []), operation.id]);
    }
    return [...byTool].map(([tool, ids]) => `${tool}: ${ids.join(' ')}`).join('\n');
  }

  /** A line for each match: its step, what it does, and its options' names. With none, every id. */
  find(query: string): string {
    if (query.trim() === '') return this.index();
    const found = findLoosely((this.search ??= searchOf(this.operations)), query).slice(0, MOST_FOUND);
    if (found.length === 0) return `Nothing matches. These are all the operations:\n${this.index()}`;

    const lines = found.map((item) => {
      const step = JSON.stringify(compactStep({ id: item.id, config: configFor(item, query) }));
      const names = Object.entries(item.options).map(
        ([name, option]) => name + (isRequired(option) ? ' (required)' : ''),
      );
      return `${step} ${item.summary}${names.length > 0 ? ` Options: ${names.join(', ')}.` : ''}`;
    });
    return [...lines, 'If none fits, an empty query lists every id.'].join('\n');
  }
}

function inputOf({ input }: Operation): string {
  if (input === 'none') return 'none';
  return input === 'files' ? '"input", "inputBase64" or several "files"' : '"input" or "inputBase64"';
}

/** As JSON, with examples in the form of calls. */
export function describeToAgent(operation: Operation): string {
  const { id, title, summary, inverse, options, examples } = operation;
  const calls = examples.map(({ input, inputHex, config, output }) => ({
    steps: [compactStep({ id, config })],
    input,
    inputBase64: inputHex && Buffer.from(inputHex, 'hex').toString('base64'),
    result: typeof output === 'string' ? output : undefined,
  }));
  const short = calls.filter((call) => JSON.stringify(call).length <= LONGEST_EXAMPLE);
  // Where every example is long, its options still show how they are written.
  const shown =
    short.length > 0
      ? short
      : calls.map(({ steps }) => ({ steps })).filter((call) => JSON.stringify(call).length <= LONGEST_EXAMPLE);
  const config = optionsSchema(options);
  return JSON.stringify({
    id,
    title,
    summary,
    input: inputOf(operation),
    inverse,
    config,
    examples: shown.slice(0, MOST_EXAMPLES),
  });
}
