import { faultAt, matchAt } from '~/formats/text/text-fault';
import { ESCAPING_STRING, type Kind, type Rule } from './lexicon';
import { BACKSLASH_COMMAND, BATCH_END, CLIENT_COMMAND, delimiterSetBy } from './scripts';

export interface Token {
  kind: Kind;
  text: string;
  offset: number;
  /** The space before it. */
  gap: '' | ' ' | '\n';
}

export const isComment = ({ kind }: Token) => kind === 'line-comment' || kind === 'block-comment';
export const endOf = ({ offset, text }: Token) => offset + text.length;

const SPACE = /\s+/y;
const STRINGS_SETTING = /set\s+standard_conforming_strings\s*(?:=|to)\s*'?(?:on|off)/iy;

export function applyRules(sql: string, offset: number, rules: Rule[]): [Kind, string] {
  for (const { kind, match, opener } of rules) {
    const text = match(sql, offset);
    if (text) return [kind, kind === 'line-comment' ? text.trimEnd() : text];
    if (!opener || !matchAt(opener, sql, offset)) continue;
    if (kind === 'block-comment') throw faultAt(sql, offset, 'This comment has no closing "*/".');
    throw faultAt(sql, offset, 'This quote is never closed. Check the dialect, which decides what \\ means.');
  }
  return ['other', sql.charAt(offset)];
}

/** Rules by a token's first character. */
function indexRules(rules: Rule[]): (character: string) => Rule[] {
  const index = new Map<string, Rule[]>();
  return (character) => {
    let found = index.get(character);
    if (!found) index.set(character, (found = rules.filter(({ first }) => first.test(character))));
    return found;
  };
}

/** A script as its client and its server read it. Throws where a quote or a comment is never closed. */
export function* tokenize(sql: string, rules: Rule[]): Generator<Token, undefined> {
  let rulesFor = indexRules(rules);
  let delimiter = '';
  let isBetweenStatements = true;

  function clientLine(offset: number, startsLine: boolean): string {
    const line =
      (startsLine && matchAt(BATCH_END, sql, offset)) ||
      (isBetweenStatements && matchAt(CLIENT_COMMAND, sql, offset)) ||
      (sql[offset] === '\\' && matchAt(BACKSLASH_COMMAND, sql, offset));
    // Space at the end of the last row of a COPY is data.
    return !line ? '' : line.includes('\n') ? line : line.trimEnd();
  }

  function read(offset: number, startsLine: boolean): [Kind, string] {
    if (delimiter && sql.startsWith(delimiter, offset)) return ['delimiter', delimiter];
    const line = clientLine(offset, startsLine);
    if (line) {
      delimiter = delimiterSetBy(line)?.replace(/^;$/, '') ?? delimiter;
      return ['client', line];
    }
    const setting = isBetweenStatements && matchAt(STRINGS_SETTING, sql, offset);
    if (setting) rulesFor = indexRules(/off$/i.test(setting) ? [ESCAPING_STRING, ...rules] : rules);

    const [kind, text] = applyRules(sql, offset, rulesFor(sql.charAt(offset)));
    // The client finds its delimiter even inside a word, as in END$$.
    const cut = delimiter && (kind === 'word' || kind === 'operator') ? text.indexOf(delimiter) : -1;
    return [kind, cut > 0 ? text.slice(0, cut) : text];
  }

  for (let offset = 0; ;) {
    const code = sql.charCodeAt(offset);
    const space = code > 0x20 && code < 0x80 ? '' : matchAt(SPACE, sql, offset);
    const gap = space === '' ? '' : space !== ' ' && /[\r\n]/.test(space) ? '\n' : ' ';
    const startsLine = gap === '\n' || offset === 0;
    offset += space.length;
    if (offset >= sql.length) return;

    const [kind, text] = read(offset, startsLine);
    const token: Token = { kind, text, offset, gap };
    if (!isComment(token)) isBetweenStatements = text === ';' || kind === 'client' || kind === 'delimiter';
    offset += text.length;
    yield token;
  }
}
