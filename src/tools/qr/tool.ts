import QrCode from 'lucide-solid/icons/qr-code';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'QR code',
  purpose: 'Make styled QR codes that are checked to scan, and read them from pictures.',
  category: 'media',
  featured: true,
  icon: QrCode,
});
