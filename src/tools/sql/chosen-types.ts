// The `types` option: `zip=text, orders."unit price"=real`.
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { foldCase, quoteName } from './names';
import { CHOOSABLE_TYPES, type ChoosableType, type Table } from './tables';
import { tokensOf } from './tokens';

/** Without a table, it is for that column in every table. */
interface ChosenType {
  table?: string;
  column: string;
  type: ChoosableType;
}

const CLEAR_TYPES = { label: 'Detect all types', config: { types: '' } };

export function parseTypes(option: string): ChosenType[] {
  const entries: { shape: string; names: string[] }[] = [{ shape: '', names: [] }];
  for (const { text, isName } of tokensOf(option)) {
    const entry = entries.at(-1);
    if (!entry || (!isName && text === ',')) entries.push({ shape: '', names: [] });
    else entry.shape += isName ? 'n' : text;
    if (isName) entry?.names.push(text);
  }
  return entries
    .filter(({ shape }) => shape !== '')
    .map(({ shape, names }) => {
      const [named = '', column = '', table] = names.toReversed();
      const type = CHOOSABLE_TYPES.find((known) => known === foldCase(named));
      if (type && /^(n\.)?n=n$/.test(shape)) return { table, column, type };
      throw new OperationError(
        'Give each type as column=text, integer or real. Put an unusual name in double quotes.',
        {
          option: 'types',
          fixes: [CLEAR_TYPES],
        },
      );
    });
}

function isFor(chosen: ChosenType, table: string, column: string): boolean {
  return foldCase(chosen.column) === foldCase(column) && foldCase(chosen.table ?? table) === foldCase(table);
}

/** The last choice for a column counts. */
export function chosenFor(all: readonly ChosenType[], table: string, column: string): ChoosableType | undefined {
  return all.findLast((chosen) => isFor(chosen, table, column))?.type;
}

/** The option with one column's type set, or left to be detected. */
export function withType(option: string, table: string, column: string, type: ChoosableType | undefined): string {
  const spell = (name: string) => (/^\w+$/.test(name) ? name : quoteName(name));
  const others = parseTypes(option).filter((chosen) => !isFor(chosen, table, column) || (type && !chosen.table));
  return [...others, ...(type ? [{ table, column, type }] : [])]
    .map(
      (chosen) =>
        `${chosen.table === undefined ? '' : `${spell(chosen.table)}.`}${spell(chosen.column)}=${chosen.type}`,
    )
    .join(', ');
}

/** A choice for a column that no table has is most likely a slip. */
export function checkChosen(all: readonly ChosenType[], tables: readonly Table[]): void {
  const stray = all.find((chosen) =>
    tables.every(({ name, columns }) => !columns.some((column) => column.detected && isFor(chosen, name, column.name))),
  );
  if (!stray) return;
  throw new OperationError(`There is no column ${quote(stray.column)} whose type can be chosen.`, {
    option: 'types',
    fixes: [CLEAR_TYPES],
  });
}
