import { NAME_PART, NAME_START } from '~/formats/xml/names';

export interface Token {
  /** `element` and `attribute` are name tests. A `keyword` is a name where only an operator can stand. */
  kind: 'element' | 'attribute' | 'function' | 'axis' | 'keyword' | 'literal' | 'variable' | 'symbol';
  text: string;
  offset: number;
}

const LOCAL = `(?!:)[${NAME_START}](?:(?!:)[${NAME_PART}])*`;
const TOKEN = new RegExp(
  String.raw`(?<literal>"[^"]*"|'[^']*'|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|(?<variable>\$${LOCAL})|(?<name>(?:\*:)?${LOCAL}(?::(?:${LOCAL}|\*))?|\*)|::|\.\.|//|[!<>]=|\|\||=>|\S`,
  'gu',
);

const endsOperand = ({ kind, text }: Token) =>
  kind === 'symbol' ? [')', ']', '.', '..'].includes(text) : kind !== 'keyword';

/** XPath 1.0, section 3.7. Any text has tokens: it is libxml2 that checks the grammar. */
export function tokenize(path: string): Token[] {
  const tokens: Token[] = [];

  function kindOfName(end: number): Token['kind'] {
    const last = tokens.at(-1);
    if (last && endsOperand(last)) return 'keyword';
    const next = path.slice(end).trimStart();
    if (next.startsWith('(')) return 'function';
    if (next.startsWith('::')) return 'axis';
    const axis = last?.text === '::' ? tokens.at(-2)?.text : undefined;
    return last?.text === '@' || axis === 'attribute' || axis === 'namespace' ? 'attribute' : 'element';
  }

  for (const { 0: text, index: offset, groups = {} } of path.matchAll(TOKEN)) {
    const plain = groups.literal ? 'literal' : groups.variable ? 'variable' : 'symbol';
    tokens.push({ kind: groups.name ? kindOfName(offset + text.length) : plain, text, offset });
  }
  return tokens;
}

/** The path with some tokens replaced, and the space between them kept. */
export function replaceTokens(path: string, tokens: Token[], replace: (token: Token, index: number) => string): string {
  let end = 0;
  const parts = tokens.map((token, index) => {
    const space = path.slice(end, token.offset);
    end = token.offset + token.text.length;
    return space + replace(token, index);
  });
  return parts.join('');
}
