import type { Context } from '~/engine/context';
import { quote } from '~/engine/wording';

export type LastRow = 'auto' | 'count' | 'skip';

const TOTAL =
  /^\s*((grand )?totals?|sum|total (général|geral|general)|totale?( complessivo)?|totaal|eindtotaal|totalt|summe|gesamt(summe|ergebnis|betrag)?|summa|suma|soma|somme|razem|celkem|összesen|yhteensä|i alt|(genel )?toplam|итого|всего|合計|合计|总计|總計|総計|합계|총계)\s*:?\s*$/iu;

export const namesTotal = (cell: string) => cell.length < 40 && TOTAL.test(cell);

const SKIP = { label: 'Skip the last row', config: { lastRow: 'skip' } };

/** In doubles, since it decides only a warning. A total of rounded figures may be off by one in its last place. */
function isSumOf(last: string, others: string[]): boolean {
  const sum = others.reduce((total, decimal) => total + Number(decimal), 0);
  const places = /\.(\d+)$/.exec(last)?.[1]?.length ?? 0;
  const slack = places >= 2 ? 1.5 * 10 ** -places : 0;
  return Number(last) !== 0 && Math.abs(sum - Number(last)) <= slack + Math.abs(sum) * 1e-12;
}

/** Warns where the last value is the sum of the rest. Among very few values that is chance, unless they are a table's. */
export function warnOfTotal(numbers: string[], isTable: boolean, warn: Context['warn']): void {
  const [others, last = ''] = [numbers.slice(0, -1), numbers.at(-1)];
  const summands = others.filter((decimal) => Number(decimal) !== 0).length;
  if (summands < (isTable ? 2 : 3) || !isSumOf(last, others)) return;
  warn(`The last value, ${quote(last)}, is the sum of the others, so it may be a total. It was counted.`, [SKIP]);
}
