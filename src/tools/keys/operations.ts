import { defineOperation, type Sample } from '~/engine/operation';
import { mayHoldKeys } from '~/formats/crypto/finder/likely';
import {
  bundleOptions,
  certificateOptions,
  convertOptions,
  encryptOptions,
  extractOptions,
  rsaOptions,
} from './options';
import { SAMPLE_CERTIFICATE, SAMPLE_CIPHERTEXT, SAMPLE_KEY, SAMPLE_PFX, SAMPLE_RSA_KEY } from './sample';

const recognise = async (sample: Sample) =>
  mayHoldKeys(sample) ? (await import('~/formats/crypto/finder/detect')).recogniseHolding(sample) : undefined;

export const keyConvert = defineOperation({
  id: 'key-convert',
  title: 'Convert a key',
  summary: 'Write an RSA, EC or Ed25519 key as PEM, a JWK or an OpenSSH key, with or without a password.',
  keywords: ['pkcs8', 'pkcs1', 'spki', 'jwks', 'ssh', 'public key', 'private key', 'passphrase'],
  input: 'bytes',
  inputFormat: 'pem',
  output: ({ to }) => (to === 'jwk' ? 'json' : to === 'der' ? 'bytes' : to === 'openssh' ? 'text' : 'pem'),
  options: convertOptions,
  examples: [
    { input: SAMPLE_KEY, config: { to: 'jwk' }, output: /"crv": "P-256"/ },
    {
      input: SAMPLE_KEY,
      config: { to: 'openssh' },
      output: /^ecdsa-sha2-nistp256 AAAAE2VjZHNhLXNoYTItbmlzdHAyNTYAAAAIbmlz/,
    },
  ],
  async detect(sample) {
    const held = await recognise(sample);
    return held && { label: held.label, confidence: held.kind === 'key' ? held.confidence : 0.3 };
  },
  run: async (bytes, options, { warn }) => (await import('./convert')).convertKeys(bytes, options, warn),
});

export const pkcs12Extract = defineOperation({
  id: 'pkcs12-extract',
  title: 'Open a PFX',
  summary: 'Take the private key and the certificates out of a PKCS #12 file, as PEM.',
  keywords: ['pfx', 'p12', 'pkcs12', 'keystore', 'pem'],
  input: 'bytes',
  output: 'pem',
  options: extractOptions,
  examples: [
    { input: SAMPLE_PFX, config: { password: 'sample' }, output: /^-----BEGIN PRIVATE KEY[^]+END CERTIFICATE-----\n$/ },
  ],
  async detect(sample) {
    const held = await recognise(sample);
    // A preview must not show the key of a file that has no password.
    return held?.kind === 'pkcs12' ? { label: held.label, confidence: 1, config: { part: 'certificates' } } : undefined;
  },
  async run(bytes, options, { warn }) {
    const parts = await (await import('./extract')).extractPkcs12(bytes, options, warn);
    return parts.map(({ text }) => text).join('');
  },
});

export const pkcs12Create = defineOperation({
  id: 'pkcs12-create',
  title: 'Build a PFX',
  summary: 'Put a private key and its certificates into a PKCS #12 file.',
  keywords: ['pfx', 'p12', 'pkcs12', 'keystore', 'truststore'],
  input: 'files',
  inputFormat: 'pem',
  output: 'bytes',
  inverse: 'pkcs12-extract',
  options: bundleOptions,
  random: true,
  examples: [{ input: SAMPLE_KEY + SAMPLE_CERTIFICATE, config: { password: 'sample' }, output: /^0\x82[^]{5}0\x82/ }],
  run: async (files, options, context) => (await (await import('./bundle')).bundle(files, options, context)).file,
});

export const certificateCreate = defineOperation({
  id: 'certificate-create',
  title: 'Make a certificate',
  summary: 'Make a self-signed certificate or a signing request, for a given key or a new one.',
  keywords: ['csr', 'self-signed', 'x509', 'tls', 'ssl', 'localhost'],
  input: 'none',
  output: 'pem',
  options: certificateOptions,
  random: true,
  examples: [
    { config: { names: 'localhost, 127.0.0.1' }, output: /^-----BEGIN CERTIFICATE[^]+END PRIVATE KEY-----\n$/ },
  ],
  async run(_, options, context) {
    const parts = await (await import('./create-certificate')).createCertificate(options, context);
    return parts.map(({ text }) => text).join('');
  },
});

export const rsaEncrypt = defineOperation({
  id: 'rsa-encrypt',
  title: 'Encrypt with RSA',
  summary: 'Encrypt a short message to an RSA public key or a certificate.',
  keywords: ['oaep', 'public key'],
  input: 'bytes',
  output: ({ encoding }) => (encoding === 'raw' ? 'bytes' : 'text'),
  inverse: 'rsa-decrypt',
  options: encryptOptions,
  random: true,
  examples: [{ input: 'Meet at noon.', config: { key: SAMPLE_RSA_KEY }, output: /^[\w+/]{342}==$/ }],
  run: async (bytes, options, { warn }) => (await import('./rsa')).encrypt(bytes, options, warn),
});

export const rsaDecrypt = defineOperation({
  id: 'rsa-decrypt',
  title: 'Decrypt with RSA',
  summary: 'Decrypt Base64, hex or raw RSA ciphertext with the private key.',
  keywords: ['oaep', 'private key'],
  input: 'bytes',
  output: 'bytes',
  inverse: 'rsa-encrypt',
  options: rsaOptions,
  examples: [{ input: SAMPLE_CIPHERTEXT, config: { key: SAMPLE_RSA_KEY }, output: 'Meet at noon.' }],
  run: async (bytes, options, { warn }) => (await import('./rsa')).decrypt(bytes, options, warn),
});

export const operations = [keyConvert, pkcs12Extract, pkcs12Create, certificateCreate, rsaEncrypt, rsaDecrypt];
