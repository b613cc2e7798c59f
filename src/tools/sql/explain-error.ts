import { type Fix, OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { waysToRead } from './load/notation';
import { foldCase } from './names';
import { firstTable, rowsQuery, type Table } from './tables';
import { type Token, tokensOf } from './tokens';

const MOST_LISTED = 12;

interface Fault {
  message: string;
  query: string;
  /** Where the failing statement starts, and the place in it that SQLite gave. */
  start: number;
  at: number | undefined;
}

function list(names: readonly string[]): string {
  const unique = [...new Set(names)];
  return unique.slice(0, MOST_LISTED).join(', ') + (unique.length > MOST_LISTED ? ' and more' : '');
}

/** SQLite gives no place for an unknown table, a statement that stops early or a fault while it runs. */
function placeOf(message: string, tokens: Token[]): number | undefined {
  if (message === 'incomplete input') return tokens.at(-1)?.start;
  const named = foldCase(/: (?:main\.)?(.*)$/s.exec(message)?.[1] ?? '');
  const isNamed = ({ text }: Token) => named !== '' && [named, named.split('.')[0]].includes(foldCase(text));
  return (tokens.find(isNamed) ?? tokens.find(({ text }) => text !== ';'))?.start;
}

/** The names that share most pairs of letters with a wrong one come first. */
function likeliestFirst(names: string[], wrong: string): string[] {
  const pairs = Array.from(wrong.toLowerCase(), (_, at) => wrong.toLowerCase().slice(at, at + 2));
  const likeness = (name: string) => pairs.filter((pair) => name.toLowerCase().includes(pair)).length;
  return names.toSorted((one, other) => likeness(other) - likeness(one));
}

function adviceOn(message: string, tokens: Token[], tables: readonly Table[]): string | undefined {
  if (message.startsWith('no such table')) {
    return tables.length > 0 ? `The tables are ${list(tables.map(({ sql }) => sql))}.` : 'No table was given.';
  }
  if (message.startsWith('no such column')) {
    const used = tables.filter(({ name }) => tokens.some(({ text }) => foldCase(text) === foldCase(name)));
    const names = (used.length > 0 ? used : tables).flatMap(({ columns }) => columns.map(({ sql }) => sql));
    const wrong = /: "?([^"]*)/.exec(message)?.[1] ?? '';
    return names.length > 0 ? `The columns are ${list(likeliestFirst(names, wrong))}.` : undefined;
  }
  if (message === 'cannot modify data because it is a view') return `Name the table as ${tables[0]?.sql}.`;
  if (message === 'integer overflow') return 'decimal_sum() adds numbers of any size.';
  return message.startsWith('no such module') ? 'This SQLite has FTS5 and R*Tree, and no other extension.' : undefined;
}

function fixesFor(message: string, tables: readonly Table[]): Fix[] {
  const first = firstTable(tables);
  if (!first) return [];
  if (!/^no such (table|column)/.test(message)) return waysToRead(/was given "([^"]*)"/.exec(message)?.[1] ?? '');
  const isPadded = tables.some(({ columns }) => columns.some(({ name, detected }) => detected && name !== name.trim()));
  return [
    ...(isPadded ? [{ label: 'Trim the names and cells', config: { trim: true } }] : []),
    { label: `Show the rows of ${first.name}`, config: { query: rowsQuery(first) } },
  ];
}

/** SQLite's message as a sentence, with its place in the query and the names that there are. */
export function explainSqlError({ message, query, start, at }: Fault, tables: readonly Table[]): OperationError {
  const tokens = tokensOf(query).filter((token) => token.start >= start);
  const said = message.startsWith('no such savepoint: the transaction') ? 'no transaction is open' : message;
  const sentence = said.charAt(0).toUpperCase() + said.slice(1) + (/[.?]$/.test(said) ? '' : '.');
  return new OperationError([sentence, adviceOn(message, tokens, tables)].filter(Boolean).join(' '), {
    ...positionAt(query, at ?? placeOf(message, tokens) ?? start),
    option: 'query',
    fixes: fixesFor(message, tables),
  });
}
