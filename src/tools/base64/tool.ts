import Binary from 'lucide-solid/icons/binary';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Base64',
  purpose: 'Encode and decode text or files of any size, with optional gzip.',
  category: 'text',
  featured: true,
  icon: Binary,
  keywords: ['encode', 'decode', 'base64url', 'gzip', 'zlib', 'compress', 'btoa', 'atob'],
  presets: [
    { title: 'Base64 encode', params: { op: 'base64-encode' } },
    { title: 'Base64 decode', params: { op: 'base64-decode' } },
    { title: 'Decode gzip inside Base64', params: { op: 'base64-decode', gunzip: 'true' } },
    { title: 'Gzip', params: { op: 'gzip' }, keywords: ['compress'] },
    { title: 'Gunzip', params: { op: 'gunzip' }, keywords: ['decompress'] },
  ],
});
