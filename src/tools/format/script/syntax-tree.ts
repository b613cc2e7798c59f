import { parsers } from 'prettier/plugins/babel';
import { isRecord } from '~/engine/steps';
import { explainFault } from '../parser-fault';

/** A node of Babel's tree. */
export interface SyntaxNode extends Record<string, unknown> {
  type: string;
}

export type ScriptParser = 'babel' | 'babel-ts';

export const isNode = (value: unknown): value is SyntaxNode => isRecord(value) && typeof value.type === 'string';
export const nodeIn = (value: unknown) => (isNode(value) ? value : undefined);
export const nodesIn = (value: unknown) => (Array.isArray(value) ? value.filter(isNode) : isNode(value) ? [value] : []);
export const textIn = (value: unknown) => (typeof value === 'string' ? value : '');

export const spanOf = ({ start = 0, end = 0 }: SyntaxNode) => ({ start: Number(start), end: Number(end) });

/** The fields of a node that say where and how it was spelled, and not what it means. */
const SPELLING = new Set(
  'type start end range loc extra errors tokens comments leadingComments trailingComments innerComments shorthand sourceType interpreter __contentEnd'.split(
    ' ',
  ),
);

export const fieldsOf = (node: SyntaxNode) => Object.keys(node).filter((field) => !SPELLING.has(field));

export function parseScript(code: string, parser: ScriptParser): { program: SyntaxNode; comments: SyntaxNode[] } {
  try {
    // Its type asks for all of Prettier's options, of which it needs none.
    const file = nodeIn(Reflect.apply(parsers[parser].parse, undefined, [code, {}]));
    return { program: nodeIn(file?.program) ?? { type: 'Program' }, comments: nodesIn(file?.comments) };
  } catch (error) {
    throw explainFault(error, 'JavaScript or TypeScript');
  }
}
