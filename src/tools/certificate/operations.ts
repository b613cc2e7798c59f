import { defineOperation } from '~/engine/operation';
import { choice, text } from '~/engine/options';
import { SAMPLE_CHAIN } from './sample';

export const certificateDecode = defineOperation({
  id: 'certificate-decode',
  title: 'Decode certificates',
  summary: 'Describe the certificates, requests and keys in PEM, DER or a PKCS #7 bundle.',
  keywords: ['x509', 'pem', 'der', 'csr', 'ssl', 'tls', 'chain', 'fingerprint'],
  input: 'bytes',
  inputFormat: 'pem',
  output: 'json',
  options: { now: text({ label: 'Check at', help: 'A date to use in place of the clock.', placeholder: 'Now' }) },
  random: true,
  examples: [{ input: SAMPLE_CHAIN, output: /"subject": "C=SE, O=Example Shop, CN=shop.example.com"/ }],
  async detect(sample) {
    const isLikely = sample.text === undefined ? sample.bytes[0] === 0x30 : sample.text.includes('-----BEGIN ');
    return isLikely ? (await import('./unpack')).detectItems(sample) : undefined;
  },
  run: async (bytes, { now }, context) =>
    JSON.stringify(await (await import('./decode')).decodeAll(bytes, now, context), null, 2),
});

export const keyPairOptions = {
  algorithm: choice({
    label: 'Algorithm',
    choices: [
      ['rsa', 'RSA'],
      ['ec', 'EC'],
      ['ed25519', 'Ed25519'],
    ],
  }),
  bits: choice({ label: 'Bits', choices: ['2048', '3072', '4096'], when: { algorithm: ['rsa'] } }),
  curve: choice({ label: 'Curve', choices: ['P-256', 'P-384', 'P-521'], when: { algorithm: ['ec'] } }),
  format: choice({
    label: 'Format',
    help: 'PEM is PKCS #8 for the private key and SubjectPublicKeyInfo for the public one.',
    choices: [
      ['pem', 'PEM'],
      ['jwk', 'JWK'],
    ],
  }),
};

export const keyPair = defineOperation({
  id: 'key-pair',
  title: 'Generate a key pair',
  summary: 'Generate an RSA, EC or Ed25519 private key and its public key.',
  keywords: ['rsa', 'ecdsa', 'ed25519', 'jwk', 'pem', 'genpkey'],
  input: 'none',
  output: ({ format }) => (format === 'pem' ? 'pem' : 'json'),
  options: keyPairOptions,
  random: true,
  slow: true,
  examples: [{ config: { algorithm: 'ec' }, output: /^-----BEGIN PRIVATE KEY-----\n[^]+-----END PUBLIC KEY-----\n$/ }],
  run: async (_, options) => (await (await import('./key-pair')).generateKeyPair(options)).both,
});

export const operations = [certificateDecode, keyPair];
