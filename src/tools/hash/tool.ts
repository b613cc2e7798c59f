import Hash from 'lucide-solid/icons/hash';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Hash',
  purpose: 'Checksums and HMACs of text or files of any size, checked against a list.',
  category: 'security',
  featured: true,
  takesBatch: true,
  icon: Hash,
});
