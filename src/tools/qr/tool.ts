import QrCode from 'lucide-solid/icons/qr-code';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'QR code',
  purpose: 'Make styled QR codes that are checked to scan, and read them from pictures.',
  category: 'media',
  featured: true,
  icon: QrCode,
  keywords: ['generator', 'scanner', 'wifi', 'vcard', 'logo', 'decode', 'link'],
  presets: [
    { title: 'Wi-Fi QR code', params: { op: 'wifi-qr-text' } },
    { title: 'Contact QR code', params: { op: 'contact-qr-text' } },
    { title: 'Read a QR code', params: { op: 'qr-decode' } },
  ],
});
