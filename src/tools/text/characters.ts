import { splitGraphemes } from '~/formats/text/grapheme-clusters';

const KINDS = {
  spaces: '\\p{Zs}',
  tabs: '\\t\\v',
  lineFeeds: '\\n\\x85\\u2028\\u2029',
  carriageReturns: '\\r',
  formFeeds: '\\f',
  fullStops: '.',
};

export function removeWhitespace(text: string, chosen: Record<string, boolean>): string {
  const classes = Object.entries(KINDS).map(([kind, characters]) => (chosen[kind] ? characters : ''));
  return text.replace(new RegExp(`[${classes.join('')}]+`, 'gu'), '');
}

export function reverseCharacters(text: string): string {
  return splitGraphemes(text).reverse().join('');
}
