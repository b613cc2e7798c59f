import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';

const detectors = () => import('./detect');

const SAMPLE = 'Hello, Zürich!';
const HEX = '48656c6c6f2c205ac3bc7269636821';
const BASE32 = 'JBSWY3DPFQQFVQ54OJUWG2BB';
const BASE58 = '32UWxgjUxcp5g1kzSV9tc';
const BASE85 = '87cURD_*#7_n:#(@q["';
const BINARY = '01001000 01100101 01101100 01101100 01101111';
const DUMP = '00000000  48 65 6c 6c 6f 2c 20 5a  c3 bc 72 69 63 68 21     |Hello, Z..rich!|';

const SEPARATOR_HELP = 'Between bytes. \\n is a line break and \\t a tab.';
const bytesPerLine = integer({ label: 'Bytes per line', help: '0 for one line.', default: 0, min: 0, advanced: true });
const bits = integer({
  label: 'Bits per byte',
  help: '7 for plain ASCII.',
  default: 8,
  min: 1,
  max: 256,
  advanced: true,
});
const base32Alphabet = choice({
  label: 'Alphabet',
  choices: [
    ['standard', 'Standard (RFC 4648)'],
    ['hex', 'Extended hex'],
    ['crockford', 'Crockford'],
  ],
});
const base58Alphabet = choice({
  label: 'Alphabet',
  choices: [
    ['bitcoin', 'Bitcoin'],
    ['ripple', 'Ripple'],
    ['flickr', 'Flickr'],
  ],
});
const base85Alphabet = choice({
  label: 'Alphabet',
  choices: [
    ['ascii85', 'Ascii85'],
    ['z85', 'Z85'],
    ['rfc1924', 'RFC 1924'],
  ],
});

export const byteOperations = [
  defineOperation({
    id: 'hex-encode',
    title: 'Hex encode',
    summary: 'Write each byte as two hexadecimal digits.',
    keywords: ['base16', 'to hex', 'hexadecimal'],
    input: 'stream',
    inverse: 'hex-decode',
    options: {
      upperCase: boolean({ label: 'Upper case' }),
      separator: text({ label: 'Separator', help: SEPARATOR_HELP, placeholder: 'None' }),
      prefix: choice({ label: 'Prefix', advanced: true, choices: [['none', 'None'], '0x', '\\x', '%'] }),
      bytesPerLine,
    },
    examples: [
      { input: SAMPLE, output: HEX },
      { input: 'Hi', config: { prefix: '0x', separator: ', ' }, output: '0x48, 0x69' },
    ],
    run: async (source, options) => (await import('./hex')).encodeHexStream(source, options),
  }),
  defineOperation({
    id: 'hex-decode',
    title: 'Hex decode',
    summary: 'Read hexadecimal digits, with or without prefixes and separators.',
    keywords: ['base16', 'from hex', 'hexadecimal'],
    input: 'ascii-stream',
    output: 'bytes',
    inverse: 'hex-encode',
    examples: [{ input: HEX, output: SAMPLE }],
    isDecoder: true,
    detect: async (sample) => (await detectors()).detectHex(sample),
    run: async (stream) => (await import('./hex')).decodeHexStream(stream),
  }),
  defineOperation({
    id: 'base32-encode',
    title: 'Base32 encode',
    summary: 'Write bytes as Base32.',
    input: 'bytes',
    inverse: 'base32-decode',
    options: {
      alphabet: base32Alphabet,
      padding: boolean({ label: 'Padding', default: true, when: { alphabet: ['standard', 'hex'] } }),
    },
    examples: [{ input: SAMPLE, output: BASE32 }],
    run: async (bytes, { alphabet, padding }) => (await import('./base32')).encodeBase32(bytes, alphabet, padding),
  }),
  defineOperation({
    id: 'base32-decode',
    title: 'Base32 decode',
    summary: 'Read Base32 in either letter case, with or without padding.',
    input: 'text',
    output: 'bytes',
    inverse: 'base32-encode',
    options: { alphabet: base32Alphabet },
    examples: [{ input: BASE32, output: SAMPLE }],
    isDecoder: true,
    detect: async (sample) => (await detectors()).detectBase32(sample),
    run: async (input, { alphabet }, { warn }) => (await import('./base32')).decodeBase32(input, alphabet, warn),
  }),
  defineOperation({
    id: 'base58-encode',
    title: 'Base58 encode',
    summary: 'Write bytes as Base58, which has no look-alike characters.',
    keywords: ['bitcoin', 'ipfs'],
    input: 'bytes',
    inverse: 'base58-decode',
    options: { alphabet: base58Alphabet },
    examples: [{ input: SAMPLE, output: BASE58 }],
    run: async (bytes, { alphabet }) => (await import('./base58')).encodeBase58(bytes, alphabet),
  }),
  defineOperation({
    id: 'base58-decode',
    title: 'Base58 decode',
    summary: 'Read Base58 back into text or bytes.',
    keywords: ['bitcoin', 'ipfs'],
    input: 'text',
    output: 'bytes',
    inverse: 'base58-encode',
    options: { alphabet: base58Alphabet },
    examples: [{ input: BASE58, output: SAMPLE }],
    isDecoder: true,
    detect: async (sample) => (await detectors()).detectBase58(sample),
    run: async (input, { alphabet }) => (await import('./base58')).decodeBase58(input, alphabet),
  }),
  defineOperation({
    id: 'base85-encode',
    title: 'Base85 encode',
    summary: 'Write each four bytes as five characters.',
    keywords: ['ascii85', 'z85'],
    input: 'bytes',
    inverse: 'base85-decode',
    options: {
      alphabet: base85Alphabet,
      delimiters: boolean({ label: 'Add <~ and ~>', when: { alphabet: ['ascii85'] } }),
    },
    examples: [{ input: SAMPLE, output: BASE85 }],
    run: async (bytes, { alphabet, delimiters }) =>
      (await import('./base85')).encodeBase85(bytes, alphabet, delimiters),
  }),
  defineOperation({
    id: 'base85-decode',
    title: 'Base85 decode',
    summary: 'Read Ascii85, Z85 or the RFC 1924 alphabet back into text or bytes.',
    keywords: ['ascii85', 'z85'],
    input: 'text',
    output: 'bytes',
    inverse: 'base85-encode',
    options: { alphabet: base85Alphabet },
    examples: [{ input: BASE85, output: SAMPLE }],
    isDecoder: true,
    detect: async (sample) => (await detectors()).detectAscii85(sample),
    run: async (input, { alphabet }) => (await import('./base85')).decodeBase85(input, alphabet),
  }),
  defineOperation({
    id: 'binary-encode',
    title: 'Binary encode',
    summary: 'Write each byte as eight bits.',
    keywords: ['bits', 'base2', 'to binary'],
    input: 'stream',
    inverse: 'binary-decode',
    options: { separator: text({ label: 'Separator', help: SEPARATOR_HELP, default: ' ' }), bytesPerLine, bits },
    examples: [{ input: 'Hello', output: BINARY }],
    run: async (source, options) => (await import('./binary')).encodeBinary(source, options),
  }),
  defineOperation({
    id: 'binary-decode',
    title: 'Binary decode',
    summary: 'Read zeros and ones back into text or bytes.',
    keywords: ['bits', 'base2', 'from binary'],
    input: 'text',
    output: 'bytes',
    inverse: 'binary-encode',
    options: { bits },
    examples: [{ input: BINARY, output: 'Hello' }],
    isDecoder: true,
    detect: async (sample) => (await detectors()).detectBinary(sample),
    run: async (input, { bits }, { warn }) => (await import('./binary')).decodeBinary(input, warn, bits),
  }),
  defineOperation({
    id: 'hexdump',
    title: 'Hex dump',
    summary: 'List offsets, bytes and their ASCII side by side.',
    keywords: ['hexdump', 'xxd', 'hex viewer'],
    input: 'stream',
    inverse: 'hexdump-decode',
    options: {
      width: integer({ label: 'Bytes per line', default: 16, min: 1, max: 256 }),
      group: integer({
        label: 'Bytes per group',
        help: '0 makes one group.',
        default: 8,
        min: 0,
        max: 256,
        advanced: true,
      }),
      upperCase: boolean({ label: 'Upper case', advanced: true }),
      latin1: boolean({
        label: 'Latin-1',
        help: 'Show bytes over 127 as Latin-1 letters, not as dots.',
        advanced: true,
      }),
      finalOffset: boolean({ label: 'Final offset', help: 'End with the length, as hexdump -C does.', advanced: true }),
    },
    examples: [{ input: SAMPLE, output: DUMP }],
    run: async (source, layout) => (await import('./hexdump')).writeHexdump(source, layout),
  }),
  defineOperation({
    id: 'hexdump-decode',
    title: 'Read hex dump',
    summary: 'Get the bytes back from the output of hexdump -C, xxd, Wireshark or tcpdump.',
    keywords: ['from hexdump', 'xxd -r'],
    input: 'text',
    output: 'bytes',
    inverse: 'hexdump',
    examples: [{ input: DUMP, output: SAMPLE }],
    isDecoder: true,
    detect: async (sample) => (await detectors()).detectHexdump(sample),
    run: async (input) => (await import('./hexdump')).readHexdump(input),
  }),
  defineOperation({
    id: 'quoted-printable-encode',
    title: 'Quoted-printable encode',
    summary: 'Write bytes as an email body, in lines of at most 76 characters.',
    keywords: ['mime', 'email', 'qp'],
    input: 'bytes',
    inverse: 'quoted-printable-decode',
    options: { binary: boolean({ label: 'Encode line breaks', help: 'For data that is not text.' }) },
    examples: [{ input: 'Café crème = 4 €', output: 'Caf=C3=A9 cr=C3=A8me =3D 4 =E2=82=AC' }],
    run: async (bytes, { binary }) => (await import('./quoted-printable')).encodeQuotedPrintable(bytes, binary),
  }),
  defineOperation({
    id: 'quoted-printable-decode',
    title: 'Quoted-printable decode',
    summary: 'Read a quoted-printable email body back into text or bytes.',
    keywords: ['mime', 'email', 'qp'],
    input: 'utf8',
    output: 'bytes',
    inverse: 'quoted-printable-encode',
    examples: [{ input: 'Caf=C3=A9 cr=C3=A8me =3D 4 =E2=82=AC', output: 'Café crème = 4 €' }],
    isDecoder: true,
    detect: async (sample) => (await detectors()).detectQuotedPrintable(sample),
    run: async (bytes) => (await import('./quoted-printable')).decodeQuotedPrintable(bytes),
  }),
];
