import type { CustomPlugin, XastElement, XastParent } from 'svgo/browser';
import { type Declaration, readDeclarations } from '~/formats/image/svg/css-parts';
import { INHERITED, initialValue } from '~/formats/image/svg/properties';

/** A browser's own style sheet sets `overflow`, and the others' initial values depend on the browser or the user. */
const NEVER_IDLE = /^(overflow|color|font-family|font-size|direction)$/;
const SPELLINGS: Record<string, string> = { '#000': 'black', '#000000': 'black', '#fff': 'white', '#ffffff': 'white' };

function isInitial({ name, value }: Pick<Declaration, 'name' | 'value'>): boolean {
  const text = value.trim().toLowerCase();
  const number = /^[\d.]+(px)?$/.test(text) ? String(parseFloat(text)) : text;
  return (SPELLINGS[text] ?? number) === initialValue(name) || (name === 'font-weight' && text === '400');
}

/** `font` and `marker` are shorthands, and `all` sets everything. */
const isSetBy = (names: ReadonlySet<string>, property: string) =>
  names.has(property) ||
  names.has('all') ||
  /^(font|marker|mask|text-decoration)/.exec(property)?.some((short) => names.has(short));

/** What may set properties from elsewhere in the document. */
function survey(root: XastParent) {
  const found = { isOpaque: false, properties: new Set<string>(), reused: new Set<string>() };
  const visit = (parent: XastParent) => {
    for (const node of parent.children) {
      if (node.type === 'instruction') found.isOpaque ||= node.name === 'xml-stylesheet';
      if ((node.type === 'text' || node.type === 'cdata') && 'name' in parent && /(^|:)style$/.test(parent.name)) {
        found.isOpaque ||= /@import|\[\s*style/i.test(node.value);
        for (const [word] of node.value.toLowerCase().matchAll(/[\w-]+/g)) found.properties.add(word);
      }
      if (node.type !== 'element') continue;
      found.isOpaque ||= /(^|:)script$/.test(node.name);
      for (const [name, value] of Object.entries(node.attributes)) {
        found.isOpaque ||= name.startsWith('on');
        if (name === 'attributeName') found.properties.add(value);
        if (/(^|:)href$/.test(name)) found.reused.add(value.trim().slice(1));
      }
      visit(node);
    }
  };
  visit(root);
  return found;
}

/**
 * Removes from `style` what would hold without it, as SVGO does only for attributes. A declaration stays if it may
 * override an attribute, an ancestor, a style sheet, an animation, a script, or the `<use>` that draws the element.
 */
export const removeDefaultStyles: CustomPlugin = {
  name: 'removeDefaultStyles',
  fn(root) {
    const { isOpaque, properties, reused } = survey(root);
    if (isOpaque) return null;

    function clean(element: XastElement, setAbove: ReadonlySet<string>): void {
      const { name, attributes } = element;
      if (/(^|:)foreignObject$/.test(name)) return;
      const declarations = readDeclarations(attributes.style ?? '');
      const attributed = Object.entries(attributes).map(([key, value]) => ({ name: key, value }));
      const setHere = new Set(
        [...attributed, ...declarations].filter((each) => !isInitial(each)).map((each) => each.name),
      );
      const isReused = /(^|:)(symbol|defs)$/.test(name) || reused.has(attributes.id ?? '\0');
      const above = isReused ? new Set(['all']) : setAbove;

      const isIdle = (declaration: Declaration) =>
        isInitial(declaration) &&
        !NEVER_IDLE.test(declaration.name) &&
        !isSetBy(setHere, declaration.name) &&
        !isSetBy(properties, declaration.name) &&
        !(INHERITED.has(declaration.name) && isSetBy(above, declaration.name));
      const kept = declarations.filter((declaration) => !isIdle(declaration));
      if (kept.length < declarations.length) {
        attributes.style = kept
          .map((each) => `${each.name}:${each.value}${each.isImportant ? '!important' : ''}`)
          .join(';');
        if (kept.length === 0) delete attributes.style;
      }

      const inherited = [...setHere].filter((each) => INHERITED.has(each) || /^(font|marker|all)$/.test(each));
      const below = new Set([...above, ...inherited]);
      for (const child of element.children) if (child.type === 'element') clean(child, below);
    }

    for (const child of root.children) if (child.type === 'element') clean(child, new Set());
    return null;
  },
};
