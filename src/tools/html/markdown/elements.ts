import type { Element, ElementContent, Properties, Text } from 'hast';
import { readDeclarations } from '../declarations';

export const isElement = (node: ElementContent): node is Element => node.type === 'element';

export function element(tagName: string, children: ElementContent[] = [], properties: Properties = {}): Element {
  return { type: 'element', tagName, properties, children };
}

export const textNode = (value: string): Text => ({ type: 'text', value });

/** An attribute by its hast name, or empty text. */
export function attribute({ properties }: Element, name: string): string {
  const value = properties[name];
  return Array.isArray(value) ? value.join(' ') : String(value ?? '');
}

const STYLES = new WeakMap<Element, Map<string, string>>();

/** A property of the element's own `style`, in lower case, or empty text. */
export function styleOf(node: Element, property: string): string {
  if (node.properties.style === undefined) return '';
  let style = STYLES.get(node);
  if (!style) {
    const { declarations } = readDeclarations(attribute(node, 'style'));
    STYLES.set(node, (style = new Map(declarations.map((each) => [each.property, each.value.toLowerCase()]))));
  }
  return style.get(property) ?? '';
}

export function textOf(node: ElementContent): string {
  if (node.type === 'text') return node.value;
  return isElement(node) ? node.children.map(textOf).join('') : '';
}

/** The first descendant that passes. */
export function findInside(parent: Element, test: (node: Element) => boolean): Element | undefined {
  for (const child of parent.children) {
    const found = isElement(child) ? (test(child) ? child : findInside(child, test)) : undefined;
    if (found) return found;
  }
  return undefined;
}

export const isBlank = (node: ElementContent) =>
  node.type === 'comment' || (node.type === 'text' && node.value.trim() === '');
