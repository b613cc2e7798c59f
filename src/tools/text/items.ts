import { splitGraphemes } from '~/formats/text/grapheme-clusters';

const SEPARATORS = { space: ' ', comma: ',', semicolon: ';', colon: ':', characters: '' };

/** What a list is made of: lines, characters, or whatever lies between separators. */
export type Items = 'lines' | keyof typeof SEPARATORS;

/** Changes a list that is not one of lines. A line break in it is part of an item. */
export function changeItems(text: string, items: Exclude<Items, 'lines'>, change: (all: string[]) => string[]): string {
  const separator = SEPARATORS[items];
  return change(separator === '' ? splitGraphemes(text) : text.split(separator)).join(separator);
}
