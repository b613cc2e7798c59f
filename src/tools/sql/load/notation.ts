import type { Fix } from '~/engine/errors';
import { quote } from '~/engine/wording';
import type { Loading } from '../options';

/** Gives a number in the plain notation, and for anything else a text that is no number. */
export type ToPlain = (text: string) => string;

/** As a spreadsheet, R, pandas or a database writes a missing value. */
const MISSING_MARK = /^(#?n\/?a|nan|null|none|nil|\\N|[-?.]|--)$/i;
const GROUPED = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const COMMA = /^-?(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$/;

export const NOTATIONS: Record<Loading['numbers'], ToPlain | undefined> = {
  plain: undefined,
  grouped: (text) => (GROUPED.test(text) ? text.replaceAll(',', '') : text),
  comma: (text) => (COMMA.test(text) ? text.replaceAll('.', '').replace(',', '.') : ''),
};

/** The options under which a text that is no number would not stand in the way of a sum. */
export function waysToRead(odd: string): Fix[] {
  const fixes: Fix[] = [];
  if (MISSING_MARK.test(odd)) fixes.push({ label: `Read ${quote(odd)} as NULL`, config: { nulls: odd } });
  if (GROUPED.test(odd)) fixes.push({ label: 'Read numbers as 1,234.5', config: { numbers: 'grouped' } });
  if (COMMA.test(odd)) fixes.push({ label: 'Read numbers as 1.234,5', config: { numbers: 'comma' } });
  return fixes;
}
