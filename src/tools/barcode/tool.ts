import Barcode from 'lucide-solid/icons/barcode';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Barcode',
  purpose: 'Code 128, Code 39, EAN, UPC, Data Matrix and PDF417, as SVG or PNG.',
  category: 'media',
  icon: Barcode,
  keywords: ['generator', 'gtin', 'isbn', 'label', 'check digit', 'product'],
  presets: [
    { title: 'EAN-13 barcode', params: { type: 'ean13' } },
    { title: 'UPC-A barcode', params: { type: 'upca' } },
    { title: 'Data Matrix', params: { type: 'datamatrix' } },
    { title: 'PDF417', params: { type: 'pdf417' } },
  ],
});
