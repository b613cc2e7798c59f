const TIGHT_GAP = '0.5rem';

/** What a flex container lays out: its children that show, and those of a child that has no box of its own. */
function itemsOf(container: Element): HTMLElement[] {
  return [...container.children].flatMap((child) => {
    if (getComputedStyle(child).display === 'contents') return itemsOf(child);
    return child instanceof HTMLElement && child.offsetWidth > 0 ? [child] : [];
  });
}

/** The items of a container that wraps, row by row. */
export function rowsOf(container: Element): HTMLElement[][] {
  const rows: HTMLElement[][] = [];
  let bottom = -Infinity;
  for (const item of itemsOf(container)) {
    const box = item.getBoundingClientRect();
    if (box.top >= bottom) rows.push([]);
    rows.at(-1)?.push(item);
    bottom = Math.max(bottom, box.bottom);
  }
  return rows;
}

/** Leaves no control alone on the last row: closes up the gaps if that saves the row, or else sends another down. */
export function balanceRows(container: HTMLElement): void {
  container.style.columnGap = '';
  for (const item of itemsOf(container)) item.style.marginRight = item.style.flex = '';
  const rows = rowsOf(container);
  const [above = [], last = []] = rows.slice(-2);
  if (last.length !== 1) return;
  const staying = above.at(-2);
  // A row of tabs gives up some of its width instead.
  if (!staying) return above[0]?.style.setProperty('flex', '1 1 0');

  container.style.columnGap = TIGHT_GAP;
  if (rowsOf(container).length < rows.length) return;
  container.style.columnGap = '';
  const rest = container.getBoundingClientRect().right - staying.getBoundingClientRect().right;
  staying.style.marginRight = `${Math.floor(rest)}px`;
}
