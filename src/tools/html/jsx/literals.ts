import { unicodeEscape } from '~/formats/text/characters';

/** What does not show, or what a compiler trims from a line as space. */
const UNSEEN = /(?! )[\p{Cc}\p{Z}\p{Bidi_Control}\xad\u200b\u2060\ufeff]/gu;
const LIKE_ENTITY = /&(?=#?\w+;)/g;
const IN_TEXT: Record<string, string> = { '<': '&lt;', '>': '&gt;', '{': '{"{"}', '}': '{"}"}' };

export function stringLiteral(text: string): string {
  const escaped = JSON.stringify(text).replace(UNSEEN, unicodeEscape);
  return text.includes('"') && !text.includes("'") ? `'${escaped.slice(1, -1).replaceAll('\\"', '"')}'` : escaped;
}

/** Keeps its lines readable. */
export function multilineLiteral(text: string): string {
  if (!text.includes('\n') || text.includes('\r')) return stringLiteral(text);
  return `\`${text.replace(/[\\`]|\$\{/g, '\\$&')}\``;
}

/** A JSX string has no backslash escapes, reads entities, and loses its line breaks in Babel. */
export function attributeLiteral(text: string): string {
  const isPlain = !text.includes('"') && text.search(UNSEEN) < 0 && text.search(LIKE_ENTITY) < 0;
  return isPlain ? `"${text}"` : `{${stringLiteral(text)}}`;
}

/** For a word: text without ASCII space. */
export function escapeWord(word: string): string {
  return word
    .replace(LIKE_ENTITY, '&amp;')
    .replace(/[<>{}]/g, (character) => IN_TEXT[character] ?? character)
    .replace(UNSEEN, (character) => (character === '\xa0' ? '&nbsp;' : `&#x${character.charCodeAt(0).toString(16)};`));
}
