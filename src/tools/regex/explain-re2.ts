import type { Token } from '~/engine/patterns/re2/tokens';
import { describeRepeat, type Explanation, MOST_STEPS, nameCharacter } from './explain';

const SETS: Record<string, string> = { d: 'a digit', s: 'ASCII white space', w: 'an ASCII letter, a digit or _' };
const ANCHORS: Record<string, string> = {
  '\\A': 'the start of the text',
  '\\z': 'the end of the text',
  '\\b': 'the edge of a word',
  '\\B': 'not at the edge of a word',
};
const COUNTS: Record<string, string> = { '*': '0,', '+': '1,', '?': '0,1' };

function describeSet({ text, flags }: Token): string {
  if (text === '.') return flags.includes('s') ? 'any character' : 'any character but a line feed';
  if (text.startsWith('['))
    return `${text[1] === '^' ? 'any character but' : 'one of'} ${text.replace(/^\[\^?|\]$/g, '')}`;
  const name =
    SETS[text.charAt(1).toLowerCase()] ?? `a character of the Unicode class ${text.slice(2).replace(/[{^}]/g, '')}`;
  return /^\\[A-Z]/.test(text) === text.includes('^') ? name : `anything but ${name}`;
}

function describeCount({ text, flags }: Token): string {
  const [min = '', max = min] = (COUNTS[text.charAt(0)] ?? text.replace(/[{}?]/g, '')).split(',');
  const isLazy = text.length > 1 && text.endsWith('?');
  return describeRepeat({ min: Number(min), max: Number(max || Infinity), greedy: isLazy === flags.includes('U') });
}

function describe(token: Token): string {
  const { kind, text, flags, literal = '', group, name } = token;
  switch (kind) {
    case 'literal':
      return [...literal].length > 1 ? `the text "${literal}"` : nameCharacter({ value: literal.codePointAt(0) ?? 0 });
    case 'set':
      return describeSet(token);
    case 'anchor':
      return ANCHORS[text] ?? `the ${text === '^' ? 'start' : 'end'} of ${flags.includes('m') ? 'a line' : 'the text'}`;
    case 'open':
      if (group) return `group ${group}${name ? `, named ${name}` : ''}`;
      return text === '(?:' ? 'a group that is not captured' : `a group with the flags ${text.slice(2, -1)}`;
    case 'flags':
      return text.startsWith('(') ? `the flags ${text.slice(2, -1)} from here on` : 'nothing';
    default:
      return 'or';
  }
}

/** A valid RE2 pattern from left to right, with the insides of groups one level deeper. */
export function explainTokens(tokens: readonly Token[]): Explanation[] {
  const steps: Explanation[] = [];
  const open: Explanation[] = [];
  let last: Explanation | undefined;
  let run = '';
  for (const [index, token] of tokens.entries()) {
    const { kind, from, depth, group, literal = '' } = token;
    const to = from + token.text.length;
    const isPlain = literal >= ' ' && tokens[index + 1]?.kind !== 'repeat';
    const continuesRun = isPlain && run !== '';
    run = isPlain ? run + literal : '';

    if (kind === 'close') last = Object.assign(open.pop() ?? { from, depth, meaning: '' }, { to });
    else if (last && kind === 'repeat')
      Object.assign(last, { to, meaning: `${last.meaning}; ${describeCount(token)}` });
    else if (last && continuesRun) Object.assign(last, { to, meaning: `the text "${run}"` });
    else {
      const step = { from, to, depth, meaning: describe(token), group };
      steps.push(step);
      if (kind === 'open') open.push(step);
      if (kind !== 'flags') last = step;
    }
  }
  return steps.slice(0, MOST_STEPS);
}
