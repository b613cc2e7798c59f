import type { Flavor } from '~/engine/steps';

const raw = String.raw;

export interface Section {
  title: string;
  /** Its entries go into the replacement, not the pattern. */
  isReplacement?: boolean;
  entries: [syntax: string, meaning: string][];
}

const JAVASCRIPT: Section[] = [
  {
    title: 'Characters',
    entries: [
      ['.', 'Any character but a line break'],
      [raw`\d`, 'A digit'],
      [raw`\D`, 'Not a digit'],
      [raw`\w`, 'An ASCII letter, a digit or _'],
      [raw`\W`, 'Not a word character'],
      [raw`\s`, 'White space'],
      [raw`\S`, 'Not white space'],
      ['[abc]', 'One of a, b and c'],
      ['[^abc]', 'Anything but a, b and c'],
      ['[a-z]', 'One in a range'],
      [raw`\.`, 'Escape: a literal dot'],
      [raw`\t`, 'A tab'],
      [raw`\r?\n`, 'A line break'],
      [raw`\xe9`, 'A character by its hex code'],
    ],
  },
  {
    title: 'Quantifiers',
    entries: [
      ['*', '0 or more times'],
      ['+', '1 or more times'],
      ['?', 'Optional'],
      ['{3}', 'Exactly 3 times'],
      ['{3,}', '3 or more times'],
      ['{3,6}', '3 to 6 times'],
      ['*?', 'Lazy: 0 or more, as few as possible'],
      ['+?', 'Lazy: 1 or more, as few as possible'],
    ],
  },
  {
    title: 'Anchors',
    entries: [
      ['^', 'The start of the text, or of a line with m'],
      ['$', 'The end of the text, or of a line with m'],
      [raw`\b`, 'A word boundary'],
      [raw`\B`, 'Not a word boundary'],
    ],
  },
  {
    title: 'Groups',
    entries: [
      ['(…)', 'Capture'],
      ['(?<name>…)', 'Capture by name'],
      ['(?:…)', 'Group without capturing'],
      ['|', 'Either side: alternation'],
      [raw`\1`, 'Backreference: the same text as group 1'],
      [raw`\k<name>`, 'The same text as a named group'],
    ],
  },
  {
    title: 'Lookaround',
    entries: [
      ['(?=…)', 'Lookahead: followed by'],
      ['(?!…)', 'Negative lookahead: not followed by'],
      ['(?<=…)', 'Lookbehind: preceded by'],
      ['(?<!…)', 'Negative lookbehind: not preceded by'],
    ],
  },
  {
    title: 'Unicode, with the u or v flag',
    entries: [
      [raw`\p{L}`, 'A letter of any script'],
      [raw`\p{Lu}`, 'A capital letter'],
      [raw`\p{sc=Greek}`, 'A character of one script'],
      [raw`\u{1f98a}`, 'A code point'],
      [raw`\p{RGI_Emoji}`, 'A whole emoji, with v'],
      [raw`[\w--\d]`, 'One set without another, with v'],
    ],
  },
  {
    title: 'Replacement',
    isReplacement: true,
    entries: [
      ['$&', 'The whole match'],
      ['$1', 'Group 1'],
      ['$<name>', 'A named group'],
      ['$`', 'The text before the match'],
      ["$'", 'The text after the match'],
      ['$$', 'A dollar sign'],
      [raw`\n`, 'A line break'],
    ],
  },
  {
    title: 'Common patterns',
    entries: [
      [raw`-?\d+(?:\.\d+)?`, 'A number'],
      [raw`\d{4}-\d{2}-\d{2}`, 'An ISO date'],
      [raw`[\w.+-]+@[\w-]+(?:\.[\w-]+)+`, 'An email address, loosely'],
      [raw`https?://[^\s"'<>]+`, 'A web URL'],
      [raw`\b(?:\d{1,3}\.){3}\d{1,3}\b`, 'An IPv4 address, loosely'],
      [raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`, 'A UUID'],
      [raw`"(?:[^"\\]|\\.)*"`, 'A quoted string'],
    ],
  },
];

const entriesOf = (title: string) => JAVASCRIPT.find((section) => section.title === title)?.entries ?? [];
const shared = (title: string, ...more: Section['entries']): Section => ({
  title,
  entries: [...entriesOf(title), ...more],
});

const RE2: Section[] = [
  shared('Characters', ['[[:alpha:]]', 'A POSIX class'], [raw`\Q…\E`, 'Literal text']),
  shared('Quantifiers'),
  shared('Anchors', [raw`\A`, 'The start of the text'], [raw`\z`, 'The end of the text']),
  {
    title: 'Groups',
    entries: [
      ['(…)', 'Capture'],
      ['(?P<name>…)', 'Capture by name'],
      ['(?:…)', 'Group without capturing'],
      ['|', 'Either side: alternation'],
      ['(?i)', 'Set a flag from here on'],
      ['(?i:…)', 'Set a flag for a group'],
    ],
  },
  {
    title: 'Unicode',
    entries: [
      [raw`\pL`, 'A letter of any script'],
      [raw`\p{Lu}`, 'A capital letter'],
      [raw`\p{Greek}`, 'A character of one script'],
      [raw`\x{1f98a}`, 'A code point'],
    ],
  },
  {
    title: 'Replacement',
    isReplacement: true,
    entries: [
      ['${0}', 'The whole match'],
      ['${1}', 'Group 1'],
      ['${name}', 'A named group'],
      ['$$', 'A dollar sign'],
      [raw`\n`, 'A line break'],
    ],
  },
  shared('Common patterns'),
];

export const CHEAT_SHEETS: Record<Flavor, Section[]> = { javascript: JAVASCRIPT, re2: RE2 };
