import Files from 'lucide-solid/icons/files';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Organize PDFs',
  purpose: 'Merge, split, reorder and rotate pages, add pictures, unlock or protect.',
  category: 'media',
  needsFile: true,
  takesBatch: true,
  icon: Files,
  keywords: ['combine', 'join', 'extract', 'delete', 'arrange', 'qpdf', 'pdftk'],
  presets: [
    { title: 'Merge PDFs', params: { op: 'pdf-merge', save: 'one' } },
    { title: 'Split a PDF', params: { op: 'pdf-pages', save: 'every' } },
    { title: 'Unlock a PDF', params: { op: 'pdf-unlock' }, keywords: ['remove password'] },
    { title: 'Protect a PDF with a password', params: { op: 'pdf-protect' }, keywords: ['encrypt'] },
    { title: 'Images to PDF', params: { op: 'images-to-pdf' }, keywords: ['jpg', 'png', 'photos'] },
  ],
});
