import { defaultTreeAdapter, html as spec } from 'parse5';
import { OperationError } from '~/engine/errors';
import { attributeOf, type Dom, isElement, isText, namesOf, parseHtml, writeHtml } from './tree';

/** A page from which everything that runs, navigates or loads has been taken. Only `HtmlPreview` shows one. */
export interface InertHtml {
  markup: string;
  /** Whether a script, a style sheet, a picture or a frame was left out. */
  hasBlocked: boolean;
  isCut: boolean;
}

/** Laying out more would stall the page. */
const MOST_ELEMENTS = 4000;
const MOST_TEXT = 150_000;
const MOST_PASSES = 4;

/** No policy covers `<link rel=preconnect>` or a frame's early connection, and SVG animation can set a link. */
const BLOCKED = namesOf('script link iframe frame frameset fencedframe object embed set animate');
const UNSEEN = namesOf('meta base template source track');
const ADDRESSES = namesOf(`
  src href srcset imagesrcset poster background action formaction ping data manifest attributionsrc autofocus`);
const CSS_REQUEST = /@import[^;{}]*;?|url\((?!\s*["']?(?:data:|#))[^()]*\)/gi;

class Cleaner {
  hasBlocked = false;
  isCut = false;
  private elements = 0;
  private text = 0;

  children(parent: Dom.ParentNode): void {
    parent.childNodes = parent.childNodes.filter((node) => {
      if (this.isCut) return false;
      if (isElement(node)) return this.element(node);
      if (!isText(node)) return node.nodeName === '#documentType';

      if (parent.nodeName === 'style') node.value = this.css(node.value);
      else if ((this.text += node.value.length) > MOST_TEXT) {
        node.value = node.value.slice(0, MOST_TEXT - this.text);
        this.isCut = true;
      }
      return true;
    });
  }

  private element(element: Dom.Element): boolean {
    if (BLOCKED.has(element.tagName)) this.hasBlocked = true;
    if (BLOCKED.has(element.tagName) || UNSEEN.has(element.tagName)) return false;
    if (++this.elements > MOST_ELEMENTS) this.isCut = true;
    if (this.isCut) return false;

    const source = attributeOf(element, 'src');
    if (element.tagName === 'img' && source !== undefined && !source.startsWith('data:image/')) {
      this.standIn(element, source);
      return true;
    }

    const link = element.tagName === 'a' ? attributeOf(element, 'href') : undefined;
    element.attrs = element.attrs.filter(({ name, value }) => {
      const isLocal = value.startsWith('data:image/') || (element.tagName === 'use' && value.startsWith('#'));
      const isEmbedded = isLocal && link === undefined && ['img', 'image', 'use'].includes(element.tagName);
      return !name.startsWith('on') && (!ADDRESSES.has(name) || (isEmbedded && (name === 'src' || name === 'href')));
    });
    for (const attribute of element.attrs) if (attribute.name === 'style') attribute.value = this.css(attribute.value);
    if (link !== undefined) {
      element.attrs = element.attrs.filter(({ name }) => name !== 'title' && name !== 'data-href');
      element.attrs.push({ name: 'data-href', value: link }, { name: 'title', value: link });
    }
    this.children(element);
    return true;
  }

  /** A picture that is not loaded leaves its description. */
  private standIn(image: Dom.Element, source: string): void {
    const description = attributeOf(image, 'alt') || 'Image';
    const attrs = [
      { name: 'data-image', value: '' },
      { name: 'title', value: `Not loaded: ${source}` },
    ];
    Object.assign(image, defaultTreeAdapter.createElement('span', spec.NS.HTML, attrs));
    defaultTreeAdapter.insertText(image, description);
    this.hasBlocked = true;
  }

  /** The frame's policy is what stops CSS from loading anything. This only spares the console its reports. */
  private css(source: string): string {
    return source.replace(CSS_REQUEST, (request) => {
      this.hasBlocked = true;
      return request.startsWith('@') ? '' : 'none';
    });
  }
}

export function makeInert(html: string): InertHtml {
  const result: InertHtml = { markup: html, hasBlocked: false, isCut: false };
  // Some markup reads differently once it has been written out, so it is cleaned until it no longer changes.
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const page = parseHtml(result.markup);
    const cleaner = new Cleaner();
    cleaner.children(page);
    result.hasBlocked ||= cleaner.hasBlocked;
    result.isCut ||= cleaner.isCut;

    const markup = writeHtml(page);
    if (markup === result.markup) return result;
    result.markup = markup;
  }
  throw new OperationError(
    'This HTML reads differently each time that it is parsed, so it cannot be previewed safely.',
  );
}
