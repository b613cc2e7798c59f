import { decodeHTML, encodeNonAsciiHTML } from 'entities';
import { quote } from '~/engine/wording';

const MARKUP: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Where HTML has two names for a bracket or the bar, this is the one from ISO 8879. */
const PUNCTUATION: Record<string, string> = {
  '\t': '&Tab;',
  '\n': '&NewLine;',
  '!': '&excl;',
  '#': '&num;',
  $: '&dollar;',
  '%': '&percnt;',
  "'": '&apos;',
  '(': '&lpar;',
  ')': '&rpar;',
  '*': '&ast;',
  '+': '&plus;',
  ',': '&comma;',
  '.': '&period;',
  '/': '&sol;',
  ':': '&colon;',
  ';': '&semi;',
  '=': '&equals;',
  '?': '&quest;',
  '@': '&commat;',
  '[': '&lsqb;',
  '\\': '&bsol;',
  ']': '&rsqb;',
  '^': '&Hat;',
  _: '&lowbar;',
  '`': '&grave;',
  '{': '&lcub;',
  '|': '&verbar;',
  '}': '&rcub;',
};

/** The names from HTML 4, which every reader knows, for which the library would pick a later one such as &mldr;. */
const CLASSIC_NAMES = Object.fromEntries(
  `uml plusmn frac12 Aring divide Omega epsilon upsilon thetasym upsih hellip image weierp real alefsym hArr
  nabla isin radic asymp perp`
    .split(/\s+/)
    .map((name) => [decodeHTML(`&${name};`), `&${name};`]),
);

/** HTML reads a reference to NUL, a C1 control or a surrogate as another character, so these are never encoded. */
const EVERY_CHARACTER = /[^\0\x80-\x9f\p{Surrogate}]/gu;
const NON_ASCII = '|[^\\0-\\x9f\\p{Surrogate}]';
const MARKUP_SIGNS = `[&<>"']`;
const NAMED_SIGNS = '[\\t\\n!-,./:-@[-`{-}]';

export function encodeHtml(
  text: string,
  options: {
    style: 'named' | 'decimal' | 'hex';
    nonAscii: boolean;
    all: boolean;
    punctuation: boolean;
    lowerCase: boolean;
  },
): string {
  const { style, nonAscii, all, punctuation, lowerCase } = options;
  const names = punctuation ? { ...MARKUP, ...PUNCTUATION } : MARKUP;
  const chosen = new RegExp((punctuation ? NAMED_SIGNS : MARKUP_SIGNS) + (nonAscii ? NON_ASCII : ''), 'gu');

  return text.replace(all ? EVERY_CHARACTER : chosen, (character) => {
    const name =
      style === 'named' ? (names[character] ?? CLASSIC_NAMES[character] ?? encodeNonAsciiHTML(character)) : '';
    if (/^&[a-z]/i.test(name)) return name;
    const code = character.codePointAt(0) ?? 0;
    if (style !== 'hex') return `&#${code};`;
    return `&#x${lowerCase ? code.toString(16).padStart(2, '0') : code.toString(16).toUpperCase()};`;
  });
}

export function decodeHtml(text: string, warn: (message: string) => void): string {
  for (const entity of new Set(text.match(/&#?\w+;/g))) {
    const decoded = decodeHTML(entity);
    if (decoded === entity) warn(`${quote(entity)} is not an HTML entity, so it was left as it is.`);
    if (decoded === '\ufffd' && !/fffd|65533/i.test(entity))
      warn(`${quote(entity)} is no character. It became U+FFFD.`);
  }
  // In text, HTML reads some names without their semicolon. In an attribute it does not, for the sake of addresses.
  for (const parameter of new Set(text.match(/&[a-z]\w*=/gi))) {
    const decoded = decodeHTML(parameter);
    if (decoded !== parameter)
      warn(`${quote(parameter)} became ${quote(decoded)}. If it is part of a URL, write its & as &amp;.`);
  }
  return decodeHTML(text);
}
