import { defineOperation } from '~/engine/operation';
import { choice, integer, text } from '~/engine/options';

const CODES = '90 252 114 105 99 104 32 8364';

const options = {
  base: integer({ label: 'Base', default: 10, min: 2, max: 36 }),
  unit: choice({
    label: 'Codes of',
    choices: [
      ['characters', 'Characters'],
      ['utf16', 'UTF-16 units'],
      ['bytes', 'Bytes'],
      ['signed', 'Signed bytes'],
    ],
  }),
  separator: text({ label: 'Separator', help: 'Between codes. \\n is a line break and \\t a tab.', default: ' ' }),
  digits: integer({
    label: 'Digits',
    help: 'Codes are padded with zeros to a multiple of this. Without a separator, it is the length of each.',
    default: 0,
    min: 0,
    max: 32,
    advanced: true,
  }),
};

export const charcodeOperations = [
  defineOperation({
    id: 'charcode-encode',
    title: 'To character codes',
    summary: 'Write each character or byte as a number, in any base.',
    keywords: ['charcode', 'ord', 'charCodeAt', 'to decimal', 'to octal', 'ascii codes'],
    input: 'records',
    inverse: 'charcode-decode',
    options,
    examples: [
      { input: 'Zürich €', output: CODES },
      { input: 'Zü', config: { unit: 'bytes', base: 8 }, output: '132 303 274' },
    ],
    run: async (input, options, context) => (await import('./charcode')).encodeCharcodes(input, options, context),
  }),
  defineOperation({
    id: 'charcode-decode',
    title: 'From character codes',
    summary: 'Read numbers in any base back into characters or bytes.',
    keywords: ['charcode', 'chr', 'fromCharCode', 'from decimal', 'from octal', 'ascii to text'],
    input: 'lines',
    output: ({ unit }) => (unit === 'bytes' || unit === 'signed' ? 'bytes' : 'text'),
    inverse: 'charcode-encode',
    options,
    examples: [
      { input: CODES, output: 'Zürich €' },
      { input: '[90, -61, -68]', config: { unit: 'signed' }, output: 'Zü' },
    ],
    run: async (input, options, { warn }) => (await import('./charcode')).decodeCharcodes(input, options, warn),
  }),
];
