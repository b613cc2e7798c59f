import { defineOperation } from '~/engine/operation';
import { choice, integer } from '~/engine/options';

const range = {
  start: integer({ label: 'Start', help: 'The first byte is 0, and the last is -1.', default: 0 }),
  length: integer({ label: 'Length', help: 'Leave it empty for all the rest.', min: 0 }),
};

export const takeBytes = defineOperation({
  id: 'take-bytes',
  title: 'Take bytes',
  summary: 'Keep one range of bytes.',
  keywords: ['slice', 'substring', 'offset', 'dd'],
  input: 'stream',
  output: 'bytes',
  stopsEarly: true,
  options: range,
  examples: [{ input: '2026-03-14T09:26:53Z', config: { start: 11, length: 8 }, output: '09:26:53' }],
  run: async (source, options) => (await import('./byte-ranges')).takeBytes(source, options),
});

export const dropBytes = defineOperation({
  id: 'drop-bytes',
  title: 'Drop bytes',
  summary: 'Remove one range of bytes.',
  keywords: ['skip', 'offset'],
  input: 'stream',
  output: 'bytes',
  options: range,
  examples: [{ input: '2026-03-14T09:26:53Z', config: { length: 11 }, output: '09:26:53Z' }],
  run: async (source, options) => (await import('./byte-ranges')).dropBytes(source, options),
});

export const swapEndianness = defineOperation({
  id: 'swap-endianness',
  title: 'Swap endianness',
  summary: 'Reverse the bytes of each word, between big-endian and little-endian.',
  keywords: ['byte order', 'bswap'],
  input: 'records',
  output: ({ data }) => (data === 'hex' ? 'text' : 'bytes'),
  inverse: 'swap-endianness',
  options: {
    data: choice({
      label: 'Data',
      choices: [
        ['hex', 'Hex'],
        ['bytes', 'Bytes'],
      ],
    }),
    wordBytes: integer({ label: 'Word', unit: 'bytes', default: 4, min: 1, max: 65536 }),
    shortWord: choice({
      label: 'A short last word',
      advanced: true,
      choices: [
        ['refuse', 'Is an error'],
        ['pad', 'Is padded with zeros'],
        ['turn', 'Is turned as it is'],
      ],
    }),
  },
  examples: [
    { input: 'efbeadde 78563412', output: 'deadbeef 12345678' },
    { input: 'badc', config: { data: 'bytes', wordBytes: 2 }, output: 'abcd' },
  ],
  run: async (input, options, context) => (await import('./endianness')).swapEndianness(input, options, context),
});
