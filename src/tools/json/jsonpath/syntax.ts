import type { Data } from '~/formats/data/model';

export type Selector =
  | { kind: 'name'; name: string }
  | { kind: 'wildcard' }
  | { kind: 'index'; index: number }
  | { kind: 'slice'; start?: number; end?: number; step?: number }
  | { kind: 'filter'; test: Expression };

export interface Segment {
  isDescendant: boolean;
  selectors: Selector[];
}

export interface Query {
  kind: 'query';
  isRelative: boolean;
  segments: Segment[];
}

export type Expression =
  | Query
  | { kind: 'literal'; value: Data }
  | { kind: 'call'; name: string; operands: Expression[] }
  | { kind: 'compare'; operator: string; left: Expression; right: Expression }
  | { kind: 'and' | 'or'; operands: Expression[] }
  | { kind: 'not' | 'group'; operand: Expression };

/** The types of RFC 9535, section 2.4.1. */
export type Type = 'value' | 'logical' | 'nodes';

export const SIGNATURES = new Map<string, { parameters: Type[]; result: Type }>([
  ['length', { parameters: ['value'], result: 'value' }],
  ['count', { parameters: ['nodes'], result: 'value' }],
  ['value', { parameters: ['nodes'], result: 'value' }],
  ['match', { parameters: ['value', 'value'], result: 'logical' }],
  ['search', { parameters: ['value', 'value'], result: 'logical' }],
]);

function isSingular({ isDescendant, selectors }: Segment): boolean {
  return !isDescendant && selectors.length === 1 && selectors.every(({ kind }) => kind === 'name' || kind === 'index');
}

/** Section 2.4.3. */
export function hasType(expression: Expression, type: Type): boolean {
  if (expression.kind === 'query') return type !== 'value' || expression.segments.every(isSingular);
  if (expression.kind === 'call') return SIGNATURES.get(expression.name)?.result === type;
  return type === (expression.kind === 'literal' ? 'value' : 'logical');
}
