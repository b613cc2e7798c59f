import { defineOperation } from '~/engine/operation';
import { choice, text } from '~/engine/options';
import { mayHoldKeys } from '~/formats/crypto/finder/likely';
import { SAMPLE_CHAIN } from './sample';

export const certificateDecode = defineOperation({
  id: 'certificate-decode',
  title: 'Decode certificates',
  summary:
    'Describe the certificates, requests, revocation lists and keys in PEM, DER, PKCS #12, SSH files or any text.',
  keywords: ['x509', 'pem', 'der', 'csr', 'ssl', 'tls', 'chain', 'fingerprint', 'crl', 'pfx', 'ssh'],
  input: 'bytes',
  inputFormat: 'pem',
  output: 'json',
  options: {
    password: text({ label: 'Password', help: 'Opens a PKCS #12 file or an encrypted key.', secret: true }),
    now: text({ label: 'Check at', help: 'A date to use in place of the clock.', placeholder: 'Now' }),
  },
  random: true,
  examples: [{ input: SAMPLE_CHAIN, output: /"subject": "C=SE, O=Example Shop, CN=shop.example.com"/ }],
  async detect(sample) {
    const held =
      mayHoldKeys(sample) && (await (await import('~/formats/crypto/finder/detect')).recogniseHolding(sample));
    return held
      ? { label: held.label, confidence: held.confidence * (held.kind === 'certificate' ? 1 : 0.9) }
      : undefined;
  },
  run: async (bytes, options, context) =>
    JSON.stringify(await (await import('./decode')).decodeAll(bytes, options, context), null, 2),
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
