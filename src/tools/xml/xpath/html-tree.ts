import { type Dom, isElement, isText } from '~/formats/html/tree';
import { Libxml, type Pointer } from '../document/libxml';
import { attributeName, type HtmlNode } from '../document/read-html';

/** Copies a page into libxml2, with no namespaces. This build lacks libxml2's HTML parser, which is not a browser's. */
export async function copyHtml(page: Dom.Document) {
  const libxml = await Libxml.create();
  const { api } = libxml;
  const document = api._xmlNewDoc();
  const originals = new Map<Pointer, HtmlNode>([[document, page]]);

  function copyElement(element: Dom.Element): Pointer {
    const copy = libxml.withString(element.tagName, (name) => api._xmlNewDocNode(document, 0, name, 0));
    for (const attribute of element.attrs) {
      const added = libxml.withString(attributeName(attribute), (name) =>
        libxml.withString(attribute.value, (value) => api._xmlSetNsProp(copy, 0, name, value)),
      );
      originals.set(added, { owner: element, attribute });
    }
    copyChildren(element, copy);
    return copy;
  }

  function copyNode(node: Dom.ChildNode): Pointer {
    if (isElement(node)) return copyElement(node);
    if (isText(node)) return libxml.withString(node.value, (text, size) => api._xmlNewDocTextLen(document, text, size));
    return 'data' in node ? libxml.withString(node.data, (text) => api._xmlNewDocComment(document, text)) : 0;
  }

  function copyChildren(parent: Dom.ParentNode, into: Pointer) {
    for (const child of parent.childNodes) {
      const copy = copyNode(child);
      if (copy) originals.set(api._xmlAddChild(into, copy), child);
    }
  }

  copyChildren(page, document);
  return { libxml, document, originals };
}
