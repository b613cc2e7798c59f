import { type DefaultTreeAdapterTypes, parse, parseFragment } from 'parse5';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';

type Element = DefaultTreeAdapterTypes.Element;

const MOST_SOURCE_BYTES = 200_000;
const MOST_DEPTH = 100;

/** An element's classes, and the child combinators that lead to it from the selector. */
export interface Styled {
  path: string;
  classes: string[];
}

export const isMarkup = (source: string) => /^\s*</.test(source);

const splitClasses = (text: string) => [...new Set(text.match(/\S+/g))];
const childrenOf = (parent: DefaultTreeAdapterTypes.ParentNode) =>
  parent.childNodes.filter((node) => 'tagName' in node);

/** Class names as they are copied from code: bare, in quotes, as an attribute or after `@apply`. */
function readClassList(source: string): string[] {
  const list = source
    .trim()
    .replace(/^(class(Name)?\s*=\s*|@apply\s+)/, '')
    .replace(/;$/, '');
  return splitClasses(list.replace(/^\{?(["'`])(.*)\1\}?$/s, '$2'));
}

/** The selector stands for a lone outermost element. Where there are several, it stands for their parent. */
export function readElements(source: string, warn: Context['warn']): Styled[] {
  checkSize(source.length, MOST_SOURCE_BYTES);
  if (!isMarkup(source)) return [{ path: '', classes: readClassList(source) }];
  const found: Styled[] = [];

  function visit(element: Element, path: string, depth: number) {
    const list = element.attrs.find(({ name }) => name === 'class' || name === 'classname')?.value ?? '';
    if (list.startsWith('{')) warn('Classes inside a {…} expression were skipped. Paste them as a plain string.');
    else if (list.trim()) found.push({ path, classes: splitClasses(list) });
    visitAll(childrenOf(element), path, depth + 1);
  }

  function visitAll(siblings: Element[], path: string, depth: number) {
    if (depth > MOST_DEPTH) throw new OperationError(`The HTML is over the nesting limit of ${MOST_DEPTH} levels.`);
    const totals = new Map<string, number>();
    const places = siblings.map(({ tagName }) => totals.set(tagName, (totals.get(tagName) ?? 0) + 1).get(tagName));
    siblings.forEach((element, index) => {
      const place = totals.get(element.tagName) === 1 ? '' : `:nth-of-type(${places[index]})`;
      visit(element, `${path} > ${element.tagName.replace(/[^\w\-\x80-\uffff]/g, '\\$&')}${place}`, depth);
    });
  }

  const roots = /<body[\s>]/i.test(source)
    ? childrenOf(parse(source))
        .flatMap(childrenOf)
        .filter(({ tagName }) => tagName === 'body')
    : childrenOf(parseFragment(source));
  const [root] = roots;
  if (root && roots.length === 1) visit(root, '', 0);
  else visitAll(roots, '', 0);
  return found;
}
