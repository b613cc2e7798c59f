import { faultAt } from '~/formats/text/text-fault';

export const MOST_LEVELS = 300;
const TOO_DEEP = `The code is nested deeper than the limit of ${MOST_LEVELS} levels.`;

const BRACKETS = /([[({])|[\])}]/g;
const BRACKETS_AND_TAGS = /([[({]|(?<![\w$])<\w+>)|[\])}]|<\//g;

/**
 * Parsers that backtrack take minutes over thousands of brackets that are never closed. Only openers with no closer
 * between them are counted, so that brackets in strings and comments cannot add up to a refusal.
 */
export function checkOpeners(text: string, { tags = false } = {}): void {
  let run = 0;
  for (const match of text.matchAll(tags ? BRACKETS_AND_TAGS : BRACKETS)) {
    run = match[1] ? run + 1 : 0;
    if (run > MOST_LEVELS) throw faultAt(text, match.index, TOO_DEEP);
  }
}

export function checkMarkdownDepth(text: string): void {
  const offset = text.search(new RegExp(`^ *(?:> ?|[-*+] +|\\d+[.)] +){${MOST_LEVELS}}`, 'm'));
  if (offset >= 0) throw faultAt(text, offset, TOO_DEEP);
}

/** Prettier's YAML parser goes on after its stack has overflowed, which can end the whole process. */
export async function checkYamlDepth(text: string): Promise<void> {
  const { Lexer, Parser } = await import('yaml');
  const parser = new Parser();
  for (const token of new Lexer().lex(text)) {
    Array.from(parser.next(token));
    if (parser.stack.length > MOST_LEVELS) throw faultAt(text, parser.offset, TOO_DEEP);
  }
}
