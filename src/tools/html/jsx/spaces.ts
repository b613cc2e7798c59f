import { html as spec } from 'parse5';
import { attributeOf, type Dom, isElement, namesOf } from '~/formats/html/tree';

const BLOCKS = namesOf(`
  address article aside blockquote body caption center col colgroup dd details dialog dir div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol optgroup option p pre
  search section summary table tbody td tfoot th thead tr ul`);
const UNSEEN = namesOf('base link meta script style template title');
/** Space between their children never shows, and in a table React warns of it. */
const SPACELESS = namesOf('audio colgroup datalist head html optgroup picture select table tbody tfoot thead tr video');

const styleOf = (element: Dom.Element) => attributeOf(element, 'style') ?? '';
const classOf = (element: Dom.Element) => attributeOf(element, 'class') ?? '';

/** A block, unless its style or the name of a class says otherwise. Space beside one does not show. */
export function isBlock(element: Dom.Element): boolean {
  return (
    BLOCKS.has(element.tagName) &&
    !/display\s*:\s*inline/i.test(styleOf(element)) &&
    !classOf(element).includes('inline')
  );
}

export const takesNoRoom = (node: Dom.Node) => node.nodeName === '#comment' || UNSEEN.has(node.nodeName);

export function isSpaceless(element: Dom.Element): boolean {
  if (element.namespaceURI === spec.NS.SVG)
    return !/^(text|tspan|textPath|a|title|desc|foreignObject)$/.test(element.tagName);
  return SPACELESS.has(element.tagName);
}

/** Each child is a block of its own. The classes are Tailwind's and Bootstrap's, unless a breakpoint undoes them. */
export function laysOutChildren(element: Dom.Element): boolean {
  if (/display\s*:\s*(inline-)?(flex|grid)/i.test(styleOf(element))) return true;
  const classes = classOf(element);
  return /(^|\s)(d-)?(inline-)?(flex|grid)(\s|$)/.test(classes) && !/[:-](block|inline)(\s|$)/.test(classes);
}

export function isPreformatted(node: Dom.Node): boolean {
  if (!isElement(node)) return false;
  return (
    /^(pre|listing)$/.test(node.tagName) ||
    /white-space(-collapse)?\s*:\s*(pre|break-spaces)/i.test(styleOf(node)) ||
    /whitespace-(pre|break-spaces)/.test(classOf(node)) ||
    (node.tagName === 'text' && node.attrs.some(({ name, value }) => name === 'space' && value === 'preserve'))
  );
}
