import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['generator', 'scanner', 'wifi', 'vcard', 'logo', 'decode', 'link'],
  presets: [
    { title: 'Wi-Fi QR code', params: { op: 'wifi-qr-text' } },
    { title: 'Contact QR code', params: { op: 'contact-qr-text' } },
    { title: 'Read a QR code', params: { op: 'qr-decode' } },
  ],
});
