import { defineOperation } from '~/engine/operation';
import { choice, text } from '~/engine/options';
import { type Algorithm, algorithms } from '~/formats/digest/algorithms';

function algorithmOption(offered: readonly { id: Algorithm; label: string }[]) {
  return choice({ label: 'Algorithm', choices: offered.map(({ id, label }): [Algorithm, string] => [id, label]) });
}

const encoding = choice({
  label: 'Encoding',
  choices: [
    ['hex', 'Hex'],
    ['base64', 'Base64'],
  ],
});

const expect = text({
  label: 'Expected',
  help: 'A checksum to compare the result with, or a list such as SHA256SUMS. A mismatch is a warning.',
  advanced: true,
});

export const hash = defineOperation({
  id: 'hash',
  title: 'Hash',
  summary: 'Compute the digest or checksum of text or of a file of any size.',
  keywords: ['checksum', 'digest', 'fingerprint', 'sha256sum', 'md5sum', ...algorithms.map(({ id }) => id)],
  input: 'stream',
  options: { algorithm: algorithmOption(algorithms), encoding, expect },
  isCheck: true,
  examples: [
    {
      input: 'The quick brown fox jumps over the lazy dog',
      output: 'd7a8fbb307d7809469ca9abcb0082e4f8d5651e46d3cdb762d02d0bf37c9e592',
    },
    { input: 'abc', config: { algorithm: 'md5' }, output: '900150983cd24fb0d6963f7d28e17f72' },
  ],
  async run(source, options, context) {
    if (options.expect) return (await import('./expected')).checkDigest(source, options, context);
    return (await import('~/formats/digest/digest-text')).digestText(source, options);
  },
});

export const hmac = defineOperation({
  id: 'hmac',
  title: 'HMAC',
  summary: 'Authenticate a message with a secret key, as webhook signatures do.',
  keywords: ['mac', 'signature', 'webhook', 'keyed hash'],
  input: 'stream',
  options: {
    key: text({ label: 'Key', secret: true, required: true }),
    keyEncoding: choice({
      label: 'Key encoding',
      choices: [
        ['utf8', 'Text'],
        ['hex', 'Hex'],
        ['base64', 'Base64'],
      ],
    }),
    algorithm: algorithmOption(algorithms.filter(({ blockBytes }) => blockBytes)),
    encoding,
    expect,
  },
  isCheck: true,
  examples: [
    {
      input: 'The quick brown fox jumps over the lazy dog',
      config: { key: 'key' },
      output: 'f7bc83f430538424b13298e6aa6fb143ef4d59a14946175997479dbc2d1a3cd8',
    },
  ],
  async run(source, { key, keyEncoding, ...options }, context) {
    const { decodeKey, digestText } = await import('~/formats/digest/digest-text');
    const secret = decodeKey(key, keyEncoding, context.warn);
    if (options.expect) return (await import('./expected')).checkDigest(source, options, context, secret);
    return digestText(source, options, secret);
  },
});

export const operations = [hash, hmac];
