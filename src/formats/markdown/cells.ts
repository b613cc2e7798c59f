/** The cells of a row, by section 4.10 of the GFM specification: a bar parts them even in code, unless it is escaped. */
export function splitRow(line: string): string[] {
  const cells = line.trim().split(/(?<!\\)\|/);
  if (cells[0] === '') cells.shift();
  if (cells.at(-1) === '') cells.pop();
  return cells.map((cell) => cell.replaceAll('\\|', '|').trim());
}

/** An underscore inside a word, a lone dollar sign, and an ampersand that starts no entity are text as they stand. */
const MARKS = /[\\`*~[\]<|]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const ADDRESS_MARKS = /:(?=\/\/)|(?<=www)\./gi;

const entity = (character: string) => `&#${character.charCodeAt(0)};`;

/** Markdown for a cell that shows exactly this text. */
export function escapeCell(text: string): string {
  let cell = text.replace(MARKS, '\\$&');
  if (text.indexOf('$') !== text.lastIndexOf('$')) cell = cell.replaceAll('$', '\\$');
  cell = cell.replaceAll('\n', '<br>').replace(/\r|^\s|\s$/g, entity);
  // An address that becomes a link would take the escapes in as they are written.
  return cell === text ? text : cell.replace(ADDRESS_MARKS, '\\$&');
}
