import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['render', 'pages', 'extract', 'jpg', 'rasterize', 'document', 'pdftoppm'],
  presets: [
    { title: 'PDF to PNG', params: { op: 'pdf-to-images', format: 'png' } },
    { title: 'PDF to JPEG', params: { op: 'pdf-to-images', format: 'jpeg' } },
    { title: 'PDF to text', params: { op: 'pdf-to-text' } },
  ],
});
