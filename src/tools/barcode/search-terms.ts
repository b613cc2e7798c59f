import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['generator', 'gtin', 'isbn', 'label', 'check digit', 'product'],
  presets: [
    { title: 'EAN-13 barcode', params: { type: 'ean13' } },
    { title: 'UPC-A barcode', params: { type: 'upca' } },
    { title: 'Data Matrix', params: { type: 'datamatrix' } },
    { title: 'PDF417', params: { type: 'pdf417' } },
  ],
});
