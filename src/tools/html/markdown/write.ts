import type { Element } from 'hast';
import { type Handle, toMdast } from 'hast-util-to-mdast';
import type { Html, List, ListItem, Nodes, PhrasingContent, RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';
import { textOf } from './elements';

/** Padding each cell to its column's widest is slow and unreadable past this. */
const MOST_ALIGNED_WIDTH = 80;
const DELIMITED = new Map([
  ['strong', 'strong'],
  ['emphasis', 'em'],
  ['delete', 'del'],
]);

const html = (value: string): Html => ({ type: 'html', value });
const asHtml: Handle = (state, node) => [html(`<${node.tagName}>`), ...state.all(node), html(`</${node.tagName}>`)];

const handlers: Record<string, Handle> = {
  ...Object.fromEntries(['mark', 'ins', 'sup', 'sub', 'kbd'].map((tag) => [tag, asHtml])),
  tex: (_, node) => html(`$${textOf(node).replace(/\s+/g, ' ').replaceAll('<', '\\lt ').replaceAll('|', '\\vert ')}$`),
  li(state, node) {
    const children = state.toFlow(state.all(node));
    const { checked } = node.properties;
    return { type: 'listItem', checked: typeof checked === 'boolean' ? checked : null, children };
  },
};

/** Whether a list can follow a paragraph with no empty line between (CommonMark 5.3). */
const canInterrupt = (node: RootContent) =>
  node.type === 'list' && (!node.ordered || node.start === 1) && (node.children[0]?.children.length ?? 0) > 0;

/** Editors wrap every item in a paragraph, so a list is loose only where it has to be. */
function tighten(list: List): void {
  const isLoose = (item: ListItem) => !item.children.slice(1).every(canInterrupt);
  for (const item of list.children) item.spread = isLoose(item);
  list.spread = list.children.some(isLoose);
}

/** The first or last character that a node is written with. Any node but text has punctuation there. */
function edge(node: PhrasingContent | undefined, end: 0 | -1): string {
  if (!node) return ' ';
  return node.type === 'text'
    ? (Array.from(end === 0 ? node.value.slice(0, 2) : node.value.slice(-2)).at(end) ?? ' ')
    : '.';
}

/**
 * A delimiter between punctuation and a letter neither opens nor closes (CommonMark 6.2), and two in a row are
 * ambiguous. The library would turn the letter into a character reference; a tag is easier to read.
 */
function spellOutMarks(nodes: PhrasingContent[], isInCell: boolean, isInMark = false): PhrasingContent[] {
  const isWord = (character: string) => !/[\s\p{P}\p{S}]/u.test(character) || character.length > 1;
  const isPlain = (character: string) => !/[\s\p{P}\p{S}]/u.test(character);
  return nodes.flatMap((node, at): PhrasingContent[] => {
    if (node.type === 'break' && isInCell) return [html('<br>')];
    // In a cell's code span, a backslash before a bar is taken for the bar's escape.
    if (node.type === 'inlineCode' && isInCell && node.value.includes('\\|')) {
      return [html('<code>'), { type: 'text', value: node.value }, html('</code>')];
    }
    if (!('children' in node)) return [node];
    const tag = DELIMITED.get(node.type);
    const children = spellOutMarks(node.children, isInCell, tag !== undefined);
    const [before, after] = [nodes[at - 1], nodes[at + 1]];
    const isStuck =
      (isWord(edge(before, -1)) && (isInMark || !isPlain(edge(children[0], 0)))) ||
      (isWord(edge(after, 0)) && (isInMark || !isPlain(edge(children.at(-1), -1)))) ||
      DELIMITED.has(before?.type ?? '') ||
      (isInMark && before !== undefined && edge(before, -1).trim() !== '' && !isPlain(edge(children[0], 0)));
    return tag && isStuck ? [html(`<${tag}>`), ...children, html(`</${tag}>`)] : [{ ...node, children }];
  });
}

/** Makes the tree one that reads back the same. Gives the length of its longest cell. */
function settle(node: Nodes): number {
  if (node.type === 'list') tighten(node);
  if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') {
    node.children = spellOutMarks(node.children, node.type === 'tableCell');
    return node.type === 'tableCell' ? roughLength(node) : 0;
  }
  return 'children' in node ? node.children.reduce((most, child) => Math.max(most, settle(child)), 0) : 0;
}

function roughLength(node: Nodes): number {
  const own = ('value' in node ? node.value.length : 0) + ('url' in node ? node.url.length : 0);
  return 'children' in node ? node.children.reduce((sum, child) => sum + roughLength(child), own) : own;
}

export function writeMarkdown(blocks: Element[], bullet: '-' | '*' | '+'): string {
  const tree = toMdast({ type: 'root', children: blocks }, { handlers, document: true });
  const tablePipeAlign = settle(tree) <= MOST_ALIGNED_WIDTH;
  return toMarkdown(tree, { bullet, rule: '-', extensions: [gfmToMarkdown({ tablePipeAlign })] });
}
