import type { Context } from '~/engine/context';
import { type Fix, OperationError } from '~/engine/errors';
import { formatCount, quote } from '~/engine/wording';
import type { Sheet } from './workbook';

const MOST_OFFERED = 20;

const describe = ({ name, isHidden }: Sheet) => `${quote(name)}${isHidden ? ' (hidden)' : ''}`;

function list(sheets: Sheet[]): string {
  const more = sheets.length > MOST_OFFERED ? ` and ${formatCount(sheets.length - MOST_OFFERED)} more` : '';
  return sheets.slice(0, MOST_OFFERED).map(describe).join(', ') + more;
}

function offer(sheets: Sheet[]): Fix[] {
  return sheets
    .slice(0, MOST_OFFERED)
    .map((sheet) => ({ label: `Read ${describe(sheet)}`, config: { sheet: sheet.name } }));
}

/** `asked` is a name, a place from 1, or empty text for the first sheet that is not hidden. */
export function chooseSheet(sheets: Sheet[], asked: string, { warn }: Context): Sheet {
  if (asked !== '') {
    const loosely = (name: string) => name.normalize().trim().toLowerCase();
    const found =
      sheets.find(({ name }) => name === asked) ??
      sheets.find(({ name }) => loosely(name) === loosely(asked)) ??
      (/^\d{1,3}$/.test(asked) ? sheets[Number(asked) - 1] : undefined);
    if (found) return found;
  }

  const first = sheets.find(({ isHidden }) => !isHidden) ?? sheets[0];
  if (!first) throw new OperationError('The workbook has no sheet of cells.');
  if (asked !== '') {
    const message = `The workbook has no sheet ${quote(asked)}. It has ${list(sheets)}.`;
    throw new OperationError(message, { option: 'sheet', fixes: offer(sheets) });
  }

  const others = sheets.filter((sheet) => sheet !== first);
  if (others.length > 0) {
    warn(`Only the sheet ${quote(first.name)} was read. The workbook also has ${list(others)}.`, offer(others));
  }
  return first;
}
