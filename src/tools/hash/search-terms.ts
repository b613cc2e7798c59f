import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['checksum', 'digest', 'verify', 'sha256sums', 'sha3', 'keccak', 'blake3', 'blake2', 'xxhash', 'ripemd'],
  presets: [
    { title: 'SHA-256', params: { op: 'hash', algorithm: 'sha256' } },
    { title: 'SHA-512', params: { op: 'hash', algorithm: 'sha512' } },
    { title: 'SHA-1', params: { op: 'hash', algorithm: 'sha1' } },
    { title: 'MD5', params: { op: 'hash', algorithm: 'md5' } },
    { title: 'CRC-32', params: { op: 'hash', algorithm: 'crc32' } },
    { title: 'HMAC', params: { op: 'hmac' }, keywords: ['signature', 'webhook'] },
  ],
});
