// libxml2 keeps no offsets, so its tree is walked in step with the source, which is known to be well-formed.
import { NODE, NODE_TYPE, type Pointer } from './libxml';
import type { Span } from './matches';
import type { XmlSource } from './read-xml';

export interface NodeSpan extends Span {
  /** Where an element's start tag ends. */
  tagEnd?: number;
}

const START_TAG = /<[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*>/y;
const ATTRIBUTE = /(?<=\s)([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

/** Where nodes stand in the source. A default attribute stands nowhere, and nothing does once an entity holds tags. */
export function findSpans(xml: XmlSource, nodes: readonly Pointer[]): Map<Pointer, NodeSpan> {
  const { source, libxml } = xml;
  const spans = new Map<Pointer, NodeSpan>();
  if (xml.hasMarkupEntities || nodes.length === 0) return spans;
  const wanted = new Set(nodes);
  const isAttribute = (node: Pointer) => libxml.typeOf(node) === NODE_TYPE.attribute;
  const owners = new Set(nodes.filter(isAttribute).map((node) => libxml.field(node, NODE.parent)));
  let at = /^\ufeff?\s*<\?xml\s[^>]*>/.exec(source)?.[0].length ?? 0;

  const passThrough = (closer: string) => (at = source.indexOf(closer, at) + closer.length);
  function passText() {
    for (at = source.indexOf('<', at); source.startsWith('<![', at); at = source.indexOf('<', at)) passThrough(']]>');
  }

  function placeAttributes(element: Pointer, from: number) {
    for (const { 0: whole, 1: name = '', index } of source.slice(from, at).matchAll(ATTRIBUTE)) {
      const attribute = libxml.attributeOf(element, name);
      if (attribute) spans.set(attribute, { from: from + index, to: from + index + whole.length });
    }
  }

  function passElement(element: Pointer): number {
    const from = (START_TAG.lastIndex = at);
    START_TAG.test(source);
    const tagEnd = (at = START_TAG.lastIndex);
    if (owners.has(element)) placeAttributes(element, from);
    if (source[at - 2] === '/') return tagEnd;
    passChildren(element);
    passText();
    passThrough('>');
    return tagEnd;
  }

  function passChildren(parent: Pointer) {
    for (let node = libxml.field(parent, NODE.children); node; node = libxml.field(node, NODE.next)) {
      const type = libxml.typeOf(node);
      if (type !== NODE_TYPE.text) passText();
      if (at < xml.doctypeEnd && source.startsWith('<!DOCTYPE', at)) at = source.indexOf('<', xml.doctypeEnd);
      const from = at;
      let tagEnd: number | undefined;
      if (type === NODE_TYPE.element) tagEnd = passElement(node);
      else if (type === NODE_TYPE.text) passText();
      else if (type === NODE_TYPE.comment) at = source.indexOf('-->', at + 4) + 3;
      else if (type === NODE_TYPE.instruction) passThrough('?>');
      if (wanted.has(node)) spans.set(node, { from, to: at, tagEnd });
    }
  }

  passChildren(xml.document);
  return spans;
}
