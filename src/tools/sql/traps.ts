// Where SQLite, without an error, answers otherwise than a database with types for dates, booleans and decimals does.
import type { Context } from '~/engine/context';
import { quote } from '~/engine/wording';
import { foldCase } from './names';
import type { Column, Table } from './tables';
import type { Token } from './tokens';
import type { Workspace } from './workspace';

export interface Used {
  table: Table;
  column: Column;
}

export interface Query {
  text: string;
  tokens: Token[];
  workspace: Workspace;
  used: Used[];
}

const WHOLE_CALL = /^(sum|count|min|max)$/i;

/** The place of the bracket that matches the one at a place, looking forwards (1) or backwards (-1). */
function partnerOf(tokens: Token[], at: number, step: 1 | -1): number {
  for (let depth = 0; ; at += step) {
    const token = tokens[at];
    if (token && !token.isName) depth += Number(token.text === '(') - Number(token.text === ')');
    if (!token || depth === 0) return at;
  }
}

/** The first place of the name, number, call or bracket that ends at a place. */
function startOfOperand(tokens: Token[], last: number): number {
  if (tokens[last]?.text !== ')') return tokens[last - 1]?.text === '.' ? last - 2 : last;
  const opening = partnerOf(tokens, last, -1);
  return tokens[opening - 1]?.isName && tokens[opening - 1]?.end === tokens[opening]?.start ? opening - 1 : opening;
}

function endOfOperand(tokens: Token[], first: number): number {
  if (tokens[first]?.text === '(') return partnerOf(tokens, first, 1);
  if (tokens[first + 1]?.text === '(') return partnerOf(tokens, first + 1, 1);
  return tokens[first + 1]?.text === '.' ? first + 2 : first;
}

/** Whether the tokens are surely an integer: made of integer columns, integers, and their sums and counts. */
function isWhole(tokens: Token[], used: Used[]): boolean {
  if (/^count$/i.test(tokens[0]?.text ?? '') && partnerOf(tokens, 1, 1) === tokens.length - 1) return true;
  return tokens.every(({ text, isName }, at) => {
    const next = tokens[at + 1]?.text;
    if (!isName) return true;
    if (/^\d+$/.test(text)) return next !== '.' && tokens[at - 1]?.text !== '.';
    if (next === '(') return WHOLE_CALL.test(text);
    const named = used.filter(({ column }) => foldCase(column.name) === foldCase(text));
    return next === '.' || (named.length > 0 && named.every(({ column }) => /^(integer|boolean)$/.test(column.type)));
  });
}

function warnOfDivision({ text, tokens, used }: Query, { warn }: Context): void {
  const slashes = tokens.filter((token, at) => {
    if (token.isName || token.text !== '/') return false;
    let first = startOfOperand(tokens, at - 1);
    while (/^[*/%]$/.test(tokens[first - 1]?.text ?? '')) first = startOfOperand(tokens, first - 2);
    const sides = [tokens.slice(first, at), tokens.slice(at + 1, endOfOperand(tokens, at + 1) + 1)];
    const isOfColumn = sides.flat().some((one) => one.isName && !/^\d/.test(one.text));
    return isOfColumn && sides.every((side) => isWhole(side, used));
  });
  if (slashes.length === 0) return;
  const query = slashes.reduceRight(
    (sql, { start }) => `${sql.slice(0, start).replace(/ +$/, '')} * 1.0 ${sql.slice(start)}`,
    text,
  );
  warn('Dividing one integer by another drops the fraction, so 7 / 2 is 3.', [
    { label: 'Keep the fraction', config: { query } },
  ]);
}

const MOMENT = /^\d{4}-\d\d-\d\d/;
const OPERAND = String.raw`'[^']*'|datetime\s*\([^)]*\)|current_timestamp`;
const COMPARISON = new RegExp(
  String.raw`^\s*(?:([<>=!]+)\s*(${OPERAND})|(?:not\s+)?between\s+(${OPERAND})\s+and\s+(${OPERAND}))`,
  'i',
);
const shapeOf = (moment: string) => moment.replace(/\d/g, '0');

/** The start of a time's spelling is right as a bound that the time reaches or stays under, and in no other way. */
function isMisspelled(operand: string | undefined, operator: string, sample: string): boolean {
  if (operand === undefined) return false;
  const other = operand.startsWith("'") ? operand.slice(1, -1) : '0000-00-00 00:00:00';
  if (!MOMENT.test(other) || shapeOf(other) === shapeOf(sample)) return false;
  return !(shapeOf(sample).startsWith(shapeOf(other)) && ['>=', '<'].includes(operator));
}

const IS_TRUTH = /^\s*(?:[=!<>]+|is(?:\s+not)?)\s*(?:true|false|[01])\b/i;
const ENDS_CONDITION = /^\s*(?:$|[);]|(?:and|or|then|group|order|limit)\b)/i;

function trapAt({ name, type }: Column, sample: string, before: string, after: string): string | undefined {
  const [, operator = '', operand, lower, upper] = COMPARISON.exec(after) ?? [];
  if (type === 'boolean') {
    if (!/^'(true|false)'$/i.test(operand ?? '')) return undefined;
    return `The column ${quote(name)} holds 1 and 0, which equal no text. Write true or false without quotes.`;
  }
  if (/^(true|false)$/i.test(sample)) {
    const isCondition = /^(where|and|or|not|when)$/i.test(before) && ENDS_CONDITION.test(after);
    if (!isCondition && !IS_TRUTH.test(after)) return undefined;
    return `The column ${quote(name)} is text, which is never true or false. Compare it with '${sample}', in quotes.`;
  }
  const bounds = [
    [operand, operator],
    [lower, '>='],
    [upper, '<='],
  ] as const;
  if (!MOMENT.test(sample) || !bounds.some(([bound, by]) => isMisspelled(bound, by, sample))) return undefined;
  return `The column ${quote(name)} is text such as ${quote(sample)}, and is compared letter by letter. Spell the other time the same way, or compare julianday() of both.`;
}

function warnOfComparisons({ text, tokens, used, workspace }: Query, { warn }: Context): void {
  for (const { table, column } of used) {
    if (column.type !== 'text' && column.type !== 'boolean') continue;
    const places = tokens.flatMap((token, at) => (foldCase(token.text) === foldCase(column.name) ? at : []));
    if (places.length === 0) continue;
    const first = `SELECT ${column.sql} FROM ${table.sql} WHERE ${column.sql} <> '' LIMIT 1`;
    const sample = String(workspace.db.rows(first)[0]?.[0] ?? '');
    for (const at of places) {
      const before = tokens[startOfOperand(tokens, at) - 1]?.text ?? '';
      const trap = trapAt(column, sample, before, text.slice(tokens[at]?.end));
      if (trap) warn(trap);
    }
  }
}

/** A SQLite file's columns are left alone: they were made for these rules. */
export function warnOfTraps(query: Query, context: Context): void {
  const ofRecords = { ...query, used: query.used.filter(({ column }) => column.detected) };
  warnOfDivision(ofRecords, context);
  warnOfComparisons(ofRecords, context);
}
