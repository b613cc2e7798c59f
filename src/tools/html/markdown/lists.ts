import type { Element, ElementContent } from 'hast';
import { attribute, element, isBlank, isElement, styleOf } from './elements';
import type { Losses } from './losses';

export const isList = ({ tagName }: Element) => /^(ul|ol|menu|dir)$/.test(tagName);

/** Takes out the box that starts an item: an input, or the picture of one that Google Docs draws. */
function takeCheckbox(parent: Element): Element | undefined {
  const at = parent.children.findIndex((child) => !isBlank(child));
  const first = parent.children[at];
  if (!first || !isElement(first) || isList(first)) return undefined;
  if (first.tagName !== 'input' && attribute(first, 'ariaRoleDescription') !== 'checkbox') return takeCheckbox(first);
  parent.children.splice(at, 1);
  return first;
}

/** Nothing for an item that is no task. */
function readChecked(item: Element, list: Element): boolean | undefined {
  const box = takeCheckbox(item);
  if (attribute(item, 'role') === 'checkbox') return attribute(item, 'ariaChecked') === 'true';
  if (attribute(list, 'className').includes('inline-task-list')) return /\bchecked/.test(attribute(item, 'className'));
  return box && box.properties.checked !== undefined && box.properties.checked !== false;
}

function checkNumbering(list: Element, items: Element[], start: number, losses: Losses): void {
  const isLettered = (node: Element) =>
    /^[ai]$/i.test(attribute(node, 'type')) || /alpha|roman|latin/.test(styleOf(node, 'list-style-type'));
  const jumps = items.some((item, at) => Number(attribute(item, 'value') || start + at) !== start + at);
  if (list.properties.reversed || jumps || [list, ...items].some(isLettered)) losses.add('numbering');
}

/** A list of only items. What stands between them joins the item before, as editors put a sublist there. */
export function readList(list: Element, blocksOf: (nodes: ElementContent[]) => Element[], losses: Losses): Element[] {
  const isItem = (node: ElementContent): node is Element & { tagName: 'li' } =>
    isElement(node) && node.tagName === 'li';
  // A wrapper around items, such as a link, moves inside each of them.
  function unwrap(node: ElementContent): ElementContent[] {
    if (!isElement(node) || isItem(node) || isList(node) || !node.children.some(isItem)) return [node];
    const wrap = (content: ElementContent[]) => ({ ...node, children: content });
    return node.children.map((child) =>
      isItem(child) ? { ...child, children: [wrap(child.children)] } : wrap([child]),
    );
  }
  const children = list.children.flatMap(unwrap);

  const groups: { item?: Element; after: ElementContent[] }[] = [{ after: [] }];
  for (const child of children) {
    if (isItem(child)) groups.push({ item: child, after: [] });
    else groups.at(-1)?.after.push(child);
  }
  const isOrdered = list.tagName === 'ol';
  const items = groups.flatMap(({ item, after }) => {
    if (!item) return [];
    const checked = readChecked(item, list);
    const blocks = blocksOf([item, ...after]);
    // An empty item still takes a number.
    return blocks.length > 0 || isOrdered ? [element('li', blocks, { checked })] : [];
  });

  const sources = children.filter(isItem);
  const given = Number.parseInt((sources[0] && attribute(sources[0], 'value')) || attribute(list, 'start'));
  const start = given >= 0 && given < 1e8 ? given : 1;
  if (isOrdered) checkNumbering(list, sources, start, losses);
  if (isOrdered && !Number.isNaN(given) && given !== start) losses.add('numbering');
  const before = blocksOf(groups[0]?.after ?? []);
  const isEmpty = items.every((item) => item.children.length === 0);
  return isEmpty ? before : [...before, element(isOrdered ? 'ol' : 'ul', items, { start })];
}
