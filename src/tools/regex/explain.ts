import type { AST } from '@eslint-community/regexpp';
import { describeCharacter } from '~/formats/text/characters';
import type { SyntaxTree } from './syntax-tree';

export const MOST_STEPS = 300;

/** One part of a pattern, in words. */
export interface Explanation {
  from: number;
  to: number;
  depth: number;
  meaning: string;
  /** The number of a capturing group. */
  group?: number;
}

const CHARACTER_NAMES: Record<string, string> = {
  ' ': 'a space',
  '\t': 'a tab',
  '\n': 'a line feed',
  '\r': 'a carriage return',
};
const SET_NAMES = { digit: 'a digit', space: 'white space', word: 'an ASCII letter, a digit or _' };

export function nameCharacter({ value }: Pick<AST.Character, 'value'>): string {
  const character = String.fromCodePoint(value);
  return CHARACTER_NAMES[character] ?? describeCharacter(character);
}

export function describeRepeat({ min, max, greedy }: Pick<AST.Quantifier, 'min' | 'max' | 'greedy'>): string {
  if (min === max) return min === 1 ? 'once' : `exactly ${min} times`;
  const range =
    max === Infinity ? `${min} or more times` : min === 0 && max === 1 ? 'optional' : `${min} to ${max} times`;
  return greedy ? range : `${range}, as few as possible`;
}

function describeAssertion(node: AST.Assertion, flags: string): string {
  switch (node.kind) {
    case 'start':
    case 'end':
      return `the ${node.kind} of ${flags.includes('m') ? 'a line' : 'the text'}`;
    case 'word':
      return node.negate ? 'not at the edge of a word' : 'the edge of a word';
    default:
      return `only if ${node.negate ? 'not ' : ''}${node.kind === 'lookahead' ? 'followed' : 'preceded'} by`;
  }
}

function describeSet(node: AST.CharacterSet, flags: string): string {
  if (node.kind === 'any') return flags.includes('s') ? 'any character' : 'any character but a line break';
  const name =
    node.kind === 'property' ? `a character with the Unicode property ${node.raw.slice(3, -1)}` : SET_NAMES[node.kind];
  return node.negate ? `anything but ${name}` : name;
}

function describe(node: AST.Node, flags: string, groups: AST.CapturingGroup[]): string {
  const list = (nodes: AST.Node[]) => nodes.map((each) => describe(each, flags, groups)).join(', ');
  switch (node.type) {
    case 'Character':
      return nameCharacter(node);
    case 'CharacterClassRange':
      return `${nameCharacter(node.min)} to ${nameCharacter(node.max)}`;
    case 'CharacterClass':
      if (node.elements.length === 0) return node.negate ? 'any character' : 'nothing, so it never matches';
      return `${node.negate ? 'any character but' : 'one of'} ${list(node.elements)}`;
    case 'CharacterSet':
      return describeSet(node, flags);
    case 'Assertion':
      return describeAssertion(node, flags);
    case 'Backreference':
      return `the same text as group ${node.ref}`;
    case 'CapturingGroup':
      return `group ${groups.indexOf(node) + 1}${node.name ? `, named ${node.name}` : ''}`;
    case 'Group':
      return node.modifiers ? `a group with the flags ${node.modifiers.raw}` : 'a group that is not captured';
    case 'Quantifier':
      return `${list([node.element])}; ${describeRepeat(node)}`;
    default:
      return `a member of the set ${node.raw}`;
  }
}

/** The pattern from left to right, with the insides of groups one level deeper. */
export function explainPattern(tree: SyntaxTree, flags: string): Explanation[] {
  const steps: Explanation[] = [];

  function addElements(elements: AST.Element[], depth: number) {
    let literal = '';
    for (const node of elements) {
      if (steps.length >= MOST_STEPS) return;
      const last = steps.at(-1);
      const isPlain = node.type === 'Character' && node.value >= 0x20;
      const continuesLiteral = isPlain && literal !== '';
      literal = isPlain ? literal + String.fromCodePoint(node.value) : '';
      if (continuesLiteral && last) {
        Object.assign(last, { to: node.end, meaning: `the text "${literal}"` });
        continue;
      }
      const subject = node.type === 'Quantifier' ? node.element : node;
      const group = subject.type === 'CapturingGroup' ? tree.groups.indexOf(subject) + 1 : undefined;
      steps.push({ from: node.start, to: node.end, depth, meaning: describe(node, flags, tree.groups), group });
      if ('alternatives' in subject) addAlternatives(subject.alternatives, depth + 1);
    }
  }

  function addAlternatives(alternatives: AST.Alternative[], depth: number) {
    for (const [index, { start, elements }] of alternatives.entries()) {
      if (index > 0 && steps.length < MOST_STEPS) steps.push({ from: start - 1, to: start, depth, meaning: 'or' });
      addElements(elements, depth);
    }
  }

  addAlternatives(tree.root.alternatives, 0);
  return steps;
}
