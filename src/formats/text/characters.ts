const VISIBLE = /^[\p{L}\p{N}\p{P}\p{S}]$/u;

/** One character, for a message: in quotes, or by its code point where it would not show. */
export function describeCharacter(character: string): string {
  if (VISIBLE.test(character)) return character === '"' ? `'"'` : `"${character}"`;
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** One UTF-16 unit as `\u00e9`, which JSON, YAML, JavaScript, Java and C# all read. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
