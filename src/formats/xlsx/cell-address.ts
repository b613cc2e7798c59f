/** The size of Excel's grid. */
export const MOST_ROWS = 1_048_576;
export const MOST_COLUMNS = 16_384;

/** Columns count from 0, as in a list, and rows from 1, as on the screen. */
export interface Address {
  column: number;
  row: number;
}

export function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

export const cellName = ({ column, row }: Address) => `${columnLetters(column)}${row}`;

/** The column of an address such as `BC12`, or -1 if it starts with no letter. */
export function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; at < address.length; at++) {
    const letter = (address.charCodeAt(at) | 0x20) - 0x60;
    if (letter < 1 || letter > 26) break;
    column = column * 26 + letter;
  }
  return column - 1;
}

/** The number that an address ends in, or 0. */
export function rowOf(address: string): number {
  let row = 0;
  for (let at = 0; at < address.length; at++) {
    const digit = address.charCodeAt(at) - 0x30;
    row = digit >= 0 && digit <= 9 ? row * 10 + digit : 0;
  }
  return row;
}

export function parseAddress(text: string): Address | undefined {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d{1,9})$/i.exec(text) ?? [];
  return letters === undefined ? undefined : { column: columnOf(letters), row: Number(digits) };
}
