import { defineOperation } from '~/engine/operation';
import { boolean, choice } from '~/engine/options';

const c = () => import('./literals/c');
const python = () => import('./literals/python');
const shell = () => import('./literals/shell');
const detectors = () => import('./literals/detect');

const TEXT = 'It\'s "café"\n\tin C:\\Exports';
const IN_C = String.raw`"It's \"café\"\n\tin C:\\Exports"`;
/** Without its octal escapes it would be a JSON string too. */
const IN_C_ASCII = String.raw`"It's \"caf\303\251\"\n\tin C:\\Exports"`;
const IN_PYTHON = String.raw`'It\'s "café"\n\tin C:\\Exports'`;
const IN_BASH = `$${IN_PYTHON}`;

const quotes = boolean({ label: 'Add the outer quotes', default: true });
const ascii = boolean({ label: 'ASCII only', help: 'Escape every other character too.' });

export const literalOperations = [
  defineOperation({
    id: 'c-string-encode',
    title: 'C string escape',
    summary: 'Write text or bytes as a string literal of C or C++.',
    keywords: ['cpp', 'backslash'],
    input: 'bytes',
    inverse: 'c-string-decode',
    options: { quotes, ascii },
    examples: [{ input: TEXT, output: IN_C }],
    run: async (bytes, options) => (await c()).escapeC(bytes, options),
  }),
  defineOperation({
    id: 'c-string-decode',
    title: 'C string unescape',
    summary: 'Read string literals of C or C++, with or without their quotes.',
    keywords: ['cpp', 'backslash'],
    input: 'text',
    output: 'bytes',
    inverse: 'c-string-encode',
    options: {
      trigraphs: boolean({
        label: 'Trigraphs',
        help: 'Read ??/ and the like, as strict C before C23 does.',
        advanced: true,
      }),
    },
    examples: [{ input: IN_C_ASCII, output: TEXT }],
    isDecoder: true,
    detect: async ({ text = '', isWhole }) =>
      isWhole && /^\s*".*\\[0-3x]/.test(text) ? (await detectors()).detectC(text) : undefined,
    run: async (text, options, { warn }) => (await c()).unescapeC(text, options, warn),
  }),
  defineOperation({
    id: 'python-string-encode',
    title: 'Python string escape',
    summary: 'Write text or bytes as a Python literal, as repr does.',
    keywords: ['repr', 'backslash'],
    input: 'bytes',
    inverse: 'python-string-decode',
    options: {
      quotes,
      bytes: boolean({ label: 'Bytes', help: 'Write a bytes literal.' }),
      ascii: { ...ascii, when: { bytes: [false] } },
    },
    examples: [{ input: TEXT, output: IN_PYTHON }],
    run: async (bytes, options) => (await python()).escapePython(bytes, options),
  }),
  defineOperation({
    id: 'python-string-decode',
    title: 'Python string unescape',
    summary: 'Read Python’s string, raw and bytes literals, with or without their quotes.',
    keywords: ['literal_eval', 'backslash'],
    input: 'text',
    output: 'bytes',
    inverse: 'python-string-encode',
    examples: [{ input: IN_PYTHON, output: TEXT }],
    isDecoder: true,
    detect: async ({ text = '', isWhole }) =>
      isWhole && /^\s*(b['"]|'.*\\)/.test(text) ? (await detectors()).detectPython(text) : undefined,
    run: async (text, _, { warn }) => (await python()).unescapePython(text, warn),
  }),
  defineOperation({
    id: 'shell-string-encode',
    title: 'Shell quote',
    summary: 'Escape text as one argument for sh, bash or zsh.',
    keywords: ['bash', 'shlex', 'string escape'],
    input: 'bytes',
    inverse: 'shell-string-decode',
    options: {
      style: choice({
        label: 'Quotes',
        help: 'Any shell reads single and double quotes. $’…’ keeps to one line, and needs bash, zsh or ksh.',
        choices: [
          ['single', 'Single'],
          ['double', 'Double'],
          ['ansi', "$'…'"],
        ],
      }),
    },
    examples: [
      { input: "It's $5 for *.txt", output: String.raw`'It'\''s $5 for *.txt'` },
      { input: TEXT, config: { style: 'ansi' }, output: IN_BASH },
    ],
    run: async (bytes, { style }) => (await shell()).quoteForShell(bytes, style),
  }),
  defineOperation({
    id: 'shell-string-decode',
    title: 'Shell unquote',
    summary: 'Read the quotes and escapes of a shell’s arguments, and expand nothing.',
    keywords: ['bash', 'shlex', 'string unescape'],
    input: 'text',
    output: 'bytes',
    inverse: 'shell-string-encode',
    examples: [{ input: IN_BASH, output: TEXT }],
    isDecoder: true,
    detect: async ({ text = '', isWhole }) =>
      isWhole && /^\s*\$'/.test(text) ? (await detectors()).detectShell(text) : undefined,
    run: async (text, _, { warn }) => (await shell()).unquoteShell(text, warn),
  }),
];
