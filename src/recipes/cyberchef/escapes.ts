const LETTERS: Record<string, string> = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };
const ESCAPE =
  /\\(?:([abtnvfr'"\\])|([0-3][0-7]{2}|[0-7]{1,2})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]{1,6})\})/g;

/** Expands the backslash escapes that CyberChef reads in an argument. Any other backslash stays. */
export function expandArgument(text: string): string {
  return text.replace(
    ESCAPE,
    (escape, letter?: string, octal?: string, byte?: string, unit?: string, point?: string) => {
      if (letter) return LETTERS[letter] ?? letter;
      const code = octal ? parseInt(octal, 8) : parseInt(byte ?? unit ?? point ?? '', 16);
      return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
    },
  );
}

/** Spells out the ranges in an alphabet such as `A-Z2-7`. `\-` is a hyphen. */
export function expandAlphabet(alphabet: string): string {
  return alphabet.replace(/\\-|([ -[\]-~])-([ -~])/g, (_, first?: string, last?: string) => {
    if (first === undefined || last === undefined) return '-';
    const start = first.charCodeAt(0);
    return Array.from({ length: last.charCodeAt(0) - start + 1 }, (_, at) => String.fromCharCode(start + at)).join('');
  });
}

/** Writes text for one of Toolroll's options that read `\n`, `\r`, `\t` and `\\`. */
export function toField(text: string): string {
  return text.replace(/[\\\n\r\t]/g, (character) => JSON.stringify(character).slice(1, -1));
}
