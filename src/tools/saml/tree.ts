// XML with its namespaces resolved, since a prefix means only what the document says it does.
import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { quote } from '~/engine/wording';
import { ValueBudget } from '~/formats/data/value-budget';
import { parseXml, type XmlElement, type XmlNode } from '~/formats/xml/parse';
import type { Warn } from './model';

export const ASSERTION = ['urn:oasis:names:tc:SAML:2.0:assertion', 'urn:oasis:names:tc:SAML:1.0:assertion'];
export const PROTOCOL = ['urn:oasis:names:tc:SAML:2.0:protocol', 'urn:oasis:names:tc:SAML:1.0:protocol'];
export const METADATA = ['urn:oasis:names:tc:SAML:2.0:metadata'];
export const SIGNATURE = ['http://www.w3.org/2000/09/xmldsig#'];
export const ENCRYPTION = ['http://www.w3.org/2001/04/xmlenc#'];
const INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

const MOST_VALUES = 10_000_000;

export class Element {
  /** Without its prefix. */
  readonly name: string;
  readonly namespace: string | undefined;
  readonly children: Element[];
  readonly #declared: Map<string, string> | undefined;

  constructor(
    readonly source: XmlElement,
    readonly parent?: Element,
  ) {
    for (const { name, value } of source.attributes) {
      if (name === 'xmlns' || name.startsWith('xmlns:')) (this.#declared ??= new Map()).set(name.slice(6), value);
    }
    const colon = source.name.indexOf(':');
    this.name = source.name.slice(colon + 1);
    this.namespace = this.#resolve(source.name.slice(0, Math.max(0, colon)));
    this.children = source.children.flatMap((node) => (node.kind === 'element' ? [new Element(node, this)] : []));
  }

  #resolve(prefix: string): string | undefined {
    return this.#declared?.get(prefix) ?? (this.parent ? this.parent.#resolve(prefix) : prefix ? undefined : '');
  }

  is(namespaces: string[], ...names: string[]): boolean {
    return namespaces.includes(this.namespace ?? '') && (names.length === 0 || names.includes(this.name));
  }

  all(namespaces: string[], ...names: string[]): Element[] {
    return this.children.filter((child) => child.is(namespaces, ...names));
  }

  first(namespaces: string[], ...names: string[]): Element | undefined {
    return this.children.find((child) => child.is(namespaces, ...names));
  }

  /** Itself and its descendants, in document order. */
  search(test: (element: Element) => boolean, found: Element[] = []): Element[] {
    if (test(this)) found.push(this);
    for (const child of this.children) child.search(test, found);
    return found;
  }

  attribute(name: string): string | undefined {
    return this.source.attributes.find((attribute) => attribute.name === name)?.value;
  }

  /** Its attributes that are in no namespace. */
  get fields(): [string, string][] {
    return this.source.attributes.flatMap(({ name, value }) => (/^xmlns$|:/.test(name) ? [] : [[name, value]]));
  }

  /** An attribute of XML Schema's own: `nil` or `type`. */
  instance(wanted: string): string | undefined {
    return this.source.attributes.find(({ name }) => {
      const [prefix = '', local] = name.split(':');
      return local === wanted && this.#resolve(prefix) === INSTANCE;
    })?.value;
  }

  /** All its text, across comments and CDATA. */
  get text(): string {
    return textOf(this.source);
  }

  /** What stands between its tags, as written. */
  get inner(): string {
    return this.source.children.map(sourceOf).join('');
  }
}

function textOf(node: XmlNode): string {
  if (node.kind === 'element') return node.children.map(textOf).join('');
  return 'value' in node ? node.value : '';
}

function sourceOf(node: XmlNode): string {
  return node.kind === 'element' ? node.openTag + node.children.map(sourceOf).join('') + node.closeTag : node.raw;
}

export function readTree(xml: string, warn: Warn): Element {
  const { nodes, root: source } = parseXml(xml, warn, new ValueBudget(MOST_VALUES));
  if (nodes.some(({ kind }) => kind === 'doctype'))
    warn('It has a DOCTYPE, for which most receivers refuse a message.');
  const root = new Element(source);
  const [unbound] = root.search(({ namespace }) => namespace === undefined);
  if (!unbound) return root;
  throw new OperationError(
    `The prefix of ${quote(unbound.source.name)} is not declared. If this was copied out of a message, give the whole message.`,
    positionAt(xml, unbound.source.offset),
  );
}

/** An element to a line, for reading only: a signature covers the white space too. */
export function indent(node: XmlNode, margin = ''): string {
  if (node.kind !== 'element') return margin + node.raw;
  const children = node.children.filter((child) => child.kind !== 'text' || child.raw.trim() !== '');
  if (children.length === 0 || children.some((child) => 'value' in child)) return margin + sourceOf(node);
  const deeper = margin.length < 60 ? `${margin}  ` : margin;
  return [margin + node.openTag, ...children.map((child) => indent(child, deeper)), margin + node.closeTag].join('\n');
}
