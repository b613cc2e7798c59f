import type { Step } from '~/engine/steps';
import type { Arguments, Translation } from './arguments';
import { UTF8 } from './differences';
import { replacePattern, replaceText } from './replacing';

const SIGNS = { 'Forward slash': '/', Backslash: '\\', Comma: ',', 'Semi-colon': ';', Colon: ':' };
const WORD_DELIMITERS = { 'Line feed': '\n', CRLF: '\r\n', ...SIGNS };
const PREFIXES = { '\\u': '\\u', '%u': '%u', 'U+': 'U+' };

function punycode(id: string): Translation {
  return (args) => {
    args.choice('Internationalised domain name', { true: true }, 'false');
    args.differs('Only the domain of an address is converted here, and a label is normalised to lower case first.');
    return [{ id }];
  };
}

function readMorseDelimiters(args: Arguments): [letters: string, words: string] {
  return [
    args.choice('Letter delimiter', { Space: ' ', ...WORD_DELIMITERS }),
    args.choice('Word delimiter', WORD_DELIMITERS),
  ];
}

const swap = (from: string, to: string): Step[] => (from === to ? [] : [replaceText(from, to)]);

/** CyberChef's hex dumps, and its notations for text. */
export const notations: Record<string, Translation> = {
  'To Hexdump'(args) {
    const config = {
      width: args.integer('Width', 16, 1, 256),
      upperCase: args.boolean('Upper case hex', false),
      finalOffset: args.boolean('Include final length', false),
      latin1: !args.boolean('UNIX format', false),
    };
    args.differs(UTF8);
    if (config.upperCase && config.finalOffset) args.differs('The final length is in upper case too.');
    return [{ id: 'hexdump', config: { ...config, group: 0 } }];
  },
  'From Hexdump'(args) {
    args.differs('A line that is no row of the dump, or a gap in its offsets, is an error here, and * repeats a row.');
    return [{ id: 'hexdump-decode' }];
  },
  'To Quoted Printable'(args) {
    args.differs(UTF8, 'The characters ", ? and _ stay as they are here, and lines may end and be broken differently.');
    return [{ id: 'quoted-printable-encode' }];
  },
  'From Quoted Printable'(args) {
    args.differs(
      'Space at the end of a line is dropped here, as RFC 2045 says, and an = that starts no escape is an error.',
    );
    return [{ id: 'quoted-printable-decode' }];
  },
  'To Punycode': punycode('punycode-encode'),
  'From Punycode': punycode('punycode-decode'),
  'To Morse Code'(args) {
    const dash = args.choice('Format options', { '-/.': '-', '_/.': '_' });
    const [letters, words] = readMorseDelimiters(args);
    args.differs('A character without a code is an error here, and space around a line is dropped.');
    return [{ id: 'morse-encode' }, ...swap(' / ', words), ...swap(' ', letters), ...swap('-', dash)];
  },
  'From Morse Code'(args) {
    const [letters, words] = readMorseDelimiters(args);
    args.differs('An unknown code is an error here, and delimiters in a row or at an end give no further spaces.');
    return [...swap(letters, ' '), ...swap(words, '/'), { id: 'morse-decode' }];
  },
  'Escape string'(args) {
    const isMinimal = args.choice('Escape level', { 'Special chars': false, Minimal: true });
    args.choice('Escape quote', { Double: '' }, 'Single');
    args.choice('JSON compatible', { true: '' }, 'false');
    args.boolean('ES6 compatible', true);
    const upperCase = args.boolean('Uppercase hex', false);
    args.differs(
      'The escapes are always valid JSON here: an emoji is never \\u{…}, and a control character never raw.',
    );
    const quoted: Step = { id: 'json-string-encode', config: { quotes: true } };
    const wide: Step = { id: 'unicode-encode', config: { upperCase }, within: { pattern: '[^ -~]+' } };
    return isMinimal ? [quoted] : [quoted, wide];
  },
  'Unescape string'(args) {
    args.differs(
      UTF8,
      "Escapes are read as Python's: \\U and \\N are known, \\u{…} or a cut \\x or \\u is an error, a backslash joins two lines, and CR becomes LF.",
    );
    // Python reads a backslash and a line break as nothing, and after them no quote can open a literal.
    return [replacePattern('^', '\\\n', ''), { id: 'python-string-decode' }];
  },
  'Escape Unicode Characters'(args) {
    args.only('Prefix', '\\u');
    const all = args.boolean('Encode all chars', false);
    args.only('Padding', 4);
    if (!all) args.differs('Tabs and line breaks stay as they are here, and a backslash before a u is escaped.');
    return [{ id: 'unicode-encode', config: { all, upperCase: args.boolean('Uppercase hex', true) } }];
  },
  'Unescape Unicode Characters'(args) {
    const prefix = args.choice('Prefix', PREFIXES);
    const escape = `${prefix.replace(/[\\+]/, '\\$&')}([\\da-f]{4,${prefix === 'U+' ? 6 : 4}})`;
    // Any other backslash is escaped first, so that it comes out as it went in.
    const guard = replacePattern(prefix === '\\u' ? '\\\\(?=u)(?!u[\\da-f]{4})' : '\\\\(?=u)', '\\u005c', 'gi');
    return [guard, replacePattern(escape, '\\u{$1}', 'gi'), { id: 'unicode-decode' }];
  },
};
