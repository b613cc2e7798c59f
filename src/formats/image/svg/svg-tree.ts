import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { parseXml, type XmlElement } from '../../xml/parse';

export interface SvgElement {
  /** Without its prefix. */
  name: string;
  /** Another vocabulary's, such as an editor's. */
  isForeign: boolean;
  attributes: Map<string, string>;
  children: (SvgElement | string)[];
  /** The children that are elements. */
  elements: SvgElement[];
  parent?: SvgElement;
  previous?: SvgElement;
}

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

function toElement(source: XmlElement, outer: ReadonlyMap<string, string>, parent?: SvgElement): SvgElement {
  const attributes = new Map(source.attributes.map(({ name, value }) => [name, value]));
  const declared = [...attributes].filter(([name]) => name.startsWith('xmlns'));
  const namespaces = declared.length > 0 ? new Map([...outer, ...declared]) : outer;
  const colon = source.name.indexOf(':');
  const isForeign = namespaces.get(colon < 0 ? 'xmlns' : `xmlns:${source.name.slice(0, colon)}`) !== SVG_NAMESPACE;
  const name = source.name.slice(colon + 1);
  const element: SvgElement = { name, isForeign, attributes, children: [], elements: [], parent };

  for (const node of source.children) {
    if (node.kind === 'text' || node.kind === 'cdata') element.children.push(node.value);
    if (node.kind !== 'element') continue;
    const child = toElement(node, namespaces, element);
    child.previous = element.elements.at(-1);
    element.children.push(child);
    element.elements.push(child);
  }
  return element;
}

/** One that is meant for inline use has no namespace, and is given SVG's. */
export function readSvg(text: string): SvgElement {
  const { root } = parseXml(text.replace(/^\s+(?=<\?xml)/, ''));
  const element = toElement(root, new Map([['xmlns', SVG_NAMESPACE]]));
  if (element.name === 'svg') return element;
  throw new OperationError(`This is not an SVG: its root element is ${quote(root.name)}.`);
}

/** In document order, the root first. */
export function elementsOf(root: SvgElement): SvgElement[] {
  const found: SvgElement[] = [];
  const visit = (element: SvgElement) => (found.push(element), element.elements.forEach(visit));
  visit(root);
  return found;
}

export function textOf(element: SvgElement): string {
  return element.children.map((child) => (typeof child === 'string' ? child : textOf(child))).join('');
}

export function linkOf({ attributes }: SvgElement): string | undefined {
  const link = (attributes.get('href') ?? [...attributes].find(([name]) => name.endsWith(':href'))?.[1])?.trim();
  try {
    return link?.startsWith('#') ? decodeURIComponent(link) : link;
  } catch {
    return link;
  }
}

/** The size in user units, which percentages refer to. Without any, it is a browser's default. */
export function viewportOf({ attributes }: SvgElement): { width: number; height: number } {
  const [, , width, height] = (attributes.get('viewBox') ?? '').trim().split(/[\s,]+/);
  const read = (name: string, given = attributes.get(name) ?? '') => (given.endsWith('%') ? 0 : parseFloat(given));
  return { width: read('width', width) || 300, height: read('height', height) || 150 };
}
