import type { Losses } from '../data/losses';
import type { Data, DataObject } from '../data/model';
import { isScalar, type Scalar } from '../data/rich-data';
import { toText, UniqueNames } from '../data/text-values';
import type { TextWriter } from '../data/text-writer';
import { FORBIDDEN_CHARACTER, NAME_PART, NAME_START } from './names';

export interface XmlLayout {
  /** Empty text puts everything on one line. */
  indent: string;
  /** The element around data that has no single name at its top. */
  root: string;
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const FORBIDDEN = new RegExp(FORBIDDEN_CHARACTER, 'gu');
const NOT_IN_NAME = new RegExp(`[^${NAME_PART}]`, 'gu');
const STARTS_NAME = new RegExp(`^[${NAME_START}]`, 'u');
const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// A reader turns a literal CR into LF, and in an attribute any literal line ending or tab into a space.
const SPECIAL_IN_TEXT = /[&<>\r]/g;
const SPECIAL_IN_ATTRIBUTE = /[&<>"\r\n\t]/g;

export function escapeXml(text: string, losses: Losses, special = SPECIAL_IN_TEXT): string {
  const allowed = text.replace(FORBIDDEN, '\ufffd');
  if (allowed !== text) losses.add('Characters that XML cannot hold became U+FFFD');
  return allowed.replace(special, (character) => NAMED[character] ?? `&#${character.charCodeAt(0)};`);
}

/** The nearest valid name. A colon stays only after one of the declared prefixes, or readers would refuse the file. */
export function toXmlName(key: string, losses: Losses, prefixes: ReadonlySet<string> = new Set()): string {
  const prefix = /^([^:]+):[^:\d.-][^:]*$/.exec(key)?.[1];
  const valid = (prefix && prefixes.has(prefix) ? key : key.replaceAll(':', '_')).replace(NOT_IN_NAME, '_');
  const name = STARTS_NAME.test(valid) ? valid : `_${valid}`;
  if (name !== key) losses.add('A key that is not an XML name was changed');
  return name;
}

const isAttribute = (key: string, value: Data): value is Scalar => key.startsWith('@') && isScalar(value);
const isText = (key: string, value: Data): value is Scalar => key === '#text' && isScalar(value);

/** The inverse of `readXml`. */
export function writeXml(data: Data, out: TextWriter, losses: Losses, { indent, root }: XmlLayout): void {
  function declare(members: DataObject, outer: ReadonlySet<string>): ReadonlySet<string> {
    const declared = [...members.keys()].filter((key) => key.startsWith('@xmlns:')).map((key) => key.slice(7));
    return declared.length > 0 ? new Set([...outer, ...declared]) : outer;
  }

  function attributes(members: DataObject, prefixes: ReadonlySet<string>): string {
    let names: UniqueNames | undefined;
    let written = '';
    for (const [key, value] of members) {
      if (!isAttribute(key, value)) continue;
      losses.enter(key);
      names ??= new UniqueNames();
      const name = names.claim(toXmlName(key.slice(1), losses, prefixes));
      written += ` ${name}="${escapeXml(toText(value, losses), losses, SPECIAL_IN_ATTRIBUTE)}"`;
      losses.leave();
    }
    return written;
  }

  function repeat(key: string, items: Data[], margin: string, prefixes: ReadonlySet<string>): void {
    if (items.length === 0) losses.add('An empty list was left out');
    if (items.length === 1) losses.add('A list of one item became a single element');
    for (const [index, item] of items.entries()) losses.within([index], () => element(key, item, margin, prefixes));
  }

  /** `margin` starts with a line break, or is empty where added space would become part of the text. */
  function element(key: string, value: Data, margin: string, outer: ReadonlySet<string>): void {
    const prefixes = value instanceof Map ? declare(value, outer) : outer;
    const name = toXmlName(key, losses, prefixes);
    if (isScalar(value)) {
      const text = escapeXml(toText(value, losses), losses);
      return out.write(text ? `${margin}<${name}>${text}</${name}>` : `${margin}<${name}/>`);
    }
    if (Array.isArray(value)) {
      if (losses.depth > 0) losses.add('A list inside a list became "item" elements');
      out.write(`${margin}<${name}>`);
      repeat('item', value, margin && margin + indent, prefixes);
      return out.write(`${margin}</${name}>`);
    }

    if (value.size === 0) losses.add('An empty object became an empty element');
    const content = [...value].filter(([inner, item]) => !isAttribute(inner, item));
    out.write(`${margin}<${name}${attributes(value, prefixes)}${content.length > 0 ? '>' : '/>'}`);
    if (content.length === 0) return;

    const inner = margin && !value.has('#text') ? margin + indent : '';
    for (const [child, item] of content) {
      losses.enter(child);
      if (isText(child, item)) out.write(escapeXml(toText(item, losses), losses));
      else if (Array.isArray(item)) repeat(child, item, inner, prefixes);
      else element(child, item, inner, prefixes);
      losses.leave();
    }
    out.write(`${inner && margin}</${name}>`);
  }

  const margin = indent && '\n';
  const prefixes = new Set(['xml', 'xmlns']);
  const [only] = data instanceof Map && data.size === 1 ? data : [];
  out.write(XML_DECLARATION);
  if (only && !Array.isArray(only[1]) && !/^[@#]/.test(only[0])) {
    losses.within([only[0]], () => element(only[0], only[1], margin, prefixes));
  } else {
    losses.add('XML needs one element at the top, so the data was put inside one');
    element(root, data, margin, prefixes);
  }
}
