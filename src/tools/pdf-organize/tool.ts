import Files from 'lucide-solid/icons/files';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Organize PDFs',
  purpose: 'Merge, split, reorder and rotate pages, add pictures, unlock or protect.',
  category: 'media',
  needsFile: true,
  takesBatch: true,
  icon: Files,
});
