import { html as spec } from 'parse5';
import { find, hastToReact, html, svg } from 'property-information';
import { attributeOf, childrenOf, type Dom, isElement, isText, namesOf, writeHtml } from '~/formats/html/tree';
import { handlerFunction } from './handlers';
import { attributeLiteral, multilineLiteral, stringLiteral } from './literals';
import type { Remarks } from './remarks';
import { styleEntries } from './style';

/** One attribute as written, or a style, whose entries can take a line each. */
export type Prop = string | { style: string[] };

/** Where React's name is not the DOM's, or the table's. */
const RENAMED = new Map(
  Object.entries({
    ...hastToReact,
    onDblClick: 'onDoubleClick',
    onFocusIn: 'onFocus',
    onFocusOut: 'onBlur',
  }),
);
/** Attributes that the table puts in camel case, and that React knows only as they are. */
const UNKNOWN_TO_REACT = namesOf(`
  alink allowpaymentrequest allowtransparency allowusermedia bgcolor bordercolor bottommargin charoff codebase codetype
  dirname exportparts ismap leftmargin longdesc lowsrc nohref noresize noshade nowrap rightmargin topmargin valign
  valuetype vlink hspace vspace writingsuggestions shadowrootmode`);
/** React writes these for `true`, and leaves them out for empty text. Any other needs its text. */
const BOOLEANS = namesOf(`
  allowFullScreen async autoFocus autoPlay controls default defaultChecked defer disabled disablePictureInPicture
  disableRemotePlayback formNoValidate hidden inert itemScope loop multiple muted noModule noValidate open playsInline
  readOnly required reversed scoped seamless selected`);
const NUMBERS = namesOf('colSpan cols maxLength minLength rowSpan rows size span start tabIndex');
/** Lists, in which a line break is only a separator. */
const LISTS = namesOf('class d points sizes srcset transform');
const RAW_TEXT = namesOf('script style xmp iframe noembed noframes');

function textInside(parent: Dom.ParentNode): string {
  return childrenOf(parent)
    .map((node) => (isText(node) ? node.value : isElement(node) ? textInside(node) : ''))
    .join('');
}

/** Its content is given as a prop. */
export function hasContentProp({ tagName, namespaceURI }: Dom.Element): boolean {
  if (namespaceURI !== spec.NS.HTML) return tagName === 'style' || tagName === 'script';
  return RAW_TEXT.has(tagName) || tagName === 'template' || tagName === 'textarea';
}

function optionsIn(parent: Dom.Element): Dom.Element[] {
  return parent.childNodes
    .filter(isElement)
    .flatMap((child) => (child.tagName === 'option' ? [child] : optionsIn(child)));
}

function selection(select: Dom.Element): Prop[] {
  const values = optionsIn(select)
    .filter((option) => attributeOf(option, 'selected') !== undefined)
    .map(
      (option) =>
        attributeOf(option, 'value') ??
        textInside(option)
          .replace(/[ \t\n\f\r]+/g, ' ')
          .replace(/^ | $/g, ''),
    );
  const last = values.at(-1);
  if (last === undefined) return [];
  const isMultiple = attributeOf(select, 'multiple') !== undefined;
  return [`defaultValue=${isMultiple ? `{[${values.map(stringLiteral).join(', ')}]}` : attributeLiteral(last)}`];
}

function contentProps(element: Dom.Element, remarks: Remarks): Prop[] {
  const { tagName } = element;
  if (tagName === 'select') return selection(element);
  if (!hasContentProp(element)) return [];
  const content = tagName === 'template' ? writeHtml(element) : textInside(element);
  if (tagName === 'textarea') return content === '' ? [] : [`defaultValue=${attributeLiteral(content)}`];
  if (content.trim() === '') return [];
  if (tagName === 'script' && !attributeOf(element, 'type')?.includes('json')) remarks.add('script');
  // In SVG, even a style's text is parsed as markup.
  const markup =
    element.namespaceURI === spec.NS.HTML ? content : content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return [`dangerouslySetInnerHTML={{ __html: ${multilineLiteral(markup)} }}`];
}

function isInSelect({ parentNode: parent }: Dom.Element): boolean {
  return parent !== null && isElement(parent) && (parent.tagName === 'select' || isInSelect(parent));
}

function reactName(element: Dom.Element, name: string): string {
  const { tagName, namespaceURI } = element;
  if (name === 'class') return 'className';
  // React hands a custom element its attributes as they are.
  if ((tagName.includes('-') && !name.startsWith('on')) || /^(data|aria)-/.test(name)) return name;
  // With `value` or `checked` and no handler, React makes a field read-only.
  if (tagName === 'input' && name === 'checked') return 'defaultChecked';
  if (tagName === 'input' && name === 'value') {
    return /^(button|checkbox|hidden|image|radio|reset|submit)$/i.test(attributeOf(element, 'type') ?? '')
      ? name
      : 'defaultValue';
  }
  const info = find(namespaceURI === spec.NS.SVG ? svg : html, name);
  const known = info.defined ? info : find(svg, name);
  if (!known.defined || UNKNOWN_TO_REACT.has(name)) return name;
  return RENAMED.get(known.property) ?? known.property;
}

function isIgnored(name: string, value: string): boolean {
  if (/^(cols|rows|size|span)$/.test(name)) return !(Number(value) >= 1);
  if (name === 'src') return value === '';
  return /^on./.test(name) || !/^[:\w][-:.\w]*$/.test(name) || (name === 'hidden' && value === 'until-found');
}

function toProps(element: Dom.Element, written: string, value: string, remarks: Remarks): Prop[] {
  const drop = (kind: Parameters<Remarks['add']>[0]) => {
    remarks.add(kind, written);
    return [];
  };
  if (written === 'style') return [{ style: styleEntries(value, remarks) }].filter(({ style }) => style.length > 0);
  if (/^(key|ref|children)$/.test(written)) return drop('reserved');
  if (written === 'selected' && element.tagName === 'option' && isInSelect(element)) return [];

  const name = reactName(element, written);
  if (/^on[A-Z]/.test(name)) {
    if (value.trim() === '') return [];
    const handler = handlerFunction(value);
    if (handler === undefined) return drop('brokenHandler');
    remarks.add('handler', name);
    return [`${name}={${handler}}`];
  }
  if (element.namespaceURI === spec.NS.SVG && /^(xmlns:|inkscape:|sodipodi:|sketch:|serif:|i:)/.test(name))
    return drop('namespaced');
  if (isIgnored(name, value)) remarks.add('ignored', written);
  if (/^(href|src|action|formaction)$/.test(written) && /^\s*javascript:/i.test(value))
    remarks.add('scriptUrl', written);

  if (!/^[a-z_][-\w]*$/i.test(name)) return [`{...{ ${stringLiteral(name)}: ${stringLiteral(value)} }}`];
  if (BOOLEANS.has(name) && !element.tagName.includes('-')) return [name];
  if (NUMBERS.has(name) && /^(0|-?[1-9]\d{0,8})$/.test(value)) return [`${name}={${value}}`];
  return [`${name}=${attributeLiteral(LISTS.has(written) ? value.replace(/[ \t\n\f\r]+/g, ' ').trim() : value)}`];
}

export function propsOf(element: Dom.Element, remarks: Remarks): Prop[] {
  return [
    ...element.attrs.flatMap(({ prefix, name, value }) =>
      toProps(element, prefix ? `${prefix}:${name}` : name, value, remarks),
    ),
    ...contentProps(element, remarks),
  ];
}
