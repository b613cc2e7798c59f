const FIRST_TAG = /^(?:\s|<!--(?:[^-]|-(?!->))*-->|<\?[^>]*>)*<(!doctype\s+)?([^\s/>[]+)([^>]*)/i;

/** HTML's elements that a pasted piece of a page is likely to start with. */
const HTML_START =
  /^(a|article|aside|b|blockquote|body|br|button|center|code|dd|details|dialog|div|dl|dt|em|fieldset|figure|font|footer|form|h[1-6]|head|header|hr|html|i|iframe|img|input|label|li|link|main|meta|nav|noscript|ol|option|p|picture|pre|script|section|select|small|span|strong|style|table|tbody|td|template|textarea|th|thead|time|title|tr|ul|video)$/i;

/** What a document or its name says that it is. */
export function statedSyntax(source: string, fileName = ''): 'xml' | 'html' | undefined {
  const [, doctype, name = '', attributes = ''] = FIRST_TAG.exec(source.slice(0, 100_000)) ?? [];
  if (/\.html?$/i.test(fileName)) return 'html';
  if (/^\s*<\?xml\s/.test(source) || /\.(xml|xsd|xslt?|xhtml|svg|rss|atom|wsdl|pom)$/i.test(fileName)) return 'xml';
  if (name.toLowerCase() === 'html') return 'html';
  return doctype || /\sxmlns[:=]/.test(attributes) ? 'xml' : undefined;
}

/** It starts as a piece of a page does: with text, or with one of HTML's elements. */
export function startsLikeHtml(source: string): boolean {
  const name = FIRST_TAG.exec(source.slice(0, 100_000))?.[2];
  return name === undefined ? /<[a-z]/i.test(source) && !source.trimStart().startsWith('<') : HTML_START.test(name);
}
