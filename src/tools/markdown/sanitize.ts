import { html as spec } from 'parse5';
import { attributeOf, type Dom, isElement, isText, namesOf, parseHtmlFragment, writeHtml } from '~/formats/html/tree';

// DOMPurify needs a DOM, which neither a worker nor Node has. Nothing allowed here changes how what follows it is
// parsed (as <svg>, <style> and <noscript> do), so the result means the same wherever it is put.

const ELEMENTS = namesOf(`
  a abbr b bdo blockquote br caption cite code col colgroup dd del details dfn div dl dt em figcaption figure h1 h2 h3
  h4 h5 h6 hr i img input ins kbd li mark ol p pre q rp rt ruby s samp section small span strike strong sub summary sup
  table tbody td tfoot th thead time tr tt u ul var wbr`);
/** What these hold is not prose, so it goes with them. Any other element leaves its content behind. */
const OPAQUE = namesOf('script style template iframe object embed noembed noframes textarea select title svg math');
const ATTRIBUTES = namesOf(`
  abbr align alt checked colspan datetime dir disabled headers height lang open reversed rowspan scope span start title
  type valign width`);

const OWN_CLASS = /^(language-[\w#+.-]+|footnotes?(-\w+)?|task-list-item|markdown-alert(-title| markdown-alert-\w+))$/;
const SCHEME = /^([a-z][a-z\d+.-]*):/i;

function isSafeAddress(address: string, isImage: boolean): boolean {
  // Browsers ignore space and control characters in a scheme.
  const bare = address.replace(/[\0- ]/g, '');
  const scheme = SCHEME.exec(bare)?.[1]?.toLowerCase();
  if (scheme === undefined || scheme === 'http' || scheme === 'https') return true;
  return isImage
    ? /^data:image\/(png|gif|jpeg|webp|avif);/i.test(bare)
    : ['mailto', 'tel', 'xmpp', 'ftp'].includes(scheme);
}

function allows({ tagName }: Dom.Element, name: string, value: string): boolean {
  if (name === 'href') return tagName === 'a' && isSafeAddress(value, false);
  if (name === 'src') return tagName === 'img' && isSafeAddress(value, true);
  if (name === 'class') return OWN_CLASS.test(value);
  if (name === 'id') return /^(h[1-6]|a|li)$/.test(tagName);
  return ATTRIBUTES.has(name) || (name === 'name' && tagName === 'a');
}

function clean(nodes: Dom.ChildNode[], parent: Dom.ParentNode, removed: Set<string>): Dom.ChildNode[] {
  return nodes.flatMap((node): Dom.ChildNode[] => {
    // How text is escaped depends on its parent, which may have been unwrapped.
    node.parentNode = parent;
    if (!isElement(node)) return isText(node) ? [node] : [];

    const { tagName } = node;
    const isControl = tagName === 'input' && attributeOf(node, 'type') !== 'checkbox';
    if (!ELEMENTS.has(tagName) || node.namespaceURI !== spec.NS.HTML || isControl) {
      removed.add(`<${tagName}>`);
      return OPAQUE.has(tagName) ? [] : clean(node.childNodes, parent, removed);
    }

    node.attrs = node.attrs.filter(
      ({ name, value }) => allows(node, name, value) || !removed.add(`${name} on <${tagName}>`),
    );
    node.childNodes = clean(node.childNodes, node, removed);
    return [node];
  });
}

/** Keeps about what GitHub keeps, and names what it removes. */
export function sanitize(html: string, warn: (message: string) => void): string {
  const fragment = parseHtmlFragment(html);
  const removed = new Set<string>();
  fragment.childNodes = clean(fragment.childNodes, fragment, removed);

  const named = [...removed].slice(0, 8).map((name) => name.slice(0, 60));
  if (removed.size > 0)
    warn(`Removed for safety: ${named.join(', ')}${removed.size > named.length ? ' and more' : ''}.`);
  return writeHtml(fragment);
}
