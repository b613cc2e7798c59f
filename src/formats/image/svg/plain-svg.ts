// resvg reads little of CSS, and draws a colour that it cannot read in black. So the styles are worked out here as a
// browser would, and it is given only attributes.
import { encodeUtf8 } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { OperationError } from '~/engine/errors';
import { formatCount, quote } from '~/engine/wording';
import { encodeBase64 } from '../../base64/base64';
import { readDataUri } from '../../data-uri/data-uri';
import type { Size } from '../raster';
import { createCascade } from './cascade';
import { computeStyle, type Inherited } from './computed-style';
import { initialValue } from './properties';
import type { Unsupported, Viewing } from './style-sheet';
import { elementsOf, linkOf, readSvg, SVG_NAMESPACE, type SvgElement, viewportOf } from './svg-tree';
import { takeTransform } from './transform';
import { Variables } from './variables';

export interface PlainSvg {
  svg: string;
  /** The root's background, as hex. */
  background?: string;
  /** What a browser would draw, and this leaves out. */
  unsupported: Set<string>;
}

/** A `<use>` hands its variables to what it names, so each that has any gets a copy of that. */
interface Copy {
  id: string;
  element: SvgElement;
  inherited: Inherited;
  /** The copy that holds the `<use>`. */
  within?: Copy;
}

/** resvg's own limit, once each `<use>` is replaced by what it names. */
const MOST_ELEMENTS = 1_000_000;
const BROWSERS_WIDTH = 300;
const LEFT_OUT = /^(style|script|metadata|title|desc|foreignObject)$/;
const DRAWS_LINK = /^(image|feImage|use)$/;
const ANIMATION = /^(animate\w*|set)$/;
/** A browser takes every feature as supported (SVG 2 dropped the test), and resvg does not. */
const IDLE_ATTRIBUTES = /^(style|class|requiredFeatures|transform-origin|xmlns(:.*)?|(?!xml:space$).*:.*)$/;
/** resvg reads these only from `style`. */
const STYLE_ONLY = ['mix-blend-mode', 'isolation', 'font-kerning'];

const escape = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** resvg takes a missing size from the `viewBox`, and rounds it to whole pixels. */
function enlargeIfTiny(attributes: Map<string, string>, { width, height }: Size): void {
  if (Math.min(width, height) >= 1 || attributes.has('width') || attributes.has('height')) return;
  const scale = BROWSERS_WIDTH / Math.max(width, height);
  attributes.set('width', String(width * scale)).set('height', String(height * scale));
}

/** The address of a picture, with an embedded SVG made plain in turn. */
function toPlainLink(link: string, viewing: Viewing, unsupported: Unsupported): string {
  if (!/^(#|data:)/i.test(link)) unsupported(`the linked file ${quote(link)}`);
  if (/^data:image\/(webp|avif|bmp|x-icon)/i.test(link)) unsupported('an embedded WebP, AVIF, BMP or ICO picture');
  if (!/^data:image\/svg/i.test(link)) return link;
  try {
    const embedded = toPlainSvg(readSvg(decodeText(readDataUri(link, () => undefined).bytes).text), viewing);
    embedded.unsupported.forEach(unsupported);
    if (embedded.svg.includes('<text')) unsupported('the text of an embedded SVG');
    return `data:image/svg+xml;base64,${encodeBase64(encodeUtf8(embedded.svg))}`;
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    return link;
  }
}

export function toPlainSvg(root: SvgElement, viewing: Viewing = {}): PlainSvg {
  const plain: PlainSvg = { svg: '', unsupported: new Set() };
  const unsupported = (what: string) => void plain.unsupported.add(what);
  const cascade = createCascade(root, viewing, unsupported);
  const byId = new Map(
    elementsOf(root)
      .reverse()
      .map((element) => [element.attributes.get('id'), element]),
  );
  const top: Inherited = { variables: new Variables(), isDark: false, color: '#000000' };
  const copies: Copy[] = [];
  let rootVariables = top.variables;
  let written = 0;

  function redirect(link: string, inherited: Inherited, within?: Copy): string {
    const element = link.startsWith('#') ? byId.get(link.slice(1)) : undefined;
    if (!element || inherited.variables === rootVariables) return link;
    // A browser draws nothing for a <use> that leads back to itself.
    for (let outer = within; outer; outer = outer.within) if (outer.element === element) return '#';
    const id = `toolroll-copy-${copies.length}`;
    copies.push({ id, element, inherited, within });
    return `#${id}`;
  }

  function write(element: SvgElement, parent: Inherited, within?: Copy): string {
    const { name } = element;
    if (ANIMATION.test(name)) unsupported('animation');
    if (element.isForeign || LEFT_OUT.test(name) || ANIMATION.test(name)) return '';
    if (++written > MOST_ELEMENTS) {
      throw new OperationError(`The SVG is over the limit of ${formatCount(MOST_ELEMENTS)} elements.`);
    }

    const { properties, inherited } = computeStyle(element, cascade(element), parent, { ...viewing, unsupported });
    const attributes = new Map(
      [...element.attributes].filter(([key]) => !IDLE_ATTRIBUTES.test(key) && !initialValue(key)),
    );
    if (element === root) {
      rootVariables = inherited.variables;
      plain.background = properties.get('background-color')?.match(/^#.*/)?.[0];
      attributes.set('xmlns', SVG_NAMESPACE);
      enlargeIfTiny(attributes, viewportOf(root));
    }
    if (properties.get('vector-effect') === 'non-scaling-stroke') unsupported('non-scaling-stroke');

    const transform = takeTransform(element, properties, root);
    if (transform === undefined) unsupported('a CSS transform in 3D or by an element’s own box');
    else if (transform) attributes.set('transform', transform);
    else attributes.delete('transform');

    for (const [key, value] of properties) attributes.set(key, key === 'd' ? value.replace(/^path\(|\)$/g, '') : value);
    const style = STYLE_ONLY.flatMap((key) => (properties.has(key) ? `${key}:${properties.get(key)}` : []));
    if (style.length > 0) attributes.set('style', style.join(';'));

    const link = linkOf(element);
    if (link) {
      const target = DRAWS_LINK.test(name) ? toPlainLink(link, viewing, unsupported) : link;
      attributes.set('href', name === 'use' ? redirect(target, inherited, within) : target);
    }
    // Within a copy, references still lead to the original.
    if (within) attributes.delete('id');
    if (within?.element === element) attributes.set('id', within.id);

    let content = '';
    for (const child of element.children) {
      content += typeof child === 'string' ? escape(child) : write(child, inherited, within);
    }
    if (element === root && !within) {
      // A copy may ask for more, which an array's iterator goes on to.
      for (const copy of copies) content += `<defs>${write(copy.element, copy.inherited, copy)}</defs>`;
    }
    return `<${name}${[...attributes].map(([key, value]) => ` ${key}="${escape(value)}"`).join('')}>${content}</${name}>`;
  }

  plain.svg = write(root, top);
  return plain;
}
