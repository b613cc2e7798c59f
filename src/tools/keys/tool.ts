import KeySquare from 'lucide-solid/icons/key-square';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Keys',
  purpose: 'Convert keys, open or build a PFX, and make a certificate.',
  category: 'security',
  icon: KeySquare,
  keywords: ['pem', 'jwk', 'ssh', 'pkcs12', 'p12', 'rsa', 'csr'],
  presets: [
    { title: 'Open a PFX', params: { op: 'pkcs12-extract' } },
    { title: 'Make a self-signed certificate or CSR', params: { op: 'certificate-create' } },
  ],
  sensitive: true,
  needsFile: true,
});
