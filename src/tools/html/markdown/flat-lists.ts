import type { Element, ElementContent } from 'hast';
import { attribute, element, findInside, isBlank, isElement, styleOf, textOf } from './elements';
import type { Losses } from './losses';

interface FlatItem {
  item: Element;
  level: number;
  /** Absent for a bullet. */
  number?: number;
}

/** Word brackets an item's bullet or number with conditional comments, or marks its span. */
function takeMarker(parent: Element): string | undefined {
  const { children } = parent;
  const start = children.findIndex((node) => node.type === 'comment' && node.value.includes('!supportLists'));
  const end = children.findIndex((node, at) => at > start && node.type === 'comment' && node.value.includes('endif'));
  if (start >= 0 && end >= 0) {
    return children
      .splice(start, end - start + 1)
      .map(textOf)
      .join('');
  }
  for (const [at, child] of children.entries()) {
    if (!isElement(child)) continue;
    const isMarker = styleOf(child, 'mso-list') === 'ignore';
    const marker = isMarker ? children.splice(at, 1).map(textOf).join('') : takeMarker(child);
    if (marker !== undefined) return marker;
  }
  return undefined;
}

/** Word for the desktop writes each item as a paragraph. */
function wordItem(node: Element, losses: Losses): FlatItem | undefined {
  const level = /level(\d+)/.exec(styleOf(node, 'mso-list'))?.[1];
  if (level === undefined || node.tagName !== 'p') return undefined;
  const marker = takeMarker(node)?.trim() ?? '';
  const item = { item: element('li', [node]), level: Number(level) };
  // A lone letter is a bullet in a symbol font, such as the "o" of the second level.
  if (!/\d|[\p{L}\p{N}][.)、]/u.test(marker)) return item;
  if (!/^\d+[.)]?$/.test(marker)) losses.add('numbering');
  return { ...item, number: Number(/(\d{1,9})\D*$/.exec(marker)?.[1] ?? NaN) };
}

/** Word for the web writes each item, or each run of them, as a list of its own in a wrapper. */
function webItems(node: Element): FlatItem[] {
  if (!attribute(node, 'className').includes('ListContainerWrapper')) return [];
  const list = findInside(node, ({ tagName }) => tagName === 'ul' || tagName === 'ol');
  return (list?.children.filter(isElement) ?? []).map((item, at) => ({
    item,
    level: Number(attribute(item, 'dataAriaLevel')) || 1,
    number: list?.tagName === 'ol' ? (Number(attribute(list, 'start')) || 1) + at : undefined,
  }));
}

/** Makes real, nested lists of the items that Word writes one after another. */
export function nestFlatLists(nodes: ElementContent[], losses: Losses): ElementContent[] {
  const result: ElementContent[] = [];
  let open: { list: Element; level: number; next?: number }[] = [];

  function add({ item, level, number }: FlatItem) {
    const tagName = number === undefined ? 'ul' : 'ol';
    const continues = ({ list, next }: (typeof open)[number]) =>
      list.tagName === tagName && (!number || number === next);
    open = open.filter((each) => each.level < level || (each.level === level && continues(each)));
    let current = open.at(-1);
    if (current?.level !== level) {
      const list = element(tagName, [], { start: number || 1 });
      (current?.list.children ?? result).push(list);
      open.push((current = { list, level }));
    }
    current.list.children.push(item);
    current.next = (number ?? NaN) + 1;
  }

  for (const node of nodes) {
    const item = isElement(node) ? wordItem(node, losses) : undefined;
    const items = item ? [item] : isElement(node) ? webItems(node) : [];
    items.forEach(add);
    if (items.length > 0) continue;
    if (!isBlank(node)) open = [];
    if (isElement(node)) node.children = nestFlatLists(node.children, losses);
    result.push(node);
  }
  return result;
}
