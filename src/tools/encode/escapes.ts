import { faultAt } from '~/formats/text/text-fault';

const JSON_ESCAPES: Record<string, string> = {
  '"': '"',
  '\\': '\\',
  '/': '/',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

export function escapeUnicode(text: string, options: { all: boolean; upperCase: boolean; braces: boolean }): string {
  // A backslash before a u is escaped too, or it would be read back as an escape.
  const pattern = new RegExp(options.all ? '[^]' : '[^\\t\\n\\r -~]|\\\\(?=[uU])', options.braces ? 'gu' : 'g');
  return text.replace(pattern, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16).padStart(4, '0');
    const digits = options.upperCase ? hex.toUpperCase() : hex;
    return options.braces ? `\\u{${digits}}` : `\\u${digits}`;
  });
}

export function unescapeUnicode(text: string): string {
  return text.replace(/\\(?:u(?:[\da-fA-F]{4}|\{[\da-fA-F]{1,8}\})?|U[\da-fA-F]{8})/g, (escape, at: number) => {
    const code = parseInt(escape.slice(2).replace('{', ''), 16);
    if (Number.isNaN(code)) throw faultAt(text, at, '\\u must be followed by four hex digits, or by digits in braces.');
    if (code > 0x10ffff) throw faultAt(text, at, `${escape} is beyond U+10FFFF, the last code point.`);
    return String.fromCodePoint(code);
  });
}

/** A quote cannot start the inside of a JSON string, so a pair of them around the text are the outer ones. */
export function unescapeJsonString(text: string): string {
  const trimmed = text.trim();
  const isQuoted = trimmed.length >= 2 && trimmed.startsWith('"') && trimmed.endsWith('"');
  const start = isQuoted ? text.indexOf('"') + 1 : 0;
  return (isQuoted ? trimmed.slice(1, -1) : text).replace(
    /\\(u[\da-fA-F]{4}|.?)/gs,
    (_, escape: string, at: number) => {
      const character = escape.length === 5 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : JSON_ESCAPES[escape];
      if (character !== undefined) return character;
      throw faultAt(text, start + at, 'This is not a JSON escape. A backslash itself is written \\\\.');
    },
  );
}
