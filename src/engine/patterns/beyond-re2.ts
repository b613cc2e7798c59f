import type { Finding } from './translate';

const CLASS = /\[\^?\]?(?:\[:\^?[a-z]+:\]|\\[^]|[^\]])*\]/;
const TOKEN = new RegExp(
  String.raw`\\Q[^]*?(?:\\E|$)|${CLASS.source}|\(\?<?[=!]|\\(?:[0-7]{3}|k<\w+>|u[\da-fA-F]{4}|u\{\w+\}|c[A-Za-z]|[pP]\{[^}]*\}|[^])|\[\^?\]`,
  'g',
);

const JAVASCRIPT_ONLY: [syntax: RegExp, meaning: string][] = [
  [/^\(\?[=!]/, 'a lookahead'],
  [/^\(\?<[=!]/, 'a lookbehind'],
  [/^\\(?:[1-9]$|k<)/, 'a backreference'],
  [/^\\u/, 'a code point in the form that \\x{…} replaces'],
  [/^\\c/, 'a control character by its letter'],
  [/^\\[pP]\{.*=/, 'a property with a value'],
  [/^\[\^?\]$/, 'an empty class'],
];

/** What JavaScript has and RE2 does not. Syntax that neither has is found by `translate`. */
export function beyondRe2(pattern: string): Finding[] {
  return (pattern.match(TOKEN) ?? []).flatMap((text) => {
    const meaning = JAVASCRIPT_ONLY.find(([syntax]) => syntax.test(text))?.[1];
    if (meaning) return [{ text, meaning }];
    return text.startsWith('[') ? beyondRe2(text.slice(1, -1).replace(/\\[^]|[[(]/g, keepEscape)) : [];
  });
}

const keepEscape = (token: string) => (token.startsWith('\\') ? token : '');
