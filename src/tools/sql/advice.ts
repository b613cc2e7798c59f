// What a result may hide, said only of the columns that the query used.
import type { Context } from '~/engine/context';
import type { Fix } from '~/engine/errors';
import { formatCount, plural, quote } from '~/engine/wording';
import { withType } from './chosen-types';
import { waysToRead } from './load/notation';
import { foldCase } from './names';
import { parseDecimal } from './numbers';
import type { Result } from './run';
import { REAL } from './sqlite/database';
import { keyOf } from './sqlite/guard';
import type { Column } from './tables';
import { type Token, tokensOf } from './tokens';
import { type Query, type Used, warnOfTraps } from './traps';
import type { Workspace } from './workspace';

const MOST_NAMED = 4;

const isCallOf = (names: RegExp, tokens: Token[], at: number) =>
  names.test(tokens[at]?.text ?? '') && tokens[at + 1]?.text === '(';

/** Whether a column is by itself what a sum or an average is of. */
function isAddedUp({ name }: Column, tokens: Token[]): boolean {
  return tokens.some(({ text }, at) => {
    const call = at - (tokens[at - 1]?.text === '.' ? 4 : 2);
    return (
      foldCase(text) === foldCase(name) && tokens[at + 1]?.text === ')' && isCallOf(/^(sum|total|avg)$/i, tokens, call)
    );
  });
}

function waysToNumbers({ table, column }: Used, { db, types }: Workspace): Fix[] {
  const texts = `SELECT ${column.sql} FROM ${table.sql} WHERE typeof(${column.sql}) = 'text' LIMIT 200`;
  const sample = column.odd ? [column.odd.text] : db.rows(texts).map(([text]) => String(text));
  const odd = sample.find((text) => !parseDecimal(text)) ?? '';
  const fixes = waysToRead(odd);
  const config = { types: withType(types, table.name, column.name, 'real') };
  return fixes.length > 0 ? fixes : [{ label: `Read ${quote(column.name)} as real`, config }];
}

function warnOfText({ tokens, used, workspace }: Query, { warn }: Context): void {
  for (const one of used) {
    const { name, odd, type, detected } = one.column;
    if (!detected || !tokens.some(({ text }) => foldCase(text) === foldCase(name))) continue;
    const isAdded = (type === 'text' || odd) && isAddedUp(one.column, tokens);
    if (!isAdded && !odd) continue;
    const what = type === 'mixed' ? 'holds both numbers and text' : 'is text';
    const cause = odd ? `, because of ${quote(odd.text)} in row ${formatCount(odd.row)}` : '';
    const effect = isAdded
      ? 'Adding text up takes only the number that it starts with, or else 0.'
      : type === 'mixed'
        ? 'Any text counts as greater than any number.'
        : 'As text, 9 sorts after 10.';
    warn(`The column ${quote(name)} ${what}${cause}. ${effect}`, waysToNumbers(one, workspace));
  }
}

function warnOfPadding({ used, workspace }: Query, { columns }: Result, { warn }: Context): void {
  const shown = used.filter(
    ({ table, column }) => column.padded && columns.some(({ origin }) => origin === keyOf(table.name, column.name)),
  );
  const example = shown[0]?.column.padded;
  if (example === undefined) return;
  const names = shown.slice(0, MOST_NAMED).map(({ column }) => quote(column.name));
  const more = shown.length > MOST_NAMED ? ` and ${shown.length - MOST_NAMED} more` : '';
  const types = shown.reduce(
    (all, { table, column }) => withType(all, table.name, column.name, 'text'),
    workspace.types,
  );
  warn(`Numbers such as ${example} keep their value but not their spelling, in ${names.join(', ')}${more}.`, [
    { label: 'Keep them as text', config: { types } },
  ]);
}

function warnOfSums({ text, tokens, used }: Query, { columns, intent }: Result, { warn }: Context): void {
  if (!intent.functions.has('sum') && !intent.functions.has('total')) return;
  const isReal = ({ column }: Used) => /real|floa|doub|dec|num|money/.test(column.type);
  const isInSum = ({ column }: Used) =>
    tokens.some(
      (_, at) => isCallOf(/^(sum|total)$/i, tokens, at) && argumentsAt(tokens, at).includes(foldCase(column.name)),
    );
  const isComputed = ({ origin, types }: Result['columns'][number]) => origin === keyOf('', '') && types & (1 << REAL);
  const isWhole = (at: number) =>
    !isCallOf(/^sum$/i, tokens, at) || argumentsAt(tokens, at).every((word) => isIntegerName(word, used));
  const mayBeReal = columns.some(isComputed) && !tokens.every((_, at) => isWhole(at));
  if (!used.some((one) => isReal(one) && isInSum(one)) && !mayBeReal) return;

  const query = tokens
    .filter((_, at) => isCallOf(/^sum$/i, tokens, at))
    .reduceRight((sql, { start, end }) => `${sql.slice(0, start)}decimal_sum${sql.slice(end)}`, text);
  warn(
    'sum() adds in binary floating point, where 0.1 + 0.2 is 0.30000000000000004. For money, decimal_sum() and decimal_mul() are exact.',
    query === text ? [] : [{ label: 'Use decimal_sum()', config: { query } }],
  );
}

/** The tokens between the brackets of the call at a place, folded. */
function argumentsAt(tokens: Token[], at: number): string[] {
  const inside: string[] = [];
  let depth = 1;
  for (const { text, isName } of tokens.slice(at + 2)) {
    if (!isName) depth += Number(text === '(') - Number(text === ')');
    if (depth === 0) break;
    inside.push(foldCase(text));
  }
  return inside;
}

function isIntegerName(word: string, used: Used[]): boolean {
  return used.some(({ column }) => foldCase(column.name) === word && /int|bool/.test(column.type));
}

export function advise(workspace: Workspace, text: string, result: Result, context: Context): void {
  const used = workspace.tables.flatMap((table) =>
    table.columns.flatMap((column) =>
      result.intent.reads.has(keyOf(table.name, column.name)) ? { table, column } : [],
    ),
  );
  const query = { text, tokens: tokensOf(text), workspace, used };
  warnOfText(query, context);
  warnOfTraps(query, context);
  warnOfPadding(query, result, context);
  warnOfSums(query, result, context);

  if (result.results > 1) context.warn(`${result.results} statements gave rows. The result is that of the last.`);
  if (result.changes > 0) context.note('Changed', `${plural(result.changes, 'row')}, for this run only`);
  if (result.results === 0 && query.tokens.length > 0) {
    context.warn('No statement gave rows. Changes last for one run and never reach a file, so end with a SELECT.');
  }
}
