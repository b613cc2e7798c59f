import type { Piece } from '~/engine/rewrite';
import { nodeIn, nodesIn, parseScript, spanOf, type SyntaxNode, textIn } from './syntax-tree';
import { treePieces } from './tree-pieces';
import { findVariables, type Variable } from './variables';

// Terser has its own parser and its own idea of scope. These readers share neither.

/** Terser writes these for `void 0`, `0 / 0` and `1 / 0`. */
const CONSTANTS = ['undefined', 'NaN', 'Infinity'];

/** The whole tree, with each local name replaced by the number of its variable. Equal pieces are the same program. */
export function readRenamed(code: string, isModule: boolean): Piece[] {
  const { program } = parseScript(code, 'babel');
  const variables = findVariables(program);
  const numbers = new Map<Variable, number>();
  return treePieces(program, (node) => {
    const variable = variables.get(node);
    if (!variable || variable.reach === 'free' || (variable.reach === 'top' && !isModule)) return undefined;
    if (!numbers.has(variable)) numbers.set(variable, numbers.size + 1);
    return `variable ${numbers.get(variable)}`;
  });
}

const nameOf = (value: unknown) => textIn(nodeIn(value)?.name ?? nodeIn(value)?.value);

function linksOf(statement: SyntaxNode): string[] {
  const from = statement.source ? ` from ${nameOf(statement.source)}` : '';
  if (statement.type === 'ImportDeclaration') return [`import${from}`];
  if (statement.type === 'ExportDefaultDeclaration') return ['export default'];
  if (statement.type === 'ExportAllDeclaration') return [`export *${from}`];
  if (statement.type !== 'ExportNamedDeclaration') return [];
  const declared = findVariables({ type: 'Program', body: nodesIn(statement.declaration) }).values();
  const names = [...declared].filter(({ reach }) => reach === 'top').map(({ name }) => name);
  const listed = nodesIn(statement.specifiers).map(({ exported }) => nameOf(exported));
  return [...names, ...listed].map((name) => `export ${name}${from}`);
}

/**
 * A reader of what a program shows to others, which compression must keep: its imports in order, its exports, a script's
 * top-level names, and that it uses no name from outside that the source does not. It must be given the source first.
 */
export function outlineReader(isModule: boolean): (code: string) => Piece[] {
  let allowed: Set<string> | undefined;
  return (code) => {
    const { program } = parseScript(code, 'babel');
    const uses = [...findVariables(program)];
    allowed ??= new Set([
      ...CONSTANTS,
      ...uses.filter(([, { reach }]) => reach === 'free').map(([, { name }]) => name),
    ]);

    const imports: Piece[] = [];
    const offsets = new Map<string, number>();
    for (const statement of nodesIn(program.body)) {
      const offset = spanOf(statement).start;
      for (const text of linksOf(statement)) {
        if (text.startsWith('import')) imports.push({ text, offset });
        else offsets.set(text, offset);
      }
    }
    for (const [node, { name, reach }] of uses) {
      if (reach === 'free' ? !allowed.has(name) : reach === 'top' && !isModule) offsets.set(name, spanOf(node).start);
    }
    return imports.concat([...offsets.keys()].sort().map((text) => ({ text, offset: offsets.get(text) ?? 0 })));
  };
}
