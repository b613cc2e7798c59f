import { isSecretValue } from './judge';
import { kindOfName, type NameKind } from './names';
import { type Finding, ruleOfKind, type Span } from './rule';
import type { Column, OpenTables, Seam } from './seam';
import { accepted, matchAt, quotedAt } from './values';

const INSERT = /\binsert into [^\s(]{1,100} ?\(([^()]{1,2000})\)\s{0,40}values\s{0,40}\(\s{0,40}/gi;
const BARE_CELL = /(?:[^,()'"]|\([^()]{0,200}\)){0,300}/y;
const AFTER_CELL = /\s{0,40}(?:,|(\)\s{0,40},\s{0,40}\())\s{0,40}/y;
const LONGEST_AFTER_CELL = 200;

function isSecretCell(text: string, cell: Span, kind: NameKind, name: string): boolean {
  return accepted(text, cell, 'literal', (value) => isSecretValue(value, 'literal', kind, name)) !== undefined;
}

const columnsOf = (names: string, delimiter: string): Column[] =>
  names.split(delimiter).map((name) => ({ name, kind: kindOfName(name) }));

/** Gives where it stopped. */
function* valuesOf(text: string, open: Required<OpenTables>['insert'], seam: Seam): Generator<Finding, number> {
  const { columns } = open;
  const isTelling = columns.some(({ kind }) => kind);
  let { at, column } = open;
  while (at < seam.cut) {
    const { name = '', kind } = columns[column] ?? {};
    const cell = quotedAt(text, at);
    if (cell && kind && isSecretCell(text, cell, kind, name)) yield { ...cell, rule: ruleOfKind(kind), anchor: at };
    at = cell ? cell.to + 1 : at + (matchAt(BARE_CELL, text, at)?.[0].length ?? 0);
    if (isTelling && at > text.length - LONGEST_AFTER_CELL) seam.wantsMore = true;
    const next = matchAt(AFTER_CELL, text, at);
    if (!next) return at;
    at += next[0].length;
    column = next[1] ? 0 : column + 1;
  }
  if (isTelling) seam.tables.insert = { columns, column, at };
  return at;
}

/** The cells of an `INSERT` whose column has a telling name. */
export function* columnSecrets(text: string, seam: Seam): Generator<Finding> {
  const open = seam.tables.insert;
  seam.tables.insert = undefined;
  let at = open && open.at >= 0 ? yield* valuesOf(text, open, seam) : 0;
  for (let match = matchAt(INSERT, text, at); match && match.index < seam.cut; match = matchAt(INSERT, text, at)) {
    const columns = columnsOf(match[1] ?? '', ',');
    at = yield* valuesOf(text, { columns, column: 0, at: match.index + match[0].length }, seam);
  }
}

const HEADER = /"?[\w .-]{1,40}"?(?:([,;\t])"?[\w .-]{1,40}"?){1,60}\1?$/my;

/** The next line that could be a header. Going from line to line is quicker than letting the pattern find their starts. */
function headerFrom(text: string, at: number, lineBreak: string): RegExpExecArray | null {
  for (let from = at; ; from++) {
    const match = from === 0 || /[\r\n]/.test(text.charAt(from - 1)) ? matchAt(HEADER, text, from) : null;
    if (match) return match;
    from = text.indexOf(lineBreak, from);
    if (from < 0) return null;
  }
}

/** Gives where it stopped. */
function* rowsOf(text: string, open: Required<OpenTables>['csv'], seam: Seam): Generator<Finding, number> {
  const { columns, delimiter } = open;
  const cells = columns.map(() => ` ?(?:"((?:[^"]|""){0,9999})"|([^${delimiter}"\\r\\n]*))`);
  const row = new RegExp(`(?:[\\r\\n]\\s{0,80})?(?<=[\\r\\n])${cells.join(delimiter)}(?=[\\r\\n]|$)`, 'dy');
  let { at } = open;
  for (; at < seam.cut; at = row.lastIndex) {
    const found = matchAt(row, text, at);
    if (!found || row.lastIndex === text.length) seam.wantsMore ||= !matchAt(/\S[\r\n]/g, text, at);
    if (!found) return at;
    for (const [index, { name, kind }] of columns.entries()) {
      const [from = 0, to = 0] = found.indices?.[2 * index + 1] ?? found.indices?.[2 * index + 2] ?? [];
      if (kind && isSecretCell(text, { from, to }, kind, name)) yield { from, to, rule: ruleOfKind(kind), anchor: at };
    }
  }
  seam.tables.csv = { columns, delimiter, at };
  return at;
}

/** The cells of a CSV table whose column has a telling name. The table ends at a row of another width. */
export function* cellSecrets(text: string, seam: Seam): Generator<Finding> {
  const open = seam.tables.csv;
  seam.tables.csv = undefined;
  // A later window starts inside a line.
  let at = open && open.at >= 0 ? yield* rowsOf(text, open, seam) : Number(!seam.isFirst);
  const lineBreak = text.includes('\n') ? '\n' : '\r';
  for (let match; (match = headerFrom(text, at, lineBreak)) && match.index < seam.cut;) {
    const [names, delimiter = ','] = match;
    at = match.index + names.length;
    // Further down a text, these are the marks of code, prose or a settings file.
    if (match.index > 0 && /^\s|[,;] |[,;]$|\w \w+ \w+ \w|^[^\t]*\t[^\t]*$/.test(names)) continue;
    const columns = columnsOf(names, delimiter);
    if (columns.some(({ kind }) => kind)) at = yield* rowsOf(text, { columns, delimiter, at }, seam);
  }
}
