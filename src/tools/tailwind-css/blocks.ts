import type { AstNode } from './compiler';

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

/** Declarations with nothing nested among them. */
export interface Block {
  /** The at-rules around it, outermost first. */
  context: string[];
  /** Empty where the at-rule holds the declarations itself, as `@property` does. */
  selector: string;
  declarations: Declaration[];
}

/** A selector without what stands in its brackets, for asking about its top level. */
export function outlineOf(selector: string): string {
  let depth = 0;
  return selector.replace(/\\.|"[^"]*"|'[^']*'|[^]/g, (token) => {
    if (token === '(' || token === '[') depth++;
    const kept = depth > 0 ? '' : token.length > 1 ? '_' : token;
    if (token === ')' || token === ']') depth--;
    return kept;
  });
}

/** Resolves `&` as CSS Nesting does. It stands for `:is(parent)`, which is spelled out only where it matters. */
function nest(parent: string, child: string): string {
  if (!parent) return child;
  const outline = outlineOf(parent);
  const resolved = (child.includes('&') ? child : `& ${child}`).replace(
    /\\.|"[^"]*"|'[^']*'|&/g,
    (token, offset: number, whole: string) => {
      if (token !== '&') return token;
      const isFirst = offset === 0 || whole[offset - 1] === '(';
      return outline.includes(',') || (!isFirst && /[\s>+~]/.test(outline)) ? `:is(${parent})` : parent;
    },
  );
  const inner = /^:is\((.*)\)$/.exec(resolved)?.[1];
  return inner && outlineOf(resolved) === ':is' && !outlineOf(inner).includes(',') ? inner : resolved;
}

/** Tailwind nests its rules. This lays them out flat, in the same order, and joins neighbours that match. */
export function flatten(ast: AstNode[]): Block[] {
  const blocks: Block[] = [];

  function blockFor(context: string[], selector: string): Block {
    // Order is nothing to a rule without specificity, such as `space-y-2` makes, so it need not part two others.
    const isWeightless = (block: Block) => block.selector !== selector && outlineOf(block.selector) === ':where';
    const previous = blocks.findLast((block) => !isWeightless(block));
    if (previous?.selector === selector && previous.context.join() === context.join()) return previous;
    const block = { context, selector, declarations: [] };
    blocks.push(block);
    return block;
  }

  function visit(nodes: AstNode[], context: string[], selector: string) {
    for (const node of nodes) {
      if (node.kind === 'rule') visit(node.nodes, context, nest(selector, node.selector));
      else if (node.kind === 'at-rule') visit(node.nodes, [...context, `${node.name} ${node.params}`.trim()], selector);
      else if (node.kind === 'declaration') {
        const { property, value = '', important } = node;
        blockFor(context, selector).declarations.push({ property, value: value.replace(/\n\s*/g, ' '), important });
      }
    }
  }
  visit(ast, [], '');
  return blocks;
}

export function print(blocks: Block[]): string {
  const lines: string[] = [];
  const open: string[] = [];
  const write = (line: string) => lines.push('  '.repeat(open.length) + line);
  function closeTo(depth: number) {
    while (open.length > depth) {
      open.pop();
      write('}');
    }
  }

  for (const { context, selector, declarations } of blocks) {
    if (declarations.length === 0) continue;
    const headers = selector ? [...context, selector] : context;
    const shared = headers.findIndex((header, depth) => header !== open[depth]);
    closeTo(shared === -1 ? headers.length : shared);
    if (open.length === 0 && lines.length > 0) lines.push('');
    for (const header of headers.slice(open.length)) {
      write(`${header} {`);
      open.push(header);
    }
    const spelled = declarations.map(
      ({ property, value, important }) => `${property}: ${value}${important ? ' !important' : ''};`,
    );
    // A repeated declaration counts where it last stands.
    for (const line of [...new Set(spelled.reverse())].reverse()) write(line);
  }
  closeTo(0);
  return lines.join('\n');
}
