import { encodeUtf8 } from '~/engine/bytes';

const hex = (value: number, digits = 0) => value.toString(16).toUpperCase().padStart(digits, '0');

export function escapesOf(emoji: string) {
  const codes = Array.from(emoji, (character) => character.codePointAt(0) ?? 0);
  const spell = (write: (code: number) => string, separator = '') => codes.map(write).join(separator);
  return {
    Unicode: spell((code) => `U+${hex(code, 4)}`, ' '),
    HTML: spell((code) => `&#x${hex(code)};`),
    CSS: spell((code) => `\\${hex(code)}`),
    'JS, Rust': spell((code) => `\\u{${hex(code)}}`),
    'JSON, Java': emoji.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`),
    'Python, Go': spell((code) => `\\U${hex(code, 8)}`),
    'UTF-8': Array.from(encodeUtf8(emoji), (byte) => hex(byte, 2)).join(' '),
    URL: encodeURIComponent(emoji),
  };
}
