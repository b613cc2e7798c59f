import type { Reading } from '../format-checked';
import { nodesIn, parseScript, type ScriptParser, spanOf, type SyntaxNode, textIn } from './syntax-tree';
import { treePieces } from './tree-pieces';

/** The syntax tree, and then the words of the comments, which a formatter may move past one another. */
export function readScript(code: string, parser: ScriptParser): Reading {
  const { program, comments } = parseScript(code, parser);
  const parts = nodesIn(program.body).filter(({ type }) => type !== 'EmptyStatement');

  // `{{ name }}` is a block in a block to JavaScript, and a tag to whoever wrote it.
  function templateTag(node: SyntaxNode): string | undefined {
    if (node.type !== 'BlockStatement') return undefined;
    const { start, end } = spanOf(node);
    return code.startsWith('{{ ', start) && code.endsWith(' }}', end) ? code.slice(start, end) : undefined;
  }

  const remarks = comments
    .map((comment) => ({ text: textIn(comment.value).trim().replace(/\s+/g, ' '), offset: spanOf(comment).start }))
    .sort((one, other) => (one.text < other.text ? -1 : one.text > other.text ? 1 : 0));
  return { pieces: treePieces(program, templateTag).concat(remarks), parts: parts.map(spanOf) };
}
