import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: [
    'x509',
    'pem',
    'der',
    'ssl',
    'tls',
    'csr',
    'fingerprint',
    'openssl',
    'crl',
    'known_hosts',
    'authorized_keys',
  ],
  presets: [{ title: 'Generate a key pair', params: { op: 'key-pair' }, keywords: ['rsa', 'ecdsa', 'ed25519', 'jwk'] }],
});
