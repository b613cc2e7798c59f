import { html as spec } from 'parse5';
import type { Piece } from '~/engine/rewrite';
import { childrenOf, type Dom, isElement, isText, parseHtml } from '~/formats/html/tree';
import type { Masks } from '../template-tags';
import { type Display, displayOf, Flow } from './flow';
import { type Attribute, keepsSpace, tokensOf, unquote, VOID } from './tokens';

/** What a rewrite may change in a page. Each gives the form in which two spellings are compared. */
export interface Freedoms {
  attribute(name: string, value: string): string;
  /** The text of a script or a style sheet. */
  code(element: string, attributes: Attribute[], text: string): string;
  keepsComments: boolean;
  /** Elements that a style sheet may lay out otherwise than a browser's own styles do. */
  mayBeInline?(element: Dom.Element): boolean;
}

const WHOLE_PAGE = /<(!doctype|html|head|body|frameset)[\s>]/i;
/** In a template element, a fragment may start with any tag, even `<td>`. */
const FRAGMENT = '<template>';

const oneLine = (text: string) => text.trim().replace(/\s+/g, ' ');
const isCode = (name: string) => name === 'script' || name === 'style';

/** The tree that a browser builds, with the space that shows. */
export function readPage(html: string, freedoms: Freedoms): Piece[] {
  const prefix = WHOLE_PAGE.test(html) ? '' : FRAGMENT;
  const flow = new Flow();

  function displayIn(parent: Dom.ParentNode, element: Dom.Element): Display {
    if (parent.nodeName === 'head') return 'block';
    const isInSvg = element.namespaceURI === spec.NS.SVG && isElement(parent) && parent.namespaceURI === spec.NS.SVG;
    const display = displayOf(element.tagName.toLowerCase(), isInSvg);
    return display === 'block' && !isInSvg && freedoms.mayBeInline?.(element) ? 'inline' : display;
  }

  function visit(parent: Dom.ParentNode, isVerbatim: boolean, around: number): void {
    for (const node of childrenOf(parent)) {
      const offset = Math.max(0, (node.sourceCodeLocation?.startOffset ?? around + prefix.length) - prefix.length);
      if (isElement(node)) {
        const { tagName, attrs } = node;
        const display = displayIn(parent, node);
        flow.tag(`<${tagName}>`, offset, display, false);
        for (const { name, value } of attrs) flow.add(`${name}=${freedoms.attribute(name, value)}`, offset);
        if (isCode(tagName) && node.childNodes.every(isText)) {
          flow.add(freedoms.code(tagName, attrs, node.childNodes.map(({ value }) => value).join('')), offset);
        } else visit(node, isVerbatim || keepsSpace(tagName, attrs), offset);
        flow.tag(`</${tagName}>`, offset, display, true);
      } else if (isText(node)) {
        if (isVerbatim) flow.tag(node.value, offset, 'inline', false);
        else flow.text(node.value, offset);
      } else if ('data' in node) {
        if (freedoms.keepsComments) flow.add(`<!--${oneLine(node.data)}-->`, offset);
      } else flow.add(`<!doctype ${node.name} ${node.publicId} ${node.systemId}>`, offset);
    }
  }

  visit(parseHtml(prefix + html, { locations: true }), false, 0);
  return flow.pieces;
}

/** The tags of a template, none added or dropped, with its template tags as written and the space that shows. */
export function readTemplate(html: string, freedoms: Freedoms, masks: Masks): Piece[] {
  const flow = new Flow();
  let svgDepth = 0;
  let isInHead = false;

  for (const { kind, text, name, attributes, start } of tokensOf(masks.hide(html))) {
    if (kind === 'text') flow.text(text, start);
    else if (kind === 'comment') {
      if (/^<!doctype/i.test(text)) flow.tag(oneLine(text).toLowerCase(), start, 'block', false);
      else if (freedoms.keepsComments || masks.isIn(text)) flow.add(oneLine(text), start);
    } else if (kind === 'body') {
      if (isCode(name)) flow.add(masks.isIn(text) ? text : freedoms.code(name, attributes, text), start);
      else flow.tag(/^(pre|textarea)$/.test(name) ? text.replace(/^\n/, '') : text, start, 'inline', false);
    } else {
      const isEnd = kind === 'close';
      const closesItself = !isEnd && text.endsWith('/>') && !VOID.has(name);
      if (name === 'svg' && isEnd) svgDepth--;
      const display = isInHead ? 'block' : displayOf(name, svgDepth > 0);
      if (name === 'svg' && !isEnd && !closesItself) svgDepth++;
      if (name === 'head' || name === 'body') isInHead = name === 'head' && !isEnd;

      // A component's name differs from an element's by its case: <Button>, but not <BUTTON>.
      const spelled = text.slice(isEnd ? 2 : 1).slice(0, name.length);
      flow.tag(`<${isEnd ? '/' : ''}${spelled === name.toUpperCase() ? name : spelled}>`, start, display, isEnd);
      for (const { name, value } of attributes) {
        // The quotes around a template tag suit what it will write.
        const quote = masks.isIn(value) ? (/^["']/.exec(value)?.[0] ?? '') : '';
        const plain = unquote(value).replaceAll('&quot;', '"').replaceAll('&apos;', "'");
        flow.add(`${name.toLowerCase()}=${quote}${freedoms.attribute(name.toLowerCase(), plain)}`, start);
      }
      if (closesItself) flow.tag('/>', start, display, true);
    }
  }
  return masks.showPieces(flow.pieces);
}
