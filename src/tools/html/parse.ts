import type { Context } from '~/engine/context';
import { checkSize } from '~/engine/limits';
import { childrenOf, type Dom, isElement, parseHtml } from '~/formats/html/tree';

const MOST_BYTES = 10_000_000;
const SHAPES =
  /^(path|g|circle|ellipse|rect|line|polyline|polygon|defs|use|symbol|mask|clippath|(linear|radial)gradient)$/;
const PROLOG = /^\s*(?:<\?xml[^>]*>\s*)?((?:<!--(?:(?!-->)[^])*-->\s*)*)(?:<!DOCTYPE svg[^>[]*(\[[^\]]*\])?\s*>)?/;

/** HTML's parser does not read an SVG file's prolog, where Illustrator declares entities for its namespaces. */
function withoutProlog(source: string): string {
  const [prolog = '', comments = '', subset = ''] = PROLOG.exec(source.slice(0, 10_000)) ?? [];
  const declared = subset.matchAll(/<!ENTITY\s+(\w+)\s+"([^"<]{0,200})"/g);
  const entities = new Map(Array.from(declared, ([, name, value]) => [`&${name};`, value]));
  const body = (/<(\?xml|!DOCTYPE svg)/.test(prolog) ? comments : prolog) + source.slice(prolog.length);
  return entities.size === 0 ? body : body.replace(/&\w+;/g, (reference) => entities.get(reference) ?? reference);
}

const endsInTag = (html: string) => /<\/?[a-z]/i.test(html.slice(html.lastIndexOf('>') + 1));

const elementsOf = (parent: Dom.ParentNode) => childrenOf(parent).filter(isElement);

/**
 * The top nodes of a page, or of a part of one. A part keeps what a parser would drop for lack of its parent: rows
 * and cells without a table, shapes without an `<svg>`.
 */
export function parseSource(
  source: string,
  warn: Context['warn'],
): { nodes: Dom.ChildNode[]; kind: 'page' | 'part' | 'shapes' } {
  checkSize(source.length, MOST_BYTES);
  const html = withoutProlog(source);
  const tags = html.replace(/<!--[^]*?(-->|$)/g, '');
  if (endsInTag(tags)) warn('The HTML ends inside a tag, which was left out. It may be cut short.');
  const first = /<(!doctype|[a-z][^\s/>]*)/i.exec(tags)?.[1]?.toLowerCase() ?? '';
  if (
    /^(!doctype|html|head|body|frameset)$/.test(first) ||
    (/^(meta|title)$/.test(first) && /<body[\s>]/i.test(tags))
  ) {
    const nodes = parseHtml(html).childNodes.filter(({ nodeName }) => nodeName !== '#documentType');
    return { nodes, kind: 'page' };
  }

  // A template takes any content. What follows a stray end tag lands beside it.
  const isShapes = SHAPES.test(first);
  const page = parseHtml(`<!doctype html><body><template>${isShapes ? '<svg>' : ''}${html}`);
  const unwrapFirst = ([wrapper, ...rest]: Dom.ChildNode[]) =>
    wrapper && isElement(wrapper) ? [...childrenOf(wrapper), ...rest] : rest;
  const nodes = unwrapFirst(elementsOf(page).flatMap(elementsOf).at(-1)?.childNodes ?? []);
  return isShapes ? { nodes: unwrapFirst(nodes), kind: 'shapes' } : { nodes, kind: 'part' };
}
