import type { Element, ElementContent } from 'hast';
import { namesOf } from '~/formats/html/tree';
import { isCodeBlock, joinCodeLines, languageOf, readCodeBlock } from './code';
import { attribute, element, isElement, styleOf, textNode, textOf } from './elements';
import { isList, readList } from './lists';
import type { Losses } from './losses';
import { marksInside } from './marks';
import { type Marks, type Run, toParagraphs } from './runs';
import { isForLayout, joinLines, readTable, toLines } from './tables';

const BLOCKS = namesOf(`
  address article aside body caption center dd details dialog div dl dt fieldset figcaption figure footer form header
  hgroup html legend li main nav p search section summary table tbody td tfoot th thead tr`);

interface Scope {
  losses: Losses;
  emptyHeader: boolean;
  resolve: (address: string) => string;
  marks: Marks;
  /** Marks that the enclosing block has by nature, such as a heading's weight. */
  implied?: Marks;
  keepsLines?: boolean;
  language?: string;
}

type Piece = Run | Element;

const run = (content: Run['content'], { marks, implied }: Scope): Run => ({
  type: 'run',
  content,
  marks: implied ? { ...marks, ...implied } : marks,
});

function readText(value: string, scope: Scope): Run[] {
  if (!scope.keepsLines) return [run(value.replace(/[ \t\n\r\f]+/g, ' '), scope)];
  return value.split(/(\n)/).map((part) => run(part, scope));
}

function readImage(node: Element, scope: Scope): Run[] {
  const [alt, emoji] = [attribute(node, 'alt'), attribute(node, 'dataEmojiFallback')];
  if (emoji) return readText(emoji, scope);
  // Until a script loads a lazy image, its `src` is a placeholder.
  const given = attribute(node, 'src').trim();
  const lazy = attribute(node, 'dataSrc') || /[^\s,]\S*[^\s,]/.exec(attribute(node, 'srcSet'))?.[0];
  const src = lazy && (given === '' || given.startsWith('data:')) ? lazy : given;
  if (src === '') {
    scope.losses.add('image');
    return readText(alt, scope);
  }
  if (/^(file|blob|cid):/i.test(src)) scope.losses.add('localImage');
  return [run(element('img', [], { src: scope.resolve(src), alt, title: attribute(node, 'title') }), scope)];
}

function readLink(node: Element, scope: Scope): Piece[] {
  const href = attribute(node, 'href')
    .replace(/[\t\n\r]/g, '')
    .trim();
  if (/^(javascript|vbscript):/i.test(href)) scope.losses.add('scriptLink');
  if (/^(javascript:|vbscript:|$)/i.test(href)) return readAll(node.children, scope);

  const link = { href: scope.resolve(href), title: attribute(node, 'title') };
  const pieces = readAll(node.children, { ...scope, marks: { ...scope.marks, link } });
  const isEmpty = pieces.every(
    (piece) => piece.type === 'run' && typeof piece.content === 'string' && !piece.content.trim(),
  );
  if (isEmpty) scope.losses.add('emptyLink');
  else if (/^#./.test(link.href)) scope.losses.add('anchor');
  return pieces;
}

function readHeading(node: Element, depth: number, scope: Scope): Element[] {
  const blocks = toBlocks(node.children, { ...scope, implied: { strong: false, isMonospaced: false } });
  const unbreak = (child: ElementContent): ElementContent => {
    if (!isElement(child)) return child;
    return child.tagName === 'br' ? textNode(' ') : { ...child, children: child.children.map(unbreak) };
  };
  // An unclosed heading can hold the rest of a page.
  const end = blocks.findIndex(({ tagName }) => tagName !== 'p');
  const [title, rest] = end < 0 ? [blocks, []] : [blocks.slice(0, end), blocks.slice(end)];
  const content = joinLines(toLines(title), () => textNode(' ')).map(unbreak);
  return content.length > 0 ? [element(`h${Math.min(depth, 6)}`, content), ...rest] : rest;
}

function headingDepth(node: Element): number {
  if (attribute(node, 'role') === 'heading') return Math.max(1, Number.parseInt(attribute(node, 'ariaLevel')) || 2);
  if (attribute(node, 'className') === 'MsoTitle') return 1;
  return Number(/^h([1-6])$/.exec(node.tagName)?.[1] ?? 0);
}

/** Nothing for an element that is not a block. */
function readBlock(node: Element, scope: Scope): Element[] | undefined {
  const { tagName, children } = node;
  if (isCodeBlock(node)) return readCodeBlock(node, scope.language);
  if (headingDepth(node) > 0) return readHeading(node, headingDepth(node), scope);
  if (isList(node)) return readList(node, (nodes) => toBlocks(nodes, scope), scope.losses);
  if (tagName === 'hr') return [element('hr')];
  if (tagName === 'blockquote')
    return [element(tagName, toBlocks(children, scope))].filter((quote) => quote.children[0]);
  if (tagName === 'table' && !isForLayout(node)) {
    const inCell = { ...scope, implied: { isMonospaced: false } };
    return readTable(node, (cell) => toBlocks(cell.children, enter(cell, inCell)), scope);
  }
  if (tagName === 'table') scope.losses.add('layoutTable');
  // Google Docs strikes out a task that is done.
  if (attribute(node, 'role') === 'checkbox') return toBlocks(children, { ...scope, implied: { del: false } });
  const isBlock = BLOCKS.has(tagName) || /^(block|flex|grid|list-item)$/.test(styleOf(node, 'display'));
  return isBlock ? toLooseBlocks(children, scope) : undefined;
}

function enter(node: Element, scope: Scope): Scope {
  const space = styleOf(node, 'white-space') || styleOf(node, 'white-space-collapse');
  // An item's own style is its bullet's in Google Docs, where each span then states its own.
  const isBullet = node.tagName === 'li' && node.properties.ariaLevel !== undefined;
  return {
    ...scope,
    marks: isBullet ? scope.marks : marksInside(node, scope.marks),
    keepsLines: space ? /^(pre|break-spaces)/.test(space) : scope.keepsLines,
    language: languageOf(node) ?? scope.language,
  };
}

function readElement(node: Element, outside: Scope): Piece[] {
  const scope = enter(node, outside);
  const blocks = readBlock(node, scope);
  // An empty block still ends a line.
  if (blocks) return blocks.length > 0 ? blocks : [element('p')];
  const between = (open: string, close: string) => [
    run(open, scope),
    ...readAll(node.children, scope),
    run(close, scope),
  ];

  switch (node.tagName) {
    case 'br':
      return [run('\n', scope)];
    case 'img':
      return readImage(node, scope);
    case 'a':
      return readLink(node, scope);
    case 'tex':
      return [run(node, scope)];
    case 'input':
      return [run(node.properties.checked ? '☑' : '☐', scope)];
    case 'q':
      return between('“', '”');
    case 'rt':
      return between('(', ')');
    case 'button':
      return between(' ', ' ');
    default:
      return readAll(node.children, scope);
  }
}

function readAll(nodes: ElementContent[], scope: Scope): Piece[] {
  return nodes.flatMap((node): Piece[] => (isElement(node) ? readElement(node, scope) : readText(textOf(node), scope)));
}

/** A paragraph that is all in a monospaced font is a line of code: word processors have no other way to say so. */
function readRuns(runs: Run[]): Element[] {
  const written = runs.filter(({ content }) => typeof content !== 'string' || content.trim() !== '');
  const isCode = ({ content, marks }: Run) => typeof content === 'string' && marks.isMonospaced && !marks.link;
  if (runs.some(isCode) && written.every(isCode)) {
    const source = runs.map(({ content }) => (typeof content === 'string' ? content : '')).join('');
    return [element('line', [textNode(source.replace(/\n$/, ''))])];
  }
  const paragraphs = toParagraphs(runs).map((children) => element('p', children));
  return paragraphs.length === 0 && runs.some(({ content }) => content === '\n') ? [element('gap')] : paragraphs;
}

/** Blocks, among which lines of code are not yet joined, since the next may be in another element. */
function toLooseBlocks(nodes: ElementContent[], scope: Scope): Element[] {
  const blocks: Element[] = [];
  let runs: Run[] = [];
  for (const piece of [...readAll(nodes, scope), element('p')]) {
    if (piece.type === 'run') runs.push(piece);
    else {
      for (const block of runs.length > 0 ? readRuns(runs) : []) blocks.push(block);
      if (piece.tagName !== 'p' || piece.children.length > 0) blocks.push(piece);
      runs = [];
    }
  }
  return blocks;
}

const toBlocks = (nodes: ElementContent[], scope: Scope) => joinCodeLines(toLooseBlocks(nodes, scope));

/** Any HTML as the few elements that Markdown has, nested as it can nest them. */
export function simplify(nodes: ElementContent[], settings: Pick<Scope, 'losses' | 'emptyHeader' | 'resolve'>) {
  return toBlocks(nodes, { ...settings, marks: {} });
}
