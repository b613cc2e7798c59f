/** A piece of a split is named by its pages, with as many digits as make the names sort. `start` counts from 0. */
export function pieceName(stem: string, start: number, end: number, total: number): string {
  const label = (number: number) => String(number).padStart(String(total).length, '0');
  return `${stem}-${end - start === 1 ? label(end) : `${label(start + 1)}-${label(end)}`}.pdf`;
}
