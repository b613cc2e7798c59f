import Barcode from 'lucide-solid/icons/barcode';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Barcode',
  purpose: 'Code 128, Code 39, EAN, UPC, Data Matrix and PDF417, as SVG or PNG.',
  category: 'media',
  icon: Barcode,
});
