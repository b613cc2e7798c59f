import type { Piece } from '~/engine/rewrite';
import { isRecord } from '~/engine/steps';
import { fieldsOf, isNode, nodeIn, nodesIn, spanOf, type SyntaxNode, textIn } from './syntax-tree';

const KEY_TYPES = /^(Identifier|StringLiteral|NumericLiteral)$/;

/** JSX drops the space that holds a line break, except between words. A run of spaces counts as one. */
function jsxText(raw: string): string {
  return raw.replace(/[ \t\r\n]+/g, (space, at: number) =>
    /[\r\n]/.test(space) && (at === 0 || at + space.length === raw.length) ? '' : ' ',
  );
}

/** Text, with `{" "}` joined to the text beside it. */
function jsxChildren(children: SyntaxNode[]): SyntaxNode[] {
  const joined: SyntaxNode[] = [];
  for (const child of children) {
    const isSpace = child.type === 'JSXExpressionContainer' && nodeIn(child.expression)?.value === ' ';
    const raw = isRecord(child.extra) ? textIn(child.extra.raw) : '';
    const value = isSpace ? ' ' : child.type === 'JSXText' ? jsxText(raw) : undefined;
    const last = joined.at(-1);
    if (value === undefined) joined.push(child);
    else if (last?.type !== 'JSXText') joined.push({ type: 'JSXText', start: child.start, words: [value] });
    else if (Array.isArray(last.words)) last.words.push(value);
  }
  return joined.flatMap(({ words, ...child }) => {
    if (!Array.isArray(words)) return [child];
    const value = words.join('').replace(/ +/g, ' ');
    return value === '' ? [] : [{ ...child, value }];
  });
}

/** `a, (b, c)` and `A | (B | C)` are their members in one list. */
function flatten(node: SyntaxNode, field: string): SyntaxNode[] {
  return nodesIn(node[field]).flatMap((member) => (member.type === node.type ? flatten(member, field) : [member]));
}

function statementsIn(block: unknown): SyntaxNode[] | undefined {
  if (!isNode(block) || block.type !== 'BlockStatement') return undefined;
  return nodesIn(block.body).filter(({ type }) => type !== 'EmptyStatement');
}

/** Braces around one statement or none only show where it ends, which the tree shows anyway. */
function withoutBraces(block: unknown): unknown {
  const statements = statementsIn(block);
  if (!statements || statements.length > 1) return block;
  const [only = { type: 'EmptyStatement' }] = statements;
  return only.kind === 'var' || !only.type.endsWith('Declaration') ? withoutBraces(only) : block;
}

/** One form for each set of spellings that a printer chooses among. */
function plainForm(node: SyntaxNode): SyntaxNode {
  const field = node.type === 'TSEnumMember' ? 'id' : 'key';
  const key = nodeIn(node[field]);
  if (key && !node.computed && KEY_TYPES.test(key.type)) {
    return { ...node, [field]: { type: 'Key', start: key.start, value: String(key.name ?? key.value) } };
  }
  switch (node.type) {
    case 'JSXElement':
    case 'JSXFragment':
      return { ...node, children: jsxChildren(nodesIn(node.children)) };
    case 'RegExpLiteral':
      return {
        ...node,
        flags: [...textIn(node.flags)].sort().join(''),
        pattern: textIn(node.pattern).replaceAll('<\\/', '</'),
      };
    case 'BigIntLiteral':
      return { ...node, value: String(BigInt(String(node.value))) };
    case 'SequenceExpression':
      return { ...node, expressions: flatten(node, 'expressions') };
    case 'TSUnionType':
    case 'TSIntersectionType':
      return { ...node, types: flatten(node, 'types') };
    case 'TemplateElement':
      return { ...node, value: isRecord(node.value) ? (node.value.cooked ?? node.value.raw) : '' };
    case 'TaggedTemplateExpression': {
      // A tag is given the text as it is spelled, too.
      const spelled = nodesIn(nodeIn(node.quasi)?.quasis).map(({ value }) => (isRecord(value) ? value.raw : ''));
      return { ...node, spelled: JSON.stringify(spelled) };
    }
    case 'IfStatement':
      return { ...node, consequent: withoutBraces(node.consequent) };
    case 'DoWhileStatement':
      return { ...node, body: withoutBraces(node.body) };
    case 'ArrowFunctionExpression': {
      const [only, ...others] = statementsIn(node.body) ?? [];
      const returns = only?.type === 'ReturnStatement' && others.length === 0 && only.argument;
      return { ...node, expression: false, body: returns || node.body };
    }
    default:
      return node;
  }
}

/**
 * A tree as pieces, in the order of a walk: each node with its own values, and the number of children in each field.
 * `describe` may give a node's text in place of that.
 */
export function treePieces(root: SyntaxNode, describe?: (node: SyntaxNode) => string | undefined): Piece[] {
  const pieces: Piece[] = [];
  const stack = [root];
  for (let next = stack.pop(); next; next = stack.pop()) {
    // The parser keeps the brackets that follow a type in a comment.
    while (next.type === 'ParenthesizedExpression' && isNode(next.expression)) next = next.expression;
    const offset = spanOf(next).start;
    const described = describe?.(next);
    if (described !== undefined) {
      pieces.push({ text: described, offset });
      continue;
    }

    const node = plainForm(next);
    const children: SyntaxNode[] = [];
    let text = node.type;
    for (const field of fieldsOf(node).sort()) {
      const value = node[field];
      if (Array.isArray(value)) {
        // A gap in an array is null, and keeps its place.
        const members = value.map((member) => nodeIn(member) ?? { type: 'Gap', start: node.start });
        const before = children.length;
        for (const member of members) if (member.type !== 'EmptyStatement') children.push(member);
        if (children.length > before) text += ` ${field}×${children.length - before}`;
      } else if (isNode(value)) {
        children.push(value);
        text += ` ${field}`;
      } else if (typeof value === 'string' || typeof value === 'number' || value === true) text += ` ${field}=${value}`;
    }
    pieces.push({ text, offset });
    for (const child of children.reverse()) stack.push(child);
  }
  return pieces;
}
