import { decodeHTMLStrict } from 'entities/decode';
import { quote } from '~/engine/wording';
import { NAME } from '~/formats/xml/names';

const DECLARATION =
  /^\ufeff?(\s*)<\?xml\s+version\s*=\s*["']1\.\d+["'](\s+(encoding|standalone)\s*=\s*["'][\w.:-]+["']){0,2}\s*\?>/;
const QUOTED = `"[^"]*"|'[^']*'`;
const ASIDE = String.raw`<!--(?:[^-]|-(?!-))*-->|<\?(?:[^?]|\?(?!>))*\?>`;
const DOCTYPE = new RegExp(
  String.raw`^(?<head>(?:\s|${ASIDE})*<!DOCTYPE(?<id>(?:[^"'[>]|${QUOTED})*))(?:\[(?<subset>(?:[^"'<\]]|${QUOTED}|${ASIDE}|<(?!!--|\?))*)\]\s*)?>`,
);
const ENTITY = new RegExp(String.raw`<!ENTITY\s+(%\s+)?(${NAME})\s+((?:SYSTEM|PUBLIC)\s+(?:(?:${QUOTED})\s*)+)?`, 'gu');
const REFERENCE = new RegExp(String.raw`<!--.*?-->|<!\[CDATA\[.*?\]\]>|&(${NAME});`, 'gsu');
const LESS_THAN = /<|&#0*60;|&#x0*3c;/i;
const PREDEFINED = ['lt', 'gt', 'amp', 'quot', 'apos'];
const MOST_NAMED = 5;

export interface Prepared {
  /** For libxml2. Every line keeps its number. */
  text: string;
  /** The offset in the source after the DOCTYPE, or zero. */
  doctypeEnd: number;
  /** The DOCTYPE declares things of its own, which can add to what the source shows. */
  hasSubset: boolean;
  /** An entity holds tags, so that some nodes stand nowhere in the source. */
  hasMarkupEntities: boolean;
}

const addressIn = (externalId: string) => /(["'])((?:(?!\1).)*)\1\s*$/s.exec(externalId)?.[2];

/** The text is decoded already, so libxml2 must not act on the declared encoding. */
export function blankDeclaration(source: string, warn?: (message: string) => void): string {
  const [declaration, space] = DECLARATION.exec(source) ?? [];
  if (space) warn?.('There is space before the XML declaration. It was passed over, but most parsers refuse it.');
  if (!declaration) return source.replace(/^\ufeff/, ' ');
  return declaration.replace(/[^\r\n]/g, ' ') + source.slice(declaration.length);
}

/**
 * Readies a document for libxml2, which drops without a trace an entity that it may not load. Each such entity is
 * declared here as its own spelling. XHTML's are HTML's characters, as in a browser.
 */
export function prepare(source: string, warn: (message: string) => void): Prepared {
  const text = blankDeclaration(source, warn);
  const found = DOCTYPE.exec(text);
  if (!found) return { text, doctypeEnd: 0, hasSubset: false, hasMarkupEntities: false };

  const { head = '', id = '', subset } = found.groups ?? {};
  const declarations = subset?.replace(new RegExp(ASIDE, 'g'), '') ?? '';
  const dtd = addressIn(id);
  const unreadDtds = dtd === undefined ? [] : [dtd];
  /** By name, the address of an external entity. Of two declarations, the first holds. */
  const entities = new Map<string, string | undefined>();
  for (const [, isParameter, name = '', externalId] of declarations.matchAll(ENTITY)) {
    const address = externalId && addressIn(externalId);
    if (!isParameter && !entities.has(name)) entities.set(name, address);
    if (isParameter && address !== undefined) unreadDtds.push(address);
  }
  for (const address of unreadDtds.slice(0, MOST_NAMED)) {
    warn(`The DTD ${quote(address, 200)} is never fetched or read, so any defaults that it sets are missing.`);
  }

  const used = new Set<string>();
  for (const [, name] of text.matchAll(REFERENCE)) if (name && !PREDEFINED.includes(name)) used.add(name);
  let added = '';
  let named = 0;
  for (const name of used) {
    const address = entities.get(name);
    if (address === undefined && (entities.has(name) || unreadDtds.length === 0)) continue;
    const reference = `&${name};`;
    const value = address === undefined && id.includes('XHTML') ? decodeHTMLStrict(reference) : reference;
    added += `<!ENTITY ${name} "${Array.from(value, (character) => `&#38;#${character.codePointAt(0)};`).join('')}">`;
    if (value !== reference || ++named > MOST_NAMED) continue;
    const origin = address === undefined ? 'is defined in a DTD that is' : `is ${quote(address, 200)}, which is`;
    warn(`The entity ${quote(reference)} ${origin} never fetched or read, so it stays as written.`);
  }
  if (named > MOST_NAMED) warn(`${named - MOST_NAMED} more of its entities stay as written too.`);

  const doctypeEnd = found[0].length;
  const rest = subset === undefined ? `]${text.slice(head.length)}` : text.slice(head.length + 1);
  return {
    text: added ? `${head}[${added}${rest}` : text,
    doctypeEnd,
    hasSubset: declarations.trim() !== '',
    hasMarkupEntities: (declarations.match(new RegExp(QUOTED, 'g')) ?? []).some((value) => LESS_THAN.test(value)),
  };
}
