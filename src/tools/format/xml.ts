import { checkSize } from '~/engine/limits';
import { rewriteChecked } from '~/engine/rewrite';
import { parseXml, type XmlElement, type XmlNode } from '~/formats/xml/parse';
import { declareUtf8 } from './declare-utf8';
import { MOST_XML_BYTES } from './limits';
import { readXml } from './xml-pieces';

interface Layout {
  /** Empty text minifies. */
  indent: string;
  keepComments: boolean;
}

const isSpace = (node: XmlNode) => node.kind === 'text' && !/[^ \t\r\n]/.test(node.raw);

/**
 * Space is layout only among child elements with no text beside them. A space that holds no line break, between two
 * elements, parts words, as in `<b>a</b> <i>b</i>`.
 */
function holdsOnlyLayout({ children, attributes }: XmlElement): boolean {
  if (attributes.some(({ name, value }) => name === 'xml:space' && value === 'preserve')) return false;
  const isBetweenWords = (node: XmlNode, at: number) =>
    node.kind === 'text' &&
    node.raw === ' ' &&
    children[at - 1]?.kind === 'element' &&
    children[at + 1]?.kind === 'element';
  const isContent = (node: XmlNode) => node.kind === 'cdata' || (node.kind === 'text' && !isSpace(node));
  const isProse = children.some(isBetweenWords) && children[0]?.kind !== 'text';
  return !isProse && !children.some(isContent) && !children.every(isSpace);
}

/** Changes only the space between elements and between attributes. Everything else stays as it is written. */
function writeXml(xml: string, { indent, keepComments }: Layout, warn: (message: string) => void): string {
  checkSize(xml.length, MOST_XML_BYTES);
  const parts: string[] = [];
  const isKept = (node: XmlNode) => keepComments || node.kind !== 'comment';

  /** Without a margin, the node is written exactly. */
  function write(node: XmlNode, margin?: string): void {
    if (!isKept(node)) return warn('Removed the comments.');
    if (node.kind !== 'element') return void parts.push(node.raw);

    const attributes = node.attributes.map(({ raw }) => ` ${raw}`).join('');
    parts.push(margin === undefined ? node.openTag : `<${node.name}${attributes}${node.closeTag ? '>' : '/>'}`);
    const inner = margin !== undefined && holdsOnlyLayout(node) ? margin + indent : undefined;
    for (const child of node.children) {
      if (inner !== undefined && isSpace(child)) continue;
      if (isKept(child)) parts.push(inner ?? '');
      write(child, inner);
    }
    parts.push(inner === undefined ? '' : (margin ?? ''), node.closeTag);
  }

  const margin = indent && '\n';
  for (const node of parseXml(xml).nodes.filter((one) => !isSpace(one))) {
    if (parts.length > 0 && isKept(node)) parts.push(margin);
    write(node, margin);
  }
  return parts.join('');
}

export async function layOutXml(xml: string, layout: Layout, warn: (message: string) => void): Promise<string> {
  const { output } = await rewriteChecked(xml, layout.indent ? 'Formatting' : 'Minifying', [
    { write: () => writeXml(xml, layout, warn), read: (text) => readXml(text, layout.keepComments) },
  ]);
  return declareUtf8(output, 'xml', warn);
}
