import type { Element, ElementContent } from 'hast';
import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import { attribute, element, findInside, isElement, styleOf, textNode, textOf } from './elements';
import type { Losses } from './losses';

const MOST_CELLS = 1_000_000;

const childrenNamed = (parent: Element, names: RegExp) =>
  parent.children.filter(isElement).filter(({ tagName }) => names.test(tagName));

/** Each row's cells in the order shown, and whether it is the last of its group, where a cell's span ends. */
function rowsOf(table: Element): { cells: Element[]; endsGroup: boolean }[] {
  const groups = [
    ...childrenNamed(table, /^thead$/),
    table,
    ...childrenNamed(table, /^tbody$/),
    ...childrenNamed(table, /^tfoot$/),
  ];
  return groups.flatMap((group) =>
    childrenNamed(group, /^tr$/).map((row, at, all) => ({
      cells: childrenNamed(row, /^t[dh]$/),
      endsGroup: at === all.length - 1,
    })),
  );
}

function hasHeader(table: Element): boolean {
  const cells = rowsOf(table)[0]?.cells ?? [];
  const isHeader = (cell: Element) => cell.tagName === 'th' || textOf(cell).trim() === '';
  return childrenNamed(table, /^thead$/).length > 0 || (cells.length > 0 && cells.every(isHeader));
}

/** Mail and old pages place their content with tables, which would become one unreadable row. */
export function isForLayout(table: Element): boolean {
  const cells = rowsOf(table).flatMap((row) => row.cells);
  if (/^(presentation|none)$/.test(attribute(table, 'role'))) return true;
  if (cells.some(({ tagName }) => tagName === 'th') || childrenNamed(table, /^thead$/).length > 0) return false;
  return cells.length < 2 || findInside(table, ({ tagName }) => /^(table|pre|h[12])$/.test(tagName)) !== undefined;
}

/** Simplified blocks as lines of phrasing content. */
export function toLines(blocks: Element[]): ElementContent[][] {
  return blocks.flatMap((block): ElementContent[][] => {
    const inner = block.children.filter(isElement);
    if (/^(p|h\d|t[dh])$/.test(block.tagName)) return block.children.length > 0 ? [block.children] : [];
    if (block.tagName === 'pre') {
      const lines = textOf(block).split('\n');
      return lines.filter((line) => line.trim() !== '').map((line) => [element('code', [textNode(line)])]);
    }
    if (block.tagName !== 'ul' && block.tagName !== 'ol') return toLines(inner);
    return inner.flatMap((item, at) => {
      const [first = [], ...rest] = toLines([item]);
      const marker = block.tagName === 'ol' ? `${Number(block.properties.start) + at}. ` : '• ';
      const { checked } = item.properties;
      return [[textNode(checked === undefined ? marker : checked ? '☑ ' : '☐ '), ...first], ...rest];
    });
  });
}

export function joinLines(lines: ElementContent[][], separator: () => ElementContent): ElementContent[] {
  return lines.flatMap((line, at) => (at === 0 ? line : [separator(), ...line]));
}

function alignmentOf(cell: Element): string | undefined {
  const paragraph = childrenNamed(cell, /^p$/)[0];
  const align =
    styleOf(cell, 'text-align') || attribute(cell, 'align') || (paragraph && styleOf(paragraph, 'text-align'));
  return /^(center|right)$/i.exec(align ?? '')?.[0].toLowerCase();
}

const isBold = ({ children }: Element) =>
  children.every((child) => textOf(child).trim() === '' || (isElement(child) && child.tagName === 'strong'));

/** A full grid with a header row, in which no cell spans or holds a block. */
export function readTable(
  table: Element,
  blocksOf: (parent: Element) => Element[],
  { losses, emptyHeader }: { losses: Losses; emptyHeader: boolean },
): Element[] {
  /** By column, the last row that a cell above covers. */
  let covered: number[] = [];
  let width = 0;
  const grid = rowsOf(table).map(({ cells, endsGroup }, rowIndex, rows) => {
    const row: (Element | undefined)[] = [];
    let column = 0;
    for (const cell of cells) {
      while ((covered[column] ?? -1) >= rowIndex) column++;
      const blocks = blocksOf(cell);
      if (blocks.some(({ tagName }) => tagName !== 'p')) losses.add('cellBlocks');
      const content = joinLines(toLines(blocks), () => element('br'));
      row[column] = element('td', content, { align: alignmentOf(cell) });
      width = Math.max(width, column + 1);
      if (width * rows.length > MOST_CELLS) {
        throw new OperationError(`A table has more than the limit of ${formatCount(MOST_CELLS)} cells.`);
      }

      const across = Math.min(Math.max(Number.parseInt(attribute(cell, 'colSpan')) || 1, 1), 1000);
      const down = attribute(cell, 'rowSpan') === '0' ? Infinity : Number.parseInt(attribute(cell, 'rowSpan')) || 1;
      if (across > 1 || down > 1) losses.add('mergedCells');
      for (const end = column + across; column < end; column++) covered[column] = rowIndex + down - 1;
    }
    if (endsGroup) covered = [];
    return row;
  });

  const captions = childrenNamed(table, /^caption$/).flatMap(blocksOf);
  if (!grid.some((row) => row.some((cell) => cell?.children.length))) return captions;
  if (!hasHeader(table)) {
    if (emptyHeader) grid.unshift([]);
    else if (!grid[0]?.every((cell) => !cell || isBold(cell))) losses.add('header');
  }
  const rows = grid.map((row, at) => {
    const cells = Array.from({ length: width }, (_, column) => row[column] ?? element('td'));
    return element('tr', at === 0 ? cells.map((cell) => ({ ...cell, tagName: 'th' })) : cells);
  });
  return [...captions, element('table', rows)];
}
