import { unicodeReadableName } from 'unicode-name';

export const hex = (value: number, digits: number) => value.toString(16).toUpperCase().padStart(digits, '0');

export const codePointOf = (character: string) => `U+${hex(character.codePointAt(0) ?? 0, 4)}`;

/** Unicode's name or its correction, a control's alias, or a label such as `<private-use-E000>`. */
export const nameOf = (character: string) => unicodeReadableName(character) ?? codePointOf(character);
