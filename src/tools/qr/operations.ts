import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';
import { sniff } from '~/engine/sniff';
import { pictureFormat, pictureOutput } from '~/formats/image/picture-format';

const payloads = () => import('./payloads');

const style = {
  format: pictureFormat,
  level: choice({
    label: 'Error correction',
    help: 'How much of the code may be damaged: 7, 15, 25 or 30%. A logo always takes H.',
    choices: ['L', 'M', 'Q', 'H'],
    default: 'M',
  }),
  shape: choice({
    label: 'Modules',
    choices: [
      ['square', 'Square'],
      ['rounded', 'Rounded'],
      ['dots', 'Dots'],
    ],
  }),
  foreground: text({ label: 'Colour', default: '#000000' }),
  background: text({ label: 'Background', help: 'Any CSS colour, or transparent.', default: '#ffffff' }),
  margin: integer({ label: 'Margin', help: 'In modules. The standard asks for 4.', default: 4, min: 0, max: 32 }),
  size: integer({ label: 'Size', default: 1024, min: 32, max: 4096, unit: 'px' }),
  logo: text({ label: 'Logo', help: 'An image for the middle, as a data URI.', document: 'text', advanced: true }),
  logoSize: integer({
    label: 'Logo size',
    help: 'Its share of the width.',
    default: 22,
    min: 10,
    max: 40,
    unit: '%',
    advanced: true,
  }),
  verify: boolean({ label: 'Check that it scans', help: 'Reads the picture back.', default: true, advanced: true }),
};

export const qrEncode = defineOperation({
  id: 'qr-encode',
  title: 'Make QR code',
  summary: 'Draw text as a QR code, and warn if the picture does not read back.',
  input: 'text',
  output: pictureOutput,
  options: style,
  inverse: 'qr-decode',
  examples: [{ input: 'Order 1042: two crates of oranges for pier 7', output: /^<svg [^>]*viewBox="0 0 41 41"/ }],
  run: async (content, options, context) => (await import('./encode')).encodeQr(content, options, context),
});

/** Larger pictures are photos far more often than codes, and searching one is slow. */
const MOST_DETECTED_PIXELS = 2_500_000;

export const qrDecode = defineOperation({
  id: 'qr-decode',
  title: 'Read QR code',
  summary: 'Read every QR code or barcode in a picture, one to a line.',
  keywords: ['scan', 'barcode'],
  input: 'bytes',
  inverse: 'qr-encode',
  examples: [
    {
      inputHex:
        '89504e470d0a1a0a0000000d49484452000000320000003201000000003644b51c0000007f4944415418d37dd0c109043108055021d7405a11bc066c3d3005d88a60017f877540e7b0ebe59df4ab846f1dfaa593824619d0a5d11cbc58ba126ff92dc4b23f7512c9f929109af969d05ea425e6a13d9aca3257e9c7484719b2c3ac043c4ccbfbaee956de7be1ba9a83a76b57ce7cc9b1d0c4a619a5133f39fce4fefdf707fac4d03f42970df70000000049454e44ae426082',
      output: 'PIER 7',
    },
  ],
  async detect({ bytes, isWhole }) {
    if (!isWhole || !/^(png|jpg|webp|gif)$/.test(sniff(bytes)?.extension ?? '')) return undefined;
    const isCode = await (await import('./decode')).holdsQrCode(bytes, MOST_DETECTED_PIXELS);
    return isCode ? { label: 'QR code', confidence: 1, unwraps: true } : undefined;
  },
  run: async (bytes, _, context) => (await import('./decode')).decodeCodes(bytes, context),
});

export const urlQrText = defineOperation({
  id: 'url-qr-text',
  title: 'URL for a QR code',
  summary: 'Check a web address, and spell it so that every scanner opens it.',
  input: 'text',
  examples: [{ input: 'https://example.com/menu?table=12', output: 'https://example.com/menu?table=12' }],
  run: async (address, _, { warn }) => (await payloads()).urlText(address, warn),
});

export const wifiQrText = defineOperation({
  id: 'wifi-qr-text',
  title: 'Wi-Fi text for a QR code',
  summary: 'Write the text that makes a phone join a network.',
  input: 'none',
  options: {
    ssid: text({ label: 'Network name', required: true }),
    password: text({ label: 'Password', secret: true, when: { security: ['WPA', 'SAE', 'WEP'] } }),
    security: choice({
      label: 'Security',
      choices: [['WPA', 'WPA or WPA2'], ['SAE', 'WPA3 only'], 'WEP', ['nopass', 'None']],
    }),
    hidden: boolean({ label: 'Hidden network' }),
  },
  examples: [
    { config: { ssid: 'Harbour Cafe', password: 'flat;white' }, output: 'WIFI:T:WPA;S:Harbour Cafe;P:flat\\;white;;' },
  ],
  run: async (_, options, { warn }) => (await payloads()).wifiText(options, warn),
});

export const contactQrText = defineOperation({
  id: 'contact-qr-text',
  title: 'Contact text for a QR code',
  summary: 'Write a vCard that a phone offers to save.',
  input: 'none',
  options: {
    firstName: text({ label: 'First name' }),
    lastName: text({ label: 'Last name' }),
    organization: text({ label: 'Organization' }),
    jobTitle: text({ label: 'Job title' }),
    phone: text({ label: 'Phone' }),
    email: text({ label: 'E-mail address' }),
    website: text({ label: 'Website' }),
    address: text({ label: 'Postal address' }),
  },
  examples: [
    {
      config: { organization: 'Harbour Cafe', phone: '+1 202 555 0142', email: 'bookings@example.com' },
      output: /^BEGIN:VCARD\r\nVERSION:3.0\r\n.*FN:Harbour Cafe\r\n.*END:VCARD$/s,
    },
  ],
  run: async (_, options) => (await payloads()).contactText(options),
});

export const emailQrText = defineOperation({
  id: 'email-qr-text',
  title: 'E-mail text for a QR code',
  summary: 'Write a mailto: address that opens a ready message.',
  input: 'none',
  options: {
    to: text({ label: 'To', required: true }),
    subject: text({ label: 'Subject' }),
    body: text({ label: 'Message', document: 'text' }),
  },
  examples: [
    {
      config: { to: 'orders@example.com', subject: 'Order 1042' },
      output: 'mailto:orders@example.com?subject=Order%201042',
    },
  ],
  run: async (_, options) => (await payloads()).emailText(options),
});

export const operations = [qrEncode, urlQrText, wifiQrText, contactQrText, emailQrText, qrDecode];
