import { html } from 'parse5';
import type { Context } from '~/engine/context';
import { plural, quote } from '~/engine/wording';
import { type Dom, isElement } from '~/formats/html/tree';
import type { Pointer } from '../document/libxml';
import { type Answer, writeAnswer } from '../document/matches';
import { readMarkup } from '../document/read';
import { attributeName, htmlMatches, type HtmlSource, IMPLIED_BODY, textOf } from '../document/read-html';
import type { XmlSource } from '../document/read-xml';
import type { OutputKind, Syntax } from '../options';
import type { TreeReader } from './elements';
import { selectAll } from './select';

interface Query {
  selector: string;
  attribute: string;
  syntax: Syntax;
}

function findAttribute(node: Dom.Node, name: string) {
  if (!isElement(node)) return undefined;
  const attribute = node.attrs.find((candidate) => attributeName(candidate).toLowerCase() === name);
  return attribute && { owner: node, attribute };
}

const HTML_READER: TreeReader<Dom.Node> = {
  elementsIn: (parent) => ('childNodes' in parent ? parent.childNodes.filter(isElement) : []),
  nameOf: (element) => element.nodeName.toLowerCase(),
  attributeOf: (element, name) => findAttribute(element, name)?.attribute.value,
  textOf,
};

function pick<Node, Found>(
  elements: Node[],
  name: string,
  find: (element: Node) => Found | undefined,
  { warn }: Context,
) {
  const found = elements.flatMap((element) => find(element) ?? []);
  const lacking = elements.length - found.length;
  if (lacking > 0) warn(`Left out: ${plural(lacking, 'matching element')} with no attribute ${quote(name)}.`);
  return found;
}

function inHtml({ document }: HtmlSource, selector: string, name: string, context: Context): Answer {
  const quirksMode = document.mode === html.DOCUMENT_MODE.QUIRKS;
  const elements = selectAll(document, HTML_READER, selector, { xmlMode: false, quirksMode });
  const withBody = selector.replace(
    /(?<![\w.#-])(table(?:[.#][\w-]+|\[[^\]]*\])*)\s*>\s*tr(?![\w-])/g,
    '$1 > tbody > tr',
  );
  if (elements.length === 0 && withBody !== selector) {
    context.warn(IMPLIED_BODY, [{ label: 'Add tbody', config: { selector: withBody } }]);
  }
  return htmlMatches(
    name ? pick(elements, name, (node) => findAttribute(node, name.toLowerCase()), context) : elements,
  );
}

async function inXml(xml: XmlSource, selector: string, name: string, context: Context): Promise<Answer> {
  const { libxml } = xml;
  const reader: TreeReader<Pointer> = {
    elementsIn: (parent) => libxml.elementsIn(parent),
    nameOf: (element) => libxml.nameOf(element),
    attributeOf(element, wanted) {
      const attribute = libxml.attributeOf(element, wanted);
      return attribute === undefined ? undefined : libxml.textOf(attribute);
    },
    textOf: (element) => libxml.textOf(element),
  };
  const elements = selectAll(xml.document, reader, selector, { xmlMode: true, quirksMode: false });
  const { xmlMatches } = await import('../document/xml-matches');
  return xmlMatches(xml, name ? pick(elements, name, (node) => libxml.attributeOf(node, name), context) : elements);
}

export async function querySelector(source: string, query: Query, context: Context): Promise<Answer> {
  const read = await readMarkup(source, { syntax: query.syntax, preferred: 'html' }, context);
  const name = query.attribute.trim();
  return read.syntax === 'xml'
    ? inXml(read, query.selector, name, context)
    : inHtml(read, query.selector, name, context);
}

export async function writeSelected(source: string, query: Query & { output: OutputKind }, context: Context) {
  return writeAnswer(await querySelector(source, query, context), source, query.output);
}
