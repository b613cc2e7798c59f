import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: [
    'cipher',
    'aes',
    'gcm',
    'cbc',
    'chacha20',
    'xor',
    'passphrase',
    'openssl',
    'cryptojs',
    'des',
    'rc4',
    'blowfish',
  ],
  presets: [
    { title: 'Decrypt with a passphrase', params: { op: 'decrypt' } },
    { title: 'AES encrypt', params: { op: 'aes-encrypt' } },
    { title: 'AES decrypt', params: { op: 'aes-decrypt' } },
    { title: 'Decrypt Triple DES, DES, Blowfish, RC4 or Salsa20', params: { op: 'cipher-decrypt' } },
  ],
});
