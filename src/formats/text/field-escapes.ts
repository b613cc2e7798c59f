const MEANINGS: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\' };

/** Reads `\n`, `\r`, `\t` and `\\`, which let a one-line field hold line breaks and tabs. Other backslashes stay. */
export function expandEscapes(text: string, isEnabled = true): string {
  return isEnabled ? text.replace(/\\([nrt\\])/g, (escape, letter: string) => MEANINGS[letter] ?? escape) : text;
}
