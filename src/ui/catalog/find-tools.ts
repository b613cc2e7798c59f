import type { Operation } from '~/engine/operation';
import { configFor, describeOperation } from '~/engine/search/operations';
import { Search, type Searchable } from '~/engine/search/search';
import type { Config } from '~/engine/steps';
import { operationsByTool } from '~/tools/operation-registry';
import { searchTermsOf } from '~/tools/search-registry';
import { tools } from '~/tools/tool-registry';
import type { Params } from '../page/page-context';
import type { Tool } from './tool';

/** A tool, one of its presets or one of its operations. */
interface Entry extends Searchable {
  tool: Tool;
  params?: Params;
  operation?: Operation;
}

export interface Found {
  tool: Tool;
  /** The task within the tool, unless the tool itself was found. */
  task?: string;
  /** For the address. */
  params?: Params;
  /** The operation and the options that the query names, for a page to take if it has them. */
  hints?: Params;
  coverage: number;
}

function entriesOf(tool: Tool): Entry[] {
  const operations = operationsByTool.get(tool.id) ?? [];
  const { keywords, presets = [] } = searchTermsOf(tool.id);
  const isOperation = ({ title }: Searchable) => operations.some((operation) => operation.title === title);
  return [
    { tool, title: tool.title, keywords: [tool.id, ...keywords], description: tool.purpose },
    ...presets.map((preset) => ({ ...preset, tool, context: [tool.title] })).filter((preset) => !isOperation(preset)),
    ...operations.map((operation) => {
      const { params } = presets.find(({ title }) => title === operation.title) ?? {};
      return { ...describeOperation(operation, tool.title), tool, operation, params };
    }),
  ];
}

const entries = tools.flatMap(entriesOf);
const search = new Search(entries, (entry) => entry);

function toHints(config: Config): Params {
  return Object.fromEntries(Object.entries(config).map(([name, value]) => [name, String(value)]));
}

function toFound({ tool, title, params, operation }: Entry, coverage: number, query: string): Found {
  const config = operation ? configFor(operation, query) : {};
  const chosen = Object.entries(config).flatMap(([name, value]) => {
    const option = operation?.options[name];
    return option?.type === 'choice'
      ? option.choices.filter((choice) => choice.value === value).map(({ label }) => label)
      : [];
  });
  const task = chosen.length > 0 ? `${title}: ${chosen.join('from' in config ? ' to ' : ', ')}` : title;
  const hints = operation && toHints({ op: operation.id, ...config });
  return {
    tool,
    task: task === tool.title ? undefined : task,
    params: chosen.length > 0 ? undefined : params,
    hints,
    coverage,
  };
}

/** A search of every tool and task, which ranks `others` among them. */
export function searchWith<Other extends Searchable>(others: readonly Other[]): (query: string) => (Found | Other)[] {
  const all = new Search([...entries, ...others.map((other) => ({ ...other, other }))], (entry) => entry);
  return (query) =>
    all.find(query).map(({ item, coverage }) => ('other' in item ? item.other : toFound(item, coverage, query)));
}

/** Each tool once, by what matches best in it. */
export function findTools(query: string): Found[] {
  const matches = search.find(query);
  return matches
    .filter(({ item }, index) => matches.findIndex((match) => match.item.tool === item.tool) === index)
    .map(({ item, coverage }) => toFound(item, coverage, query));
}
