import type { Element, ElementContent } from 'hast';
import { attribute, element, findInside, isElement, styleOf, textNode, textOf } from './elements';
import type { Loss, Losses } from './losses';

const each = (loss: Loss | undefined, names: string) => names.split(' ').map((name) => [name, loss] as const);

/** These go with all that they hold. */
const GONE = new Map([
  ...each(undefined, 'meta base link col colgroup source track param rp wbr xml datalist noembed noframes'),
  ...each('script', 'script'),
  ...each('styleSheet', 'style'),
  ...each('title', 'title'),
  ...each('hidden', 'template'),
  ...each('control', 'input select textarea'),
  ...each('drawing', 'svg canvas map'),
  ...each('embed', 'applet'),
]);
const EMBEDS = /^(iframe|frame|video|audio|embed|object)$/;
/** Office's conditional comments, and the marks that a clipboard puts around a selection. */
const MARKER_COMMENT = /^\s*(\[(end)?if|(Start|End)Fragment|\?xml|$)/;
const STYLED = /(^|;)\s*(color|background(-color)?|font-size|text-align|float)\s*:/i;

function isHidden(node: Element): boolean {
  if (node.tagName === 'dialog') return !node.properties.open;
  const isHiddenByAttribute = node.properties.hidden !== undefined && attribute(node, 'hidden') !== 'until-found';
  return isHiddenByAttribute || (styleOf(node, 'display') === 'none' && node.tagName !== 'body');
}

/** KaTeX, MathJax and Wikipedia keep a formula's source beside what they draw. */
function formulaOf(node: Element): Element | undefined {
  const isWrapper = /(^| )(katex|mwe-math-element)( |$)/.test(attribute(node, 'className'));
  const math = node.tagName === 'math' ? node : isWrapper && findInside(node, ({ tagName }) => tagName === 'math');
  if (!math) return undefined;
  const annotation = findInside(math, (child) => attribute(child, 'encoding') === 'application/x-tex');
  const tex = (annotation ? textOf(annotation) : attribute(math, 'alttext')).trim();
  return tex === '' ? undefined : element('tex', [textNode(tex)]);
}

function embedAsLink(node: Element, losses: Losses): ElementContent[] {
  const source = findInside(node, ({ tagName }) => tagName === 'source');
  const href = attribute(node, 'src') || attribute(node, 'data') || (source ? attribute(source, 'src') : '');
  const isLinkable = href !== '' && !/^\s*(about|data|blob|javascript):/i.test(href);
  losses.add(isLinkable ? 'embedLink' : 'embed');
  return isLinkable ? [element('div', [element('a', [textNode(attribute(node, 'title') || href)], { href })])] : [];
}

function pruneElement(node: Element, losses: Losses): ElementContent[] {
  const { tagName } = node;
  const formula = formulaOf(node);
  if (formula) return [formula];
  if (tagName === 'input' && attribute(node, 'type') === 'checkbox') return [node];
  if (GONE.has(tagName) || isHidden(node)) {
    const isSheet = tagName === 'link' && attribute(node, 'rel') === 'stylesheet';
    const loss = isSheet ? 'styleSheet' : GONE.has(tagName) ? GONE.get(tagName) : 'hidden';
    if (loss) losses.add(loss);
    return [];
  }
  if (EMBEDS.test(tagName)) return embedAsLink(node, losses);

  if (tagName === 'math') losses.add('formula');
  if (tagName === 'details') losses.add('folded');
  if (tagName === 'button') losses.add('control');
  const isStyled = /^(u|font|center)$/.test(tagName) || styleOf(node, 'text-decoration').includes('underline');
  if (isStyled || (!/^t[dh]$/.test(tagName) && STYLED.test(attribute(node, 'style')))) losses.add('style');
  node.children = prune(node.children, losses);
  return [node];
}

/** Takes out what is not the document's text, and counts it. */
export function prune(nodes: ElementContent[], losses: Losses): ElementContent[] {
  return nodes.flatMap((node) => {
    if (isElement(node)) return pruneElement(node, losses);
    if (node.type === 'text') return [node];
    if (!MARKER_COMMENT.test(node.value)) losses.add('comment');
    return [];
  });
}
