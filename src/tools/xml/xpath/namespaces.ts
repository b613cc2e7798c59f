import type { Context } from '~/engine/context';
import { type Fix, OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { type Libxml, NAMESPACE, NODE, type Pointer } from '../document/libxml';
import { pathError } from './check';
import { replaceTokens, type Token } from './tokens';

const MOST_OFFERS = 3;

export interface Naming {
  path: string;
  namespaces: string;
  strict: boolean;
}

export interface Tree {
  libxml: Libxml;
  document: Pointer;
}

/** Takes `a=urn:one`, and `xmlns:a="urn:one"` as it is copied from a document. */
function readBindings(namespaces: string): Map<string, string> {
  const pair = /(?:xmlns:)?([^\s=:,]+)\s*=\s*(?:"([^"]+)"|'([^']+)'|([^\s"']*[^\s"',]))/g;
  if (/[^\s,]/.test(namespaces.replace(pair, '')) || /(^|\s)xmlns\s*=/.test(namespaces)) {
    throw new OperationError('Write namespaces as prefix=uri, with a space between pairs.', { option: 'namespaces' });
  }
  return new Map(Array.from(namespaces.matchAll(pair), ([, prefix = '', a, b, c = '']) => [prefix, a ?? b ?? c]));
}

/** By prefix, every namespace that is declared anywhere. The default ones stand under the empty prefix. */
function declaredIn({ libxml, document }: Tree): Map<string, Set<string>> {
  const declared = new Map<string, Set<string>>();
  libxml.forEachElement(document, (element) => {
    for (let item = libxml.field(element, NODE.nsDef); item; item = libxml.field(item, NAMESPACE.next)) {
      const [prefix, uri] = [libxml.stringField(item, NAMESPACE.prefix), libxml.stringField(item, NAMESPACE.uri)];
      if (uri) declared.set(prefix, (declared.get(prefix) ?? new Set<string>()).add(uri));
    }
  });
  return declared;
}

/** The names of a document's elements and attributes, as they are written. */
export function namesIn({ libxml, document }: Tree): Record<'element' | 'attribute', Set<string>> {
  const names = { element: new Set<string>(), attribute: new Set<string>() };
  libxml.forEachElement(document, (element) => {
    names.element.add(libxml.nameOf(element));
    for (const attribute of libxml.attributesOf(element)) names.attribute.add(libxml.nameOf(attribute));
  });
  return names;
}

/**
 * The path for libxml2, and its prefixes. Unless `strict`, a name with no prefix matches the elements that are written
 * with none, whatever default namespace they are in.
 */
export function resolveNames(tree: Tree, tokens: Token[], { path, namespaces, strict }: Naming, context: Context) {
  const bindings = readBindings(namespaces);
  const declared = declaredIn(tree);
  const defaults = [...(declared.get('') ?? [])];
  const offers = (prefix: string, uris: string[]): Fix[] =>
    uris.slice(0, MOST_OFFERS).map((uri) => ({
      label: `Let ${prefix} mean ${uri}`,
      config: { namespaces: `${namespaces} ${prefix}=${/\s/.test(uri) ? `"${uri}"` : uri}`.trim() },
    }));

  function resolvePrefixed({ text, offset }: Token, prefix: string): string {
    if (prefix === 'xml' && declared.size > 0) return text;
    if (bindings.has(prefix)) return text;
    const [uri, ...others] = declared.get(prefix) ?? [];
    const asWritten = text.endsWith('*') ? `*[starts-with(name(), '${prefix}:')]` : `*[name() = '${text}']`;
    if (others.length > 0) {
      const message = `The document binds ${quote(prefix)} to ${others.length + 1} namespaces, so it matches names as they are written.`;
      context.warn(message, offers(prefix, [...(declared.get(prefix) ?? [])]));
      return asWritten;
    }
    if (uri !== undefined) {
      bindings.set(prefix, uri);
      return text;
    }
    // HTML has no prefixes, and a piece that was cut from a larger document has lost their declarations.
    const { element, attribute } = namesIn(tree);
    if (prefix === 'xml' || [...element, ...attribute].some((name) => name.startsWith(`${prefix}:`))) return asWritten;
    const known = [...declared.keys()].filter(Boolean).slice(0, 20);
    const advice = known.length > 0 ? `It declares ${known.join(', ')}.` : 'Leave it out, or bind it in "namespaces".';
    const uris = new Set([...defaults, ...[...declared.values()].flatMap((all) => [...all])]);
    throw pathError(
      `The document does not declare the prefix ${quote(prefix)}. ${advice}`,
      path,
      offset,
      offers(prefix, [...uris]),
    );
  }

  const resolved = replaceTokens(path, tokens, (token) => {
    const { kind, text } = token;
    if ((kind !== 'element' && kind !== 'attribute') || text === '*') return text;
    const [prefix = '', local] = text.split(':');
    if (prefix === '*') {
      context.warn(`${quote(text)} is XPath 2.0. It works here, but XPath 1.0 needs *[local-name() = '${local}'].`);
      return `*[local-name() = '${local}']`;
    }
    if (local !== undefined) return resolvePrefixed(token, prefix);
    if (kind === 'attribute' || strict || defaults.length === 0) return text;
    const more = defaults.length > 1 ? ` and ${defaults.length - 1} more` : '';
    context.note('Names with no prefix match in', `${defaults[0]}${more}`);
    return `*[name() = '${text}']`;
  });
  return { resolved, bindings, hasDefault: defaults.length > 0 };
}
