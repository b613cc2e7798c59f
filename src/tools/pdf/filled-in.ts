/** What is read of pdf.js's data on an annotation, which it gives no type. */
interface Annotation {
  subtype?: string;
  rect: number[];
  hidden?: boolean;
  /** The lines that its appearance shows. */
  textContent?: string[];
  contentsObj?: { str: string };
  fieldType?: string;
  fieldValue?: string | string[] | null;
  password?: boolean;
  options?: { exportValue: string; displayValue: string }[];
  checkBox?: boolean;
  radioButton?: boolean;
  exportValue?: string;
  buttonValue?: string | null;
}

/** What is used of a page, for which pdf.js declares `any`. */
interface Page {
  getAnnotations(): Promise<Annotation[]>;
  getViewport(parameters: { scale: number }): { convertToViewportPoint(x: number, y: number): number[] };
}

/** Text at a place, measured from the top left of the page as it is shown. */
interface Placed {
  text: string;
  x: number;
  y: number;
}

interface Entry extends Placed {
  height: number;
}

const TICK = '✔';
/** A tall field belongs to the label beside its first line. */
const FIRST_LINE_POINTS = 24;
/** A label's baseline may lie a little under its field. */
const SLACK_POINTS = 3;

const withoutSpace = (text: string) => text.replace(/\s/g, '');

function textOf(annotation: Annotation): string {
  const { subtype, fieldType, fieldValue, options = [] } = annotation;
  const shown = annotation.textContent?.join('\n') ?? '';
  if (subtype === 'FreeText') return shown || (annotation.contentsObj?.str ?? '');
  if (subtype !== 'Widget' || annotation.hidden || annotation.password) return '';

  const values = [fieldValue ?? []].flat();
  if (fieldType === 'Ch') {
    return values.map((value) => options.find((each) => each.exportValue === value)?.displayValue ?? value).join(', ');
  }
  if (fieldType === 'Btn') {
    const on = annotation.checkBox ? annotation.exportValue : annotation.radioButton && annotation.buttonValue;
    return on && on !== 'Off' && on === fieldValue ? TICK : '';
  }
  // The appearance has the number format, but it also wraps lines, spreads a comb's letters and may be cut short.
  const value = fieldType === 'Tx' ? values.join('').replace(/\r\n?/g, '\n') : '';
  return withoutSpace(value).includes(withoutSpace(shown)) ? value : shown;
}

/** A piece of the page's own text, as pdf.js gives it. */
interface Item {
  str: string;
  hasEOL: boolean;
  transform: number[];
}

export function placeItems(page: Page, items: readonly Item[]): Placed[] {
  const viewport = page.getViewport({ scale: 1 });
  return items.map(({ str, hasEOL, transform: [, , , , across = 0, up = 0] }) => {
    const [x = 0, y = 0] = viewport.convertToViewportPoint(across, up);
    return { text: str + (hasEOL ? '\n' : ''), x, y };
  });
}

/** The values of form fields, and text that was typed onto the page. Neither is part of the page's own content. */
export async function readEntries(page: Page): Promise<Entry[]> {
  const viewport = page.getViewport({ scale: 1 });
  const annotations = await page.getAnnotations();
  return annotations.flatMap((annotation) => {
    const text = textOf(annotation).trim();
    if (text === '') return [];
    const [left = 0, bottom = 0, right = 0, top = 0] = annotation.rect;
    const [x1 = 0, y1 = 0] = viewport.convertToViewportPoint(left, bottom);
    const [x2 = 0, y2 = 0] = viewport.convertToViewportPoint(right, top);
    return { text, x: Math.min(x1, x2), y: Math.min(y1, y2), height: Math.abs(y2 - y1) };
  });
}

/** How many of the runs, which are sorted from the top, stand above `y`. */
function countAbove(runs: readonly Placed[], y: number): number {
  let [low, high] = [0, runs.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((runs[middle]?.y ?? y) < y) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The page's text, with each entry beside the words on its line, or else under the line above it. */
export function weave(runs: readonly Placed[], entries: readonly Entry[]): string {
  const fromTop = runs.filter(({ text }) => text.trim() !== '').sort((a, b) => a.y - b.y || a.x - b.x);
  const added = new Map<Placed | undefined, Record<'before' | 'after' | 'under', Entry[]>>();
  const slotsOf = (run?: Placed) => {
    const slots = added.get(run) ?? { before: [], after: [], under: [] };
    added.set(run, slots);
    return slots;
  };

  for (const entry of entries) {
    const start = countAbove(fromTop, entry.y + SLACK_POINTS);
    const end = countAbove(fromTop, entry.y + Math.min(entry.height, FIRST_LINE_POINTS) + SLACK_POINTS);
    const line = fromTop.slice(start, end).sort((a, b) => a.x - b.x);
    const [left, right] = [line.findLast(({ x }) => x <= entry.x), line.find(({ x }) => x > entry.x)];
    if (left) slotsOf(left).after.push(entry);
    else if (right) slotsOf(right).before.push(entry);
    else slotsOf(fromTop[start - 1]).under.push(entry);
  }

  const inRow = (row: Entry[]) => row.sort((a, b) => a.x - b.x).map(({ text }) => text);
  const inColumn = (column: Entry[]) =>
    column.sort((a, b) => Math.round(a.y) - Math.round(b.y) || a.x - b.x).map(({ text }) => `${text}\n`);
  const pieces = runs.map((run, index) => {
    const slots = added.get(run);
    if (!slots) return run.text;
    const line = [...inRow(slots.before), run.text.trimEnd(), ...inRow(slots.after)].join(' ');
    if (slots.under.length > 0) return `${line}\n${inColumn(slots.under).join('')}`;
    if (run.text.endsWith('\n')) return `${line}\n`;
    const needsSpace = slots.after.length > 0 || run.text.endsWith(' ');
    return needsSpace && /^\S/.test(runs[index + 1]?.text ?? '') ? `${line} ` : line;
  });
  return [...inColumn(slotsOf().under), ...pieces].join('');
}
