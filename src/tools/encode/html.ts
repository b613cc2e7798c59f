import { decodeHTML, encodeNonAsciiHTML } from 'entities';
import { quote } from '~/engine/wording';

const MARKUP: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** HTML reads a reference to NUL, a C1 control or a surrogate as another character, so these are never encoded. */
const EVERY_CHARACTER = /[^\0\x80-\x9f\p{Surrogate}]/gu;
const MARKUP_AND_NON_ASCII = /[&<>"']|[^\0-\x9f\p{Surrogate}]/gu;

export function encodeHtml(
  text: string,
  options: { style: 'named' | 'decimal' | 'hex'; nonAscii: boolean; all: boolean },
): string {
  const { style, nonAscii, all } = options;
  return text.replace(all ? EVERY_CHARACTER : nonAscii ? MARKUP_AND_NON_ASCII : /[&<>"']/g, (character) => {
    const name = style === 'named' ? (MARKUP[character] ?? encodeNonAsciiHTML(character)) : '';
    if (/^&[a-z]/i.test(name)) return name;
    const code = character.codePointAt(0) ?? 0;
    return style === 'hex' ? `&#x${code.toString(16).toUpperCase()};` : `&#${code};`;
  });
}

export function decodeHtml(text: string, warn: (message: string) => void): string {
  for (const entity of new Set(text.match(/&#?\w+;/g))) {
    const decoded = decodeHTML(entity);
    if (decoded === entity) warn(`${quote(entity)} is not an HTML entity, so it was left as it is.`);
    if (decoded === '\ufffd' && !/fffd|65533/i.test(entity))
      warn(`${quote(entity)} is no character. It became U+FFFD.`);
  }
  return decodeHTML(text);
}
