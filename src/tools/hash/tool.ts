import Hash from 'lucide-solid/icons/hash';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Hash',
  purpose: 'Checksums and HMACs of text or files of any size, checked against a list.',
  category: 'security',
  featured: true,
  takesBatch: true,
  icon: Hash,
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
