import { NODE_TYPE, type Pointer } from './libxml';
import type { Answer } from './matches';
import type { XmlSource } from './read-xml';
import { findSpans } from './xml-spans';

const VALUE_TYPES = [NODE_TYPE.attribute, NODE_TYPE.text, NODE_TYPE.namespace];

/** Markup is as it was written, unless it may lean on the DOCTYPE's entities and defaults, which are then filled in. */
export function xmlMatches(xml: XmlSource, nodes: readonly Pointer[]): Answer {
  const { libxml, source } = xml;
  const write = libxml.createWriter();
  const spans = findSpans(xml, nodes);
  return {
    count: nodes.length,
    *matches() {
      for (const node of nodes) {
        const span = spans.get(node);
        const text = () => libxml.textOf(node);
        if (node === xml.document) yield { markup: source, text };
        else if (VALUE_TYPES.includes(libxml.typeOf(node))) yield { markup: text(), text, span };
        else yield { markup: span && !xml.hasSubset ? source.slice(span.from, span.to) : write(node), text, span };
      }
    },
  };
}
