import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { plural, quote } from '~/engine/wording';
import { type Data, DataNumber } from '~/formats/data/model';
import { readJson } from '~/formats/json/read';
import { type Cell, checkCount, chooseColumn, isMissing, readCells, type Reporter, type Selection } from './cells';
import { warnOfTotal } from './total-row';

type Notation = 'list' | 'point' | 'comma';
type Settings = Selection & { notation: Notation | 'auto' };

const MOST_BYTES = 10_000_000;
const MOST_NUMBER_LENGTH = 100;
const MOST_EXPONENT = 400;
const MOST_COLUMNS = 8;
const SAMPLED_RECORDS = 50;
const MOST_FIELDS = 10_000;

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Groups of three, or India's groups of two before a last group of three. */
const SPELLINGS = {
  point: /^[+-]?([1-9]\d{0,2}([,\s'’_]\d{3})+|[1-9]\d?(,\d\d)+,\d{3}|\d+|(?=\.\d))(\.\d*)?(e[+-]?\d+)?$/i,
  comma: /^[+-]?([1-9]\d{0,2}([.\s'’_]\d{3})+|\d+)(,\d+)?(e[+-]?\d+)?$/i,
};

const isSpelled = (notation: keyof typeof SPELLINGS, text: string) =>
  text.length <= 2 * MOST_NUMBER_LENGTH && SPELLINGS[notation].test(text);

const MEANINGS = {
  list: 'separate numbers',
  point: 'one number with thousands separators',
  comma: 'one number with a decimal comma',
};

function ambiguity({ text, line }: Cell, notations: Notation[]): OperationError {
  const meanings = notations.map((notation) => MEANINGS[notation]);
  return new OperationError(
    `${quote(text)} is ambiguous: it may be ${meanings.join(', or ')}. Set the notation to ${notations.join(' or ')}.`,
    { line, fixes: notations.map((notation) => ({ label: `Read as ${MEANINGS[notation]}`, config: { notation } })) },
  );
}

const splitList = (text: string) => text.split(/[, ]+/).filter(Boolean);

/** Decides what the commas, points and spaces in the cells mean, from all the cells together. */
function detectNotation(cells: Cell[], isTable: boolean, { warn }: Reporter): Notation {
  const telling = cells.find(({ text }) => !PLAIN.test(text));
  if (!telling) {
    const dotted = cells.filter(({ text }) => text.includes('.'));
    const mayBeGrouped = dotted.length > 0 && cells.every(({ text }) => /^-?(\d{1,3}|[1-9]\d{0,2}\.\d{3})$/.test(text));
    if (mayBeGrouped)
      warn('Points were read as decimal points. If they separate thousands, set the notation to comma.');
    return 'list';
  }

  const notations = ['point', 'comma'] as const;
  const fitting = notations.filter((notation) => cells.every(({ text }) => isSpelled(notation, text)));
  const [first] = fitting;
  const isList = !isTable && cells.every(({ text }) => splitList(text).every((part) => PLAIN.test(part)));
  if (!first) {
    // A column with one bad cell is still a column, and the error should point at that cell.
    if (!isList) return notations.find((notation) => isSpelled(notation, telling.text)) ?? (isTable ? 'point' : 'list');
    const mixed = cells.length > 1 && cells.find(({ text }) => /\d,\d/.test(text) && isSpelled('point', text));
    if (mixed) warn(`${quote(mixed.text)} was read as ${MEANINGS.list}, to agree with the other lines.`);
    return 'list';
  }

  const looksLikeOneNumber = (text: string) => /[, ]0\d|\..*,|,.*\./.test(text);
  if (isList && cells.length === 1 && !looksLikeOneNumber(telling.text)) {
    warn(`${quote(telling.text)} was read as ${MEANINGS.list}. For one number, set the notation to ${first}.`);
    return 'list';
  }
  const counts = new Set(cells.map(({ text }) => splitList(text).length));
  const isGrid = isList && counts.size === 1 && !cells.some(({ text }) => looksLikeOneNumber(text));
  const differ = fitting.length > 1 && cells.some(({ text }) => /[.,]/.test(text));
  if (differ)
    throw ambiguity(cells.find(({ text }) => /[.,]/.test(text)) ?? telling, isGrid ? ['list', ...fitting] : fitting);
  if (isGrid && first === 'point') throw ambiguity(telling, ['list', first]);

  warn(`${quote(telling.text)} and its like were read as ${MEANINGS[/,/.test(telling.text) ? first : 'point']}.`);
  return first;
}

/** Takes off what a spreadsheet's number format adds. */
function undress(cell: Cell, { warn }: Reporter): Cell {
  if (PLAIN.test(cell.text)) return cell;
  let text = cell.text.replaceAll('−', '-').replace(/^'/, '');
  const bare = text.replace(/(?<=^[-+(]?)\p{Sc}\s?|\s?[\p{Sc}%](?=\)?$)|(?<= )\p{Sc}|%(?= )/gu, '');
  if (bare !== text) warn('Currency and percent signs were ignored.');
  text = bare.replace(/^\((\d[^()]*)\)$/, '-$1');
  if (text !== bare) warn('Numbers in brackets were read as negative.');
  return { ...cell, text };
}

function checked(decimal: string, written: string, line?: number): string {
  if (decimal.length > MOST_NUMBER_LENGTH || Math.abs(Number(/e(.*)/i.exec(decimal)?.[1] ?? 0)) > MOST_EXPONENT) {
    const limit = `${MOST_NUMBER_LENGTH} characters, with an exponent up to ${MOST_EXPONENT}`;
    throw new OperationError(`${quote(written)} is over the limit for a number: ${limit}.`, { line });
  }
  if (PLAIN.test(decimal)) return decimal;
  throw new OperationError(`${quote(written)} is not a number. Correct it or remove it.`, { line });
}

function decimalsOf({ text, line }: Cell, notation: Notation): string[] {
  if (notation === 'list') return splitList(text).map((part) => checked(part, part, line));
  const parts = isSpelled(notation, text) ? [text] : text.split(' ').filter(Boolean);
  return parts.map((part) => {
    if (!isSpelled(notation, part)) return checked('', part, line);
    const plain =
      notation === 'point' ? part.replace(/[,\s'’_]/g, '') : part.replace(/[.\s'’_]/g, '').replace(',', '.');
    return checked(plain, part, line);
  });
}

const spellingOf = (item: Data | undefined) =>
  item instanceof DataNumber ? item.spelling : typeof item === 'string' ? item : '';

/** One field of a list of records, such as `csv-to-json` gives. An empty or missing one is null. */
function readField(items: Data[], column: string, { note }: Reporter): Data[] {
  const records = items.filter((item) => item instanceof Map);
  if (records.length === 0 || records.length < items.length) return items;
  const sample = records.slice(0, SAMPLED_RECORDS);
  const names = [...new Set(sample.flatMap((record) => [...record.keys()]))].slice(0, MOST_FIELDS);
  const rows = sample.map((record) => names.map((name) => spellingOf(record.get(name))));
  const name = names[chooseColumn(names, rows, column.trim())] ?? '';
  note('Column', name);
  return records.map((record) => (record.get(name) === '' ? null : (record.get(name) ?? null)));
}

function readArray(input: string, column: string, reporter: Reporter): string[] {
  const { warn } = reporter;
  const data = readJson(input, warn);
  const items = readField(Array.isArray(data) ? data : [], column, reporter);
  if (items.includes(null)) warn('Nulls were skipped.');
  return items.flatMap((item, index) => {
    if (item === null) return [];
    const text = item instanceof DataNumber ? item.spelling : item;
    if (typeof text !== 'string') throw new OperationError(`Item ${index + 1} of the array is not a number.`);
    return [checked(text, text)];
  });
}

/** Lines that all hold the same few numbers are more likely a table without a header than one list. */
function warnOfColumns(widths: number[], { warn }: Reporter): void {
  const [width = 0] = widths;
  if (widths.length < 2 || width < 2 || widths.some((other) => other !== width)) return;
  const columns = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index) => String(index + 1));
  warn(
    `The lines have ${width} columns, which were counted together. Set the column to read only one.`,
    columns.map((column) => ({ label: `Use column ${column}`, config: { column } })),
  );
}

function readText(input: string, { notation, ...selection }: Settings, reporter: Reporter): string[] {
  const { cells: all, isTable, mayEndInTotal } = readCells(input, selection, reporter);
  const cells = all.filter(({ text }) => !isMissing(text)).map((cell) => undress(cell, reporter));
  const missing = all.filter(({ text }) => isMissing(text) && (isTable || text !== '')).length;
  if (missing > 0) reporter.warn(`Skipped ${plural(missing, 'cell')} without a value.`);
  const chosen = notation === 'auto' ? detectNotation(cells, isTable, reporter) : notation;

  const perLine = new Map<number, number>();
  const numbers = cells.flatMap((cell) => {
    const decimals = decimalsOf(cell, chosen);
    perLine.set(cell.line, (perLine.get(cell.line) ?? 0) + decimals.length);
    return decimals;
  });
  if (perLine.size < numbers.length) warnOfColumns([...perLine.values()], reporter);
  else if (mayEndInTotal && !isMissing(all.at(-1)?.text ?? '')) warnOfTotal(numbers, isTable, reporter.warn);
  return numbers;
}

/** The numbers in a JSON array, a list or a spreadsheet's column, each as a plain decimal with all its digits. */
export function readNumbers(input: string, settings: Settings, reporter: Reporter): string[] {
  checkSize(input.length, MOST_BYTES);
  const numbers = /^\s*\[/.test(input)
    ? readArray(input, settings.column, reporter)
    : readText(input, settings, reporter);
  if (numbers.length === 0) throw new OperationError('There are no numbers. Paste a list, a column or a JSON array.');
  checkCount(numbers.length, 'numbers');
  return numbers;
}
