import { host } from '#host';
import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';

const EVENT = '{"event":"deploy.finished","service":"checkout","region":"eu-west-1","seconds":42,"status":"✅ live"}';
const EVENT_BASE64 =
  'eyJldmVudCI6ImRlcGxveS5maW5pc2hlZCIsInNlcnZpY2UiOiJjaGVja291dCIsInJlZ2lvbiI6ImV1LXdlc3QtMSIsInNlY29uZHMiOjQyLCJzdGF0dXMiOiLinIUgbGl2ZSJ9';
const SENTENCE = 'Nothing leaves this device. Nothing leaves this device.';

const format = choice({
  label: 'Format',
  help: 'zlib adds a header and a checksum. Raw deflate, as in ZIP files and SAML, has neither.',
  choices: [
    ['zlib', 'zlib'],
    ['raw', 'Raw deflate'],
  ],
});

const alphabet = text({
  label: 'Custom alphabet',
  help: 'The 64 digits in order, and a 65th character if there is padding.',
  placeholder: 'Standard',
  advanced: true,
});

export const base64Encode = defineOperation({
  id: 'base64-encode',
  title: 'Base64 encode',
  summary: 'Write text or a file of any size as Base64.',
  keywords: ['b64', 'btoa', 'base64url', 'to base64', 'mime'],
  input: 'stream',
  inverse: 'base64-decode',
  options: {
    urlSafe: boolean({ label: 'URL-safe', help: 'Use - and _ in place of + and /, and drop the padding.' }),
    gzip: boolean({ label: 'Gzip first', help: 'Compress the input before encoding it.' }),
    wrap: integer({
      label: 'Wrap at',
      help: 'Line length: 76 for MIME, 64 for PEM, 0 for one line.',
      default: 0,
      min: 0,
    }),
    alphabet,
  },
  examples: [
    { input: EVENT, output: EVENT_BASE64 },
    { input: 'Ready?>>', config: { urlSafe: true }, output: 'UmVhZHk_Pj4' },
  ],
  async run(source, { urlSafe, gzip, wrap, alphabet }) {
    const { encodeSource, encodeStream, wrapStream } = await import('./base64-stream');
    if (!gzip && !alphabet && wrap === 0) return encodeSource(source, urlSafe);
    const digits = encodeStream(gzip ? host.compress(source, 'gzip') : source, urlSafe && !alphabet);
    const encoded = alphabet ? (await import('./alphabet')).toAlphabet(digits, alphabet) : digits;
    return wrap > 0 ? wrapStream(encoded, wrap) : encoded;
  },
});

export const base64Decode = defineOperation({
  id: 'base64-decode',
  title: 'Base64 decode',
  summary: 'Read Base64 in either alphabet, or a data: URI, back into text or a file.',
  keywords: ['b64', 'atob', 'base64url', 'from base64', 'data uri'],
  input: 'ascii-stream',
  output: 'bytes',
  inverse: 'base64-encode',
  absorbs: { gunzip: { gunzip: true } },
  options: { gunzip: boolean({ label: 'Gunzip', help: 'Decompress the decoded bytes.' }), alphabet },
  examples: [
    { input: EVENT_BASE64, output: EVENT },
    {
      input: 'H4sIAAAAAAACA/PLL8nIzEtXyElNLEstVgByihVSUssyk1P1FPxwywEAIbJFtTcAAAA=',
      config: { gunzip: true },
      output: SENTENCE,
    },
  ],
  isDecoder: true,
  detect: async (sample) => (await import('./detect')).detectBase64(sample),
  async run(stream, { gunzip, alphabet }, { warn }) {
    const digits = alphabet ? (await import('./alphabet')).fromAlphabet(stream, alphabet) : stream;
    const decoded = (await import('./base64-stream')).decodeStream(digits, warn);
    if (!gunzip) return decoded;
    const fixes = [{ label: 'Decode without gunzip', config: { gunzip: false } }];
    return (await import('./inflating')).decompress(decoded, 'gzip', { warn, fixes });
  },
});

export const gzip = defineOperation({
  id: 'gzip',
  title: 'Gzip',
  summary: 'Compress into the gzip format.',
  keywords: ['compress', 'gz', 'zip'],
  input: 'stream',
  output: 'bytes',
  inverse: 'gunzip',
  examples: [{ input: SENTENCE, output: /^\x1f\x8b\x08/ }],
  run: (source) => host.compress(source, 'gzip'),
});

export const gunzip = defineOperation({
  id: 'gunzip',
  title: 'Gunzip',
  summary: 'Decompress gzip data of one member or many, checking its checksums.',
  keywords: ['decompress', 'gz', 'unzip', 'zcat'],
  input: 'stream',
  output: 'bytes',
  inverse: 'gzip',
  examples: [
    {
      inputHex: '1f8b0800000000000203f3cb2fc9c8cc4b57c8494d2c4b2d5600728a155252cb329353f514fc70cb010021b245b537000000',
      output: SENTENCE,
    },
  ],
  isDecoder: true,
  detect: async (sample) => (await import('./detect')).detectGzip(sample),
  run: async (source, _options, { warn }) => (await import('./inflating')).decompress(source, 'gzip', { warn }),
});

export const deflate = defineOperation({
  id: 'deflate',
  title: 'Deflate',
  summary: 'Compress into the zlib format, or raw deflate.',
  keywords: ['compress', 'zlib'],
  input: 'stream',
  output: 'bytes',
  inverse: 'inflate',
  options: { format },
  examples: [{ input: SENTENCE, output: /^\x78\x9c/ }],
  run: (source, { format }) => host.compress(source, format === 'raw' ? 'deflate-raw' : 'deflate'),
});

export const inflate = defineOperation({
  id: 'inflate',
  title: 'Inflate',
  summary: 'Decompress zlib or raw deflate data.',
  keywords: ['decompress', 'zlib', 'saml'],
  input: 'stream',
  output: 'bytes',
  inverse: 'deflate',
  options: {
    format,
    offset: integer({
      label: 'Skip bytes',
      help: 'Bytes before the compressed data.',
      default: 0,
      min: 0,
      advanced: true,
    }),
  },
  examples: [
    { inputHex: '789cf3cb2fc9c8cc4b57c8494d2c4b2d5600728a155252cb329353f514fc70cb01003c11143b', output: SENTENCE },
  ],
  isDecoder: true,
  detect: async (sample) => (await import('./detect')).detectDeflate(sample),
  async run(source, { format, offset }, { warn }) {
    const fixes = format === 'zlib' ? [{ label: 'Read as raw deflate', config: { format: 'raw' } }] : undefined;
    const { decompress, skipBytes } = await import('./inflating');
    return decompress(offset > 0 ? skipBytes(source, offset) : source, format, { warn, fixes });
  },
});

export const operations = [base64Encode, base64Decode, gzip, gunzip, deflate, inflate];
