import type { Operation } from '../operation';
import type { ChoiceOption } from '../options';
import type { Config } from '../steps';
import { Search, type Searchable } from './search';
import { directionOf, type Term, termsOf } from './terms';

/** Choices that say what an operation does, such as an algorithm or a format, rather than how it reads or lays out. */
function namingOptions({ options }: Operation): [string, ChoiceOption][] {
  return Object.entries(options).flatMap(([name, option]) =>
    option.type === 'choice' && !option.advanced && !/(indent|encoding|items)$/i.test(name) ? [[name, option]] : [],
  );
}

export function describeOperation(operation: Operation, toolTitle = ''): Searchable {
  const { id, title, summary, keywords = [] } = operation;
  const options = namingOptions(operation);
  const names = (wanted: boolean) =>
    options
      .filter(([name]) => /^(from|to|algorithm|language|type)$/.test(name) === wanted)
      .flatMap(([, { choices }]) => choices.map(({ label }) => label));
  return {
    title,
    keywords: [id, ...keywords, ...names(true)],
    context: [toolTitle, ...names(false)],
    description: summary,
  };
}

/** The longest choice whose value or label was typed in full. */
function chosen({ choices }: ChoiceOption, typed: Term[]): string | undefined {
  const isTyped = (terms: Term[]) => terms.every((term) => typed.some(({ meaning }) => meaning === term.meaning));
  return choices
    .flatMap(({ value, label }) => [value, label].map((name) => ({ value, terms: termsOf(name) })))
    .filter(({ terms }) => terms.length > 0 && isTyped(terms))
    .sort((a, b) => b.terms.length - a.terms.length)[0]?.value;
}

/** The options that a query names: "md5", or "yaml to toml", whose source is only ever for `from`. */
export function configFor(operation: Operation, query: string): Config {
  const direction = directionOf(query);
  const title = termsOf(operation.title);
  const beyondTitle = (terms: Term[] = []) => terms.filter((term) => !title.some(({ stem }) => stem === term.stem));
  const config: Config = {};
  for (const [name, option] of namingOptions(operation)) {
    const typed = name === 'from' ? direction?.source : (direction?.target ?? termsOf(query));
    const value = chosen(option, beyondTitle(typed));
    if (value !== undefined) config[name] = value;
  }
  return config;
}

/** A search of operations, given by their tool's id. */
export function searchOperations(byTool: ReadonlyMap<string, readonly Operation[]>): Search<Operation> {
  const toolIds = new Map([...byTool].flatMap(([tool, operations]) => operations.map((each) => [each, tool] as const)));
  return new Search([...toolIds.keys()], (operation) => describeOperation(operation, toolIds.get(operation)));
}
