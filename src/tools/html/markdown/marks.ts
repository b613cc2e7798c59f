import type { Element } from 'hast';
import { attribute, styleOf } from './elements';
import type { Marks } from './runs';

const BY_TAG = new Map<string, Marks>([
  ...['b', 'strong'].map((tag) => [tag, { strong: true }] as const),
  ...['i', 'em', 'cite', 'dfn', 'var'].map((tag) => [tag, { em: true }] as const),
  ...['s', 'strike', 'del'].map((tag) => [tag, { del: true }] as const),
  ...['code', 'tt', 'samp'].map((tag) => [tag, { code: true, isMonospaced: false }] as const),
  ...['mark', 'ins', 'sup', 'sub', 'kbd'].map((tag) => [tag, { [tag]: true }] as const),
]);

export function hasMonospacedFont(node: Element): boolean {
  const [first = '', ...rest] = (styleOf(node, 'font-family') || attribute(node, 'face')).toLowerCase().split(',');
  return /mono\b|monospace|courier|consolas|menlo|monaco|\bcode\b/.test(first) || rest.at(-1)?.trim() === 'monospace';
}

/** An inline style wins over the tag: Google Docs wraps every copy in a `<b>` of normal weight. */
export function marksInside(node: Element, outside: Marks): Marks {
  const marks = { ...outside, ...BY_TAG.get(node.tagName) };
  const [weight, slant] = [styleOf(node, 'font-weight'), styleOf(node, 'font-style')];
  if (/^(bold|normal|lighter|\d)/.test(weight)) marks.strong = weight.startsWith('bold') || Number(weight) >= 600;
  if (/^(italic|oblique|normal)/.test(slant)) marks.em = slant !== 'normal';
  if (/line-through/.test(styleOf(node, 'text-decoration') + styleOf(node, 'text-decoration-line'))) marks.del = true;
  if (styleOf(node, 'vertical-align') === 'super') marks.sup = true;
  if (styleOf(node, 'vertical-align') === 'sub') marks.sub = true;
  if (/^(span|font)$/.test(node.tagName) && !marks.code && hasMonospacedFont(node)) {
    return { ...marks, code: true, isMonospaced: true };
  }
  return marks;
}
