import type { Step } from '~/engine/steps';
import type { Arguments, Translation } from './arguments';
import { FROM_LATIN1, TO_LATIN1 } from './bytes-as-text';
import { UTF8 } from './differences';
import { expandArgument, toField } from './escapes';
import { jq } from './queries';
import { checkPattern } from './text';

const MATCHES_WITH_GROUPS = '.[] | .match, (.groups | to_entries[] | "  Group \\(.key + 1): \\(.value // "")")';
const EMPTY_GROUP = 'A group that took no part in a match is empty here, where CyberChef writes "undefined".';

/** The characters of a string, for each choice of "Match". */
const PLAIN = `[\\w !"$%'(),./:<=>@[\\]{}-]`;
const PRINTABLE = '[ -~]';
const ANY_PRINTABLE = '\\P{C}';
const STRING_KINDS = {
  'Alphanumeric + punctuation (A)': { letter: PLAIN, end: '' },
  'All printable chars (A)': { letter: PRINTABLE, end: '' },
  'Null-terminated strings (A)': { letter: PRINTABLE, end: '\\0' },
  'Alphanumeric + punctuation (U)': { letter: '[^\\p{C}\\p{M}\\p{S}]', end: '' },
  'All printable chars (U)': { letter: ANY_PRINTABLE, end: '' },
  'Null-terminated strings (U)': { letter: ANY_PRINTABLE, end: '\\0' },
};

const extract = (pattern: string, flags: string, output = 'lines'): Step => ({
  id: 'regex-extract',
  config: { pattern, flags, output },
});

function leavesOutTotal(args: Arguments): void {
  if (args.boolean('Display total', false)) args.differs('The heading with the total is left out.');
}

function regularExpression(args: Arguments): Step[] {
  // The name of a preset, whose pattern is in the next argument too.
  args.pass(1);
  const pattern = args.text('Regex');
  const flags = [
    'g',
    args.boolean('Case insensitive', true) ? 'i' : '',
    args.boolean('^ and $ match at newlines', true) ? 'm' : '',
    args.boolean('Dot matches all', false) ? 's' : '',
  ];
  const isUnicode = args.boolean('Unicode support', false);
  // It lets XRegExp's \p match beyond U+FFFF, as it always does here.
  args.boolean('Astral support', false);
  if (isUnicode || /\\[pP]\{/.test(pattern)) flags.push('u');
  leavesOutTotal(args);
  const output = args.choice('Output format', {
    'Highlight matches': 'none',
    'List matches': 'lines',
    'List capture groups': 'groups',
    'List matches with capture groups': 'json',
  });

  if (output === 'none' || ['', '^', '$'].includes(pattern)) {
    args.differs('It only highlights, and hands its input on unchanged, so it was left out.');
    return [];
  }
  checkPattern(pattern, flags.join(''));
  args.differs(UTF8, ...(output === 'lines' ? [] : [EMPTY_GROUP]));
  return [extract(pattern, flags.join(''), output), ...(output === 'json' ? [jq(MATCHES_WITH_GROUPS)] : [])];
}

/** `extract-strings` counts tabs, and drops the zero bytes of UTF-16, which a later step of a recipe may need. */
function strings(args: Arguments): Step[] {
  const [before, after] = args.choice('Encoding', {
    'Single byte': ['', ''],
    '16-bit littleendian': ['', '\\0'],
    '16-bit bigendian': ['\\0', ''],
    All: ['\\0?', '\\0?'],
  });
  const least = args.integer('Minimum length', 4, 1);
  const { letter, end } = args.choice('Match', STRING_KINDS);
  leavesOutTotal(args);
  const sorts = args.boolean('Sort', false);
  const isUnique = args.boolean('Unique', false);

  const isWide = before + after !== '';
  const isUnicode = /\\p/i.test(letter);
  const pattern = `${isWide ? `(?:${before}${letter}${after})` : letter}{${least},}${end}`;
  if (isUnicode)
    args.differs(UTF8, 'Each byte is one Latin-1 letter here. CyberChef reads UTF-8 if all the input is UTF-8.');
  return [
    FROM_LATIN1,
    extract(pattern, isUnicode ? 'gu' : 'g'),
    ...(sorts ? [{ id: 'sort-lines', config: { order: 'locale', ignoreCase: true } }] : []),
    ...(isUnique ? [{ id: 'unique-lines' }] : []),
    ...(isUnicode && before !== after ? [TO_LATIN1] : []),
  ];
}

/** CyberChef's operations that look for a pattern. */
export const searches: Record<string, Translation> = {
  'Regular expression': regularExpression,
  Strings: strings,
  'Count occurrences'(args) {
    const [kind, given] = args.tagged('Search string', {
      Regex: 'regex',
      'Extended (\\n, \\t, \\x...)': 'escaped',
      'Simple string': 'plain',
    });
    const plain = toField(kind === 'escaped' ? expandArgument(given) : given).replace(/[$()*+.?[\]^{|}]/g, '\\$&');
    const [pattern, flags] = kind === 'regex' ? [given, 'gi'] : [plain, 'g'];
    checkPattern(pattern, flags);
    return [extract(pattern || '(?!)', flags, 'json'), jq('length')];
  },
  'Extract hashes'(args) {
    const length = args.integer('Hash character length', 40, 1);
    args.only('All hashes', false);
    leavesOutTotal(args);
    return [extract(`\\b[\\da-f]{${length}}\\b`, 'g')];
  },
};
