/** One part of a pattern in RE2's syntax. */
export interface Token {
  /** A `set` matches one character. `flags` is a change of flags, or an empty quotation: no repeat applies to it. */
  kind: 'literal' | 'set' | 'anchor' | 'repeat' | 'open' | 'close' | 'or' | 'flags';
  text: string;
  from: number;
  /** How many groups are around it. */
  depth: number;
  /** Those of i, m, s and U that hold here. */
  flags: string;
  /** What a literal matches. */
  literal?: string;
  /** The number of the group that it opens, and its name. */
  group?: number;
  name?: string;
}

const SYNTAX: [Token['kind'], RegExp][] = [
  ['flags', /\(\?[imsU-]*\)|\\Q(?:\\E|$)/y],
  ['open', /\((?:\?P?<\w+>|\?[imsU-]*:)?/y],
  ['close', /\)/y],
  ['or', /\|/y],
  ['repeat', /(?:[*+?]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\})\??/y],
  ['anchor', /[$^]|\\[AzbB]/y],
  ['set', /\.|\[\^?\]?(?:\[:\^?[a-z]+:\]|\\[^]|[^\]])*\]|\\[dDsSwW]|\\[pP](?:\{[^}]*\}|.)/y],
  ['literal', /\\Q[^]*?(?:\\E|$)|\\x(?:\{[\da-fA-F]+\}|[\da-fA-F]{2})|\\[0-7]{1,3}|\\?[^]/uy],
];

const CONTROLS: Record<string, string> = { a: '\x07', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

function literalOf(text: string): string {
  if (!text.startsWith('\\')) return text;
  if (text.startsWith('\\Q')) return text.slice(2).replace(/\\E$/, '');
  const code = text[1] === 'x' ? parseInt(text.slice(2).replace('{', ''), 16) : parseInt(text.slice(1), 8);
  return code <= 0x10ffff ? String.fromCodePoint(code) : (CONTROLS[text.slice(1)] ?? text.slice(1));
}

function changeFlags(flags: string, text: string): string {
  const [, on = '', off = ''] = /^\(\?([imsU]*)-?([imsU]*)[:)]/.exec(text) ?? [];
  return [...'imsU'].filter((flag) => (flags + on).includes(flag) && !off.includes(flag)).join('');
}

/**
 * re2js keeps its parser to itself, and its trees have no places. This only cuts a pattern up, and is right for one
 * that re2js accepts.
 */
export function readTokens(pattern: string, givenFlags: string): Token[] {
  const tokens: Token[] = [];
  const outer: string[] = [];
  let [flags, groups] = [changeFlags(givenFlags, ''), 0];
  for (let from = 0; from < pattern.length;) {
    const [kind = 'literal', syntax] = SYNTAX.find(([, one]) => ((one.lastIndex = from), one.test(pattern))) ?? [];
    const text = pattern.slice(from, syntax?.lastIndex);
    if (kind === 'close') flags = outer.pop() ?? flags;

    const token: Token = { kind, text, from, depth: outer.length, flags };
    if (kind === 'literal') token.literal = literalOf(text);
    if (kind === 'open' && !text.endsWith(':'))
      Object.assign(token, { group: ++groups, name: /<(\w+)>/.exec(text)?.[1] });
    tokens.push(token);

    if (kind === 'open') outer.push(flags);
    if (kind === 'open' || kind === 'flags') flags = changeFlags(flags, text);
    from += text.length;
  }
  return tokens;
}

/** Each group's name, if it has one, in the order of their numbers. */
export function groupNamesOf(tokens: readonly Token[]): (string | undefined)[] {
  return tokens.filter(({ group }) => group).map(({ name }) => name);
}

/** The longest text that every match holds, or nothing. */
export function requiredTextOf(tokens: readonly Token[]): string {
  const parts = tokens.filter(({ kind }) => kind !== 'flags');
  let [longest, run] = ['', ''];
  for (const [index, { kind, depth, flags, literal }] of parts.entries()) {
    if (kind === 'or' && depth === 0) return '';
    const isPlain = depth === 0 && !flags.includes('i') && parts[index + 1]?.kind !== 'repeat';
    run = isPlain && literal?.isWellFormed() ? run + literal : '';
    if (run.length > longest.length) longest = run;
  }
  return longest;
}
