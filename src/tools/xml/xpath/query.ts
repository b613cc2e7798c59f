import type { Context } from '~/engine/context';
import { type Answer, writeAnswer } from '../document/matches';
import { readMarkup } from '../document/read';
import { htmlMatches, IMPLIED_BODY } from '../document/read-html';
import { xmlMatches } from '../document/xml-matches';
import type { OutputKind, Syntax } from '../options';
import { checkTokens } from './check';
import { compile, evaluate } from './evaluate';
import { copyHtml } from './html-tree';
import { type Naming, resolveNames, type Tree } from './namespaces';
import { warnOfNearMisses } from './near-misses';
import { replaceTokens, tokenize } from './tokens';

interface Query extends Naming {
  syntax: Syntax;
}

/** libxml2 knows an ID only from a DTD, and in HTML every `id` attribute is one. */
const withHtmlIds = (path: string) => path.replace(/^\s*id\(\s*("[^"\s]*"|'[^'\s]*')\s*\)/, '(//*[@id = $1])[1]');

function search(tree: Tree, query: Query, context: Context, adapt = (path: string) => path) {
  const { path } = query;
  const tokens = tokenize(path);
  checkTokens(path, tokens);
  // libxml2 does not know `*:name`, which `resolveNames` rewrites.
  compile(
    tree.libxml,
    replaceTokens(path, tokens, ({ text }) => text.replace(/^\*:/, 'a:')),
  );
  const { resolved, bindings, hasDefault } = resolveNames(tree, tokens, query, context);
  const result = evaluate(tree, adapt(resolved), bindings);
  if (
    !Array.isArray(result) &&
    /\de[+-]\d\d/.test(result.value) &&
    !tree.libxml.textOf(tree.document).includes(result.value)
  ) {
    context.warn(
      'A very large or small number that becomes a string gets an exponent here, which XPath 1.0 does not give it.',
    );
  }
  const isEmpty = Array.isArray(result) ? result.length === 0 : ['', '0', 'false', 'NaN'].includes(result.value);
  if (!isEmpty) return result;

  warnOfNearMisses(tree, path, tokens, context.warn);
  if (query.strict && hasDefault) {
    context.warn('The document has a default namespace, in which a name with no prefix matches nothing.', [
      { label: 'Match in the default namespace', config: { strict: false } },
    ]);
  }
  return result;
}

export async function queryXpath(source: string, query: Query, context: Context): Promise<Answer> {
  const read = await readMarkup(source, { syntax: query.syntax, preferred: 'xml' }, context);
  if (read.syntax === 'xml') {
    // libxml2 counts the values of the DTD's entities into the text of the document.
    const { api } = read.libxml;
    api._xmlUnlinkNode(api._xmlGetIntSubset(read.document));
    const result = search(read, query, context);
    return Array.isArray(result) ? xmlMatches(read, result) : result;
  }

  const copy = await copyHtml(read.document);
  const result = search(copy, query, context, withHtmlIds);
  if (tokenize(withHtmlIds(query.path)).some(({ kind, text }) => kind === 'function' && text === 'id')) {
    context.warn("In HTML, id() finds an element only at the start of a path, by one name. Write //*[@id = '…'].");
  }
  if (!Array.isArray(result)) return result;
  const withBody = query.path.replace(/\b(table(?:\[[^\]]*\])*)\/tr\b/g, '$1/tbody/tr');
  if (result.length === 0 && withBody !== query.path) {
    context.warn(IMPLIED_BODY, [{ label: 'Add tbody', config: { path: withBody } }]);
  }
  return htmlMatches(result.flatMap((node) => copy.originals.get(node) ?? []));
}

export async function writeXpath(source: string, query: Query & { output: OutputKind }, context: Context) {
  return writeAnswer(await queryXpath(source, query, context), source, query.output);
}
