import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';
import { escapeRegex } from '~/engine/patterns/escape';

const detectors = () => import('./detect');
const escapes = () => import('./escapes');

const MARKUP = '<a href="/menu">Fish & chips</a>';
const ENTITIES = '&lt;a href=&quot;/menu&quot;&gt;Fish &amp; chips&lt;/a&gt;';
const QUOTED = 'Saved "report"\n\tin C:\\Exports';
const JSON_STRING = 'Saved \\"report\\"\\n\\tin C:\\\\Exports';
const MORSE = '.... . .-.. .-.. --- / .-- --- .-. .-.. -..';

const CHARSETS =
  'utf-8 utf-16le utf-16be utf-32le utf-32be ascii iso-8859-1 iso-8859-2 iso-8859-5 iso-8859-7 iso-8859-15 ' +
  'windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 ' +
  'koi8-r cp437 cp850 ibm866 macintosh shift_jis euc-jp euc-kr gbk big5';
const charset = text({ label: 'Charset', default: 'utf-8', required: true, suggestions: () => CHARSETS.split(' ') });

export const textOperations = [
  defineOperation({
    id: 'html-encode',
    title: 'HTML encode',
    summary: 'Write the five markup characters, or more, as HTML entities.',
    keywords: ['escape', 'entities', 'xml'],
    input: 'text',
    inverse: 'html-decode',
    options: {
      style: choice({
        label: 'Style',
        choices: [
          ['named', 'Named'],
          ['decimal', 'Decimal'],
          ['hex', 'Hex'],
        ],
      }),
      nonAscii: boolean({ label: 'Non-ASCII too', when: { all: [false] } }),
      all: boolean({ label: 'Every character' }),
      punctuation: boolean({
        label: 'Punctuation too',
        help: 'Every ASCII sign that HTML has a name for, with tabs and line feeds.',
        advanced: true,
      }),
      lowerCase: boolean({
        label: 'Lower-case hex',
        help: 'Small letters and at least two digits, as in &#x0a;.',
        advanced: true,
        when: { style: ['hex'] },
      }),
    },
    examples: [
      { input: MARKUP, output: ENTITIES },
      { input: 'café', config: { nonAscii: true }, output: 'caf&eacute;' },
    ],
    run: async (input, options) => (await import('./html')).encodeHtml(input, options),
  }),
  defineOperation({
    id: 'html-decode',
    title: 'HTML decode',
    summary: 'Read every HTML5 entity back into its character.',
    keywords: ['unescape', 'entities', 'xml'],
    input: 'text',
    inverse: 'html-encode',
    examples: [{ input: ENTITIES, output: MARKUP }],
    isDecoder: true,
    detect: async (sample) => (await detectors()).detectEntities(sample),
    run: async (input, _options, { warn }) => (await import('./html')).decodeHtml(input, warn),
  }),
  defineOperation({
    id: 'unicode-encode',
    title: 'Unicode escape',
    summary: 'Write characters outside ASCII as \\uXXXX.',
    keywords: ['encode', 'code point', 'native2ascii'],
    input: 'text',
    inverse: 'unicode-decode',
    options: {
      all: boolean({ label: 'Every character' }),
      upperCase: boolean({ label: 'Upper case' }),
      braces: boolean({ label: 'Code points', help: 'Write \\u{1f98a} in place of a surrogate pair.' }),
    },
    examples: [{ input: 'Zürich 🦊', output: 'Z\\u00fcrich \\ud83e\\udd8a' }],
    run: async (input, options) => (await escapes()).escapeUnicode(input, options),
  }),
  defineOperation({
    id: 'unicode-decode',
    title: 'Unicode unescape',
    summary: 'Read \\uXXXX, \\u{X} and \\UXXXXXXXX back into characters.',
    keywords: ['decode', 'code point'],
    input: 'text',
    inverse: 'unicode-encode',
    examples: [{ input: 'Z\\u00fcrich \\ud83e\\udd8a', output: 'Zürich 🦊' }],
    isDecoder: true,
    detect: async (sample) => (await detectors()).detectUnicodeEscapes(sample),
    run: async (input) => (await escapes()).unescapeUnicode(input),
  }),
  defineOperation({
    id: 'json-string-encode',
    title: 'JSON string escape',
    summary: 'Escape text to go between the quotes of a JSON string.',
    keywords: ['encode', 'stringify', 'backslash'],
    input: 'text',
    inverse: 'json-string-decode',
    options: { quotes: boolean({ label: 'Add the outer quotes' }) },
    examples: [{ input: QUOTED, output: JSON_STRING }],
    run: (input, { quotes }) => (quotes ? JSON.stringify(input) : JSON.stringify(input).slice(1, -1)),
  }),
  defineOperation({
    id: 'json-string-decode',
    title: 'JSON string unescape',
    summary: 'Read the escapes of a JSON string, with or without its outer quotes.',
    keywords: ['decode', 'unstringify', 'backslash'],
    input: 'text',
    inverse: 'json-string-encode',
    examples: [{ input: JSON_STRING, output: QUOTED }],
    isDecoder: true,
    detect: async (sample) => (await detectors()).detectJsonString(sample),
    run: async (input) => (await escapes()).unescapeJsonString(input),
  }),
  defineOperation({
    id: 'regex-escape',
    title: 'Regex escape',
    summary: 'Escape text so that a regular expression matches it literally.',
    keywords: ['quote', 'quotemeta'],
    input: 'text',
    examples: [{ input: 'Total (net): $4.50?', output: 'Total \\(net\\): \\$4\\.50\\?' }],
    run: escapeRegex,
  }),
  defineOperation({
    id: 'punycode-encode',
    title: 'Punycode encode',
    summary: 'Write an international domain name in its xn-- form.',
    keywords: ['idn', 'idna', 'domain'],
    input: 'text',
    inverse: 'punycode-decode',
    examples: [{ input: 'bücher.example', output: 'xn--bcher-kva.example' }],
    run: async (input, _options, { warn }) => (await import('./punycode')).encodeDomains(input, warn),
  }),
  defineOperation({
    id: 'punycode-decode',
    title: 'Punycode decode',
    summary: 'Read the xn-- labels of a domain name.',
    keywords: ['idn', 'idna', 'domain'],
    input: 'text',
    inverse: 'punycode-encode',
    examples: [{ input: 'xn--bcher-kva.example', output: 'bücher.example' }],
    isDecoder: true,
    detect: async (sample) => (await detectors()).detectPunycode(sample),
    run: async (input) => (await import('./punycode')).decodeDomains(input),
  }),
  defineOperation({
    id: 'charset-encode',
    title: 'Encode in a charset',
    summary: 'Write text as bytes in UTF-16, Windows-1252, Shift JIS or another charset.',
    keywords: ['iconv', 'code page', 'latin1'],
    input: 'text',
    output: 'bytes',
    inverse: 'charset-decode',
    options: { charset, bom: boolean({ label: 'Byte-order mark', help: 'For the UTF charsets.' }) },
    examples: [{ input: 'Café 4 €', config: { charset: 'windows-1252' }, outputHex: '436166e920342080' }],
    run: async (input, { charset, bom }) =>
      (await import('./charset')).encodeIn(bom ? `\ufeff${input}` : input, charset),
  }),
  defineOperation({
    id: 'charset-decode',
    title: 'Decode from a charset',
    summary: 'Read bytes as text in UTF-16, Windows-1252, Shift JIS or another charset.',
    keywords: ['iconv', 'code page', 'latin1', 'mojibake', 'ebcdic'],
    input: 'bytes',
    inverse: 'charset-encode',
    options: { charset },
    examples: [{ inputHex: '436166e920342080', config: { charset: 'windows-1252' }, output: 'Café 4 €' }],
    run: async (bytes, { charset }) => (await import('./charset')).decodeFrom(bytes, charset),
  }),
  defineOperation({
    id: 'morse-encode',
    title: 'Morse encode',
    summary: 'Write text in international Morse code, with / between words.',
    input: 'text',
    inverse: 'morse-decode',
    examples: [{ input: 'HELLO WORLD', output: MORSE }],
    run: async (input, _options, { warn }) => (await import('./morse')).encodeMorse(input, warn),
  }),
  defineOperation({
    id: 'morse-decode',
    title: 'Morse decode',
    summary: 'Read dots and dashes back into capitals.',
    input: 'text',
    inverse: 'morse-encode',
    examples: [{ input: MORSE, output: 'HELLO WORLD' }],
    isDecoder: true,
    detect: async (sample) => (await detectors()).detectMorse(sample),
    run: async (input) => (await import('./morse')).decodeMorse(input),
  }),
  defineOperation({
    id: 'rot13',
    title: 'ROT13',
    summary: 'Shift the letters A to Z along the alphabet.',
    keywords: ['caesar', 'rotate', 'cipher'],
    input: 'text',
    inverse: 'rot13',
    options: {
      amount: integer({ label: 'Amount', help: 'A negative amount shifts back.', default: 13 }),
      digits: boolean({ label: 'Digits too', help: 'Shift 0 to 9 by the same amount.' }),
      lowerCase: boolean({ label: 'Small letters', default: true, advanced: true }),
      upperCase: boolean({ label: 'Capitals', default: true, advanced: true }),
    },
    examples: [{ input: 'Hello, world!', output: 'Uryyb, jbeyq!' }],
    run: async (input, options) => (await import('./rotate')).rotateLetters(input, options),
  }),
  defineOperation({
    id: 'rot47',
    title: 'ROT47',
    summary: 'Shift every visible ASCII character.',
    keywords: ['caesar', 'rotate', 'cipher'],
    input: 'text',
    inverse: 'rot47',
    options: { amount: integer({ label: 'Amount', help: 'A negative amount shifts back.', default: 47 }) },
    examples: [{ input: 'Hello, world!', output: 'w6==@[ H@C=5P' }],
    run: async (input, { amount }) => (await import('./rotate')).rotate(input, '!', '~', amount),
  }),
];
