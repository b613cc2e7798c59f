import LockKeyhole from 'lucide-solid/icons/lock-keyhole';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Encrypt',
  purpose: 'Encrypt and decrypt text or files, by passphrase or by raw key.',
  category: 'security',
  icon: LockKeyhole,
  keywords: ['cipher', 'aes', 'gcm', 'cbc', 'chacha20', 'xor', 'passphrase', 'openssl', 'cryptojs', 'des', 'rc4'],
  presets: [
    { title: 'Decrypt with a passphrase', params: { op: 'decrypt' } },
    { title: 'AES encrypt', params: { op: 'aes-encrypt' } },
    { title: 'AES decrypt', params: { op: 'aes-decrypt' } },
    { title: 'Decrypt Triple DES, DES, RC4 or Salsa20', params: { op: 'cipher-decrypt' } },
  ],
  sensitive: true,
});
