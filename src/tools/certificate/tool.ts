import FileBadge from 'lucide-solid/icons/file-badge';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Certificate',
  purpose: 'Read certificates, chains, requests and SSH keys, or generate a key pair.',
  category: 'security',
  icon: FileBadge,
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
  sensitive: true,
});
