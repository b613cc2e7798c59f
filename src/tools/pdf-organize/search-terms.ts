import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['combine', 'join', 'extract', 'delete', 'arrange', 'qpdf', 'pdftk'],
  presets: [
    { title: 'Merge PDFs', params: { op: 'pdf-merge', save: 'one' } },
    { title: 'Split a PDF', params: { op: 'pdf-pages', save: 'every' } },
    { title: 'Unlock a PDF', params: { op: 'pdf-unlock' }, keywords: ['remove password'] },
    { title: 'Protect a PDF with a password', params: { op: 'pdf-protect' }, keywords: ['encrypt'] },
    { title: 'Images to PDF', params: { op: 'images-to-pdf' }, keywords: ['jpg', 'png', 'photos'] },
  ],
});
