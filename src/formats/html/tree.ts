import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Dom, parse, serialize } from 'parse5';
import { OperationError } from '~/engine/errors';

export type { Dom };

/** Browsers stop nesting elements here too. Past it, parsing takes time with the square of the depth. */
const MOST_DEPTH = 512;

function depthLimited(): typeof defaultTreeAdapter {
  let depth = 0;
  return {
    ...defaultTreeAdapter,
    onItemPush() {
      if (++depth <= MOST_DEPTH) return;
      throw new OperationError(
        `The HTML is nested deeper than the limit of ${MOST_DEPTH} levels. Look for unclosed tags.`,
      );
    },
    onItemPop: () => void depth--,
  };
}

/** As a browser reads a page with scripts off. */
export function parseHtml(html: string, { locations = false } = {}): Dom.Document {
  return parse(html, { treeAdapter: depthLimited(), scriptingEnabled: false, sourceCodeLocationInfo: locations });
}

export function parseHtmlFragment(html: string): Dom.DocumentFragment {
  // parse5 moves a fragment's nodes out one by one, each at the cost of them all, so the body of a page is read instead.
  const body = childrenOf(parseHtml(`<!doctype html><body>${html}`))
    .filter(isElement)
    .flatMap(childrenOf)
    .findLast(isElement);
  const fragment = defaultTreeAdapter.createDocumentFragment();
  fragment.childNodes = body?.childNodes ?? [];
  return fragment;
}

/** A parser drops the newline that follows `<pre>`, so text there that starts with one needs another. */
export function writeHtml(root: Dom.ParentNode): string {
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    getTextNodeContent(node) {
      const isFirstInPre =
        /^(pre|textarea|listing)$/.test(node.parentNode?.nodeName ?? '') && node.parentNode?.childNodes[0] === node;
      return isFirstInPre && node.value.startsWith('\n') ? `\n${node.value}` : node.value;
    },
  };
  return serialize(root, { treeAdapter, scriptingEnabled: false });
}

export const isElement = (node: Dom.Node): node is Dom.Element => 'tagName' in node;
export const isText = (node: Dom.Node): node is Dom.TextNode => node.nodeName === '#text';

export function childrenOf(parent: Dom.ParentNode): Dom.ChildNode[] {
  return 'content' in parent ? parent.content.childNodes : parent.childNodes;
}

export function attributeOf(element: Dom.Element, name: string): string | undefined {
  return element.attrs.find((attribute) => attribute.name === name)?.value;
}

/** Words, as a set. */
export const namesOf = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));
