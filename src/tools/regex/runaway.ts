import { type AST, visitRegExpAST } from '@eslint-community/regexpp';
import type { SyntaxTree } from './syntax-tree';

const varies = (node: AST.Node): node is AST.Quantifier => node.type === 'Quantifier' && node.max > node.min;

function enclosingRepeat(node: AST.Node): AST.Quantifier | undefined {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (outer.type === 'Quantifier' && outer.max > 1) return outer;
  }
  return undefined;
}

/** The likeliest reason that a pattern which has run too long did so, and what to change. */
export function explainRunaway(tree: SyntaxTree | undefined): string {
  const repeats: AST.Quantifier[] = [];
  if (tree) visitRegExpAST(tree.root, { onQuantifierEnter: (node) => varies(node) && repeats.push(node) });

  const inner = repeats.find((repeat) => repeat.max > 1 && enclosingRepeat(repeat));
  if (inner) {
    return (
      `The likely cause is catastrophic backtracking: ${enclosingRepeat(inner)?.raw} repeats ${inner.raw}, which repeats itself. ` +
      'When the rest fails to match, every way of dividing the text between the two is tried, and each further ' +
      'character can double the work. Remove one of the repeats, or make the inner one stop at a separator.'
    );
  }
  const choice = repeats.find(
    ({ element, max }) => max > 1 && 'alternatives' in element && element.alternatives.length > 1,
  );
  if (choice) {
    return (
      `The likely cause is catastrophic backtracking: if two alternatives in ${choice.raw} can match the same text, ` +
      'every combination of them is tried. Make each alternative start differently.'
    );
  }
  return (
    'The likely cause is backtracking: repeats such as .* are tried again from every position, and several in a row ' +
    'multiply the work. Anchor the pattern with ^, or repeat a narrower class such as [^,]*.'
  );
}
