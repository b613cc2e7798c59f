import { toBuffer } from 'qrcode';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { BLUE, GREEN, makeQuarters, RED } from '../../../e2e/support/pictures';
import { readCodes } from '../../../e2e/support/read-code';
import { qrDecode } from './operations';

const step = (id, config = {}, input: string | Uint8Array = '') => run([{ id, config }], input);
const flag = makeQuarters([RED, GREEN, BLUE, RED]);
const logo = `data:image/png;base64,${flag.toString('base64')}`;

describe.each(['square', 'rounded', 'dots'])('%s modules', (shape) => {
  const styles = [
    { level: 'L' },
    { level: 'M', margin: 2 },
    { level: 'Q', foreground: 'darkgreen', background: 'ivory' },
    { level: 'H' },
    { level: 'H', logo },
  ];

  test.each(styles)('scan in style %#, short or long', async (style) => {
    for (const text of ['7', 'Crate 12 of 40, señal 🦊. '.repeat(8)]) {
      const { value, warnings } = await step('qr-encode', { ...style, shape, format: 'png', size: 512 }, text);
      expect(await readCodes(value)).toEqual([{ format: 'QRCode', text, ecLevel: style.level }]);
      expect(warnings).toEqual([]);
    }
  });
});

test.each([
  [{ size: 32 }, /did not scan/],
  [{ foreground: '#ccc' }, /little contrast/],
  [{ foreground: 'white', background: 'black' }, /lighter than its background/],
  [{ margin: 0 }, /little margin/],
])('%j is warned of', async (style, warning) => {
  expect((await step('qr-encode', style, 'x'.repeat(100))).warnings.join()).toMatch(warning);
});

test('capacity follows the standard, and the error names a level that would do', async () => {
  expect((await step('qr-encode', { level: 'L' }, 'a'.repeat(2953))).warnings).toEqual([]);
  await expect(step('qr-encode', { level: 'L' }, 'a'.repeat(2954))).rejects.toThrow('holds 2,953. Shorten it.');
  await expect(step('qr-encode', { level: 'H' }, 'a'.repeat(2000))).rejects.toThrow('use level M');
});

test('a colour or a logo cannot add markup', async () => {
  await expect(step('qr-encode', { foreground: '"/><script>' }, 'a')).rejects.toMatchObject({ option: 'foreground' });
  await expect(step('qr-encode', { logo: 'https://example.com/a.png' }, 'a')).rejects.toMatchObject({ option: 'logo' });
  const scripted =
    'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><script>1</script></svg>';
  expect((await step('qr-encode', { logo: scripted }, 'a')).value).toMatch(/href="data:image\/png;base64,[\w+/=]+"/);
});

describe('reading', () => {
  test.each(['é', 'ｱｲｳ', 'a\r\nb\t\x1d', '日本語'])('gives %j exactly', async (text) => {
    expect((await step('qr-decode', {}, await toBuffer(text))).value).toBe(text);
  });

  test('finds a white code on nothing, and a code in an SVG', async () => {
    const white = await toBuffer('Night', { color: { dark: '#fff', light: '#0000' } });
    expect((await step('qr-decode', {}, white)).value).toBe('Night');
    expect((await run([{ id: 'qr-encode' }, { id: 'qr-decode' }], 'Day')).value).toBe('Day');
  });

  test('shows bytes that are not text in hex', async () => {
    const binary = await toBuffer([{ data: Uint8Array.of(0, 1, 0xff, 0x80), mode: 'byte' }]);
    expect(await step('qr-decode', {}, binary)).toMatchObject({
      value: '0001ff80',
      warnings: [expect.stringContaining('hex')],
    });
  });

  test('detects only a picture that holds a code', async () => {
    expect(await qrDecode.detect({ bytes: await toBuffer('a'), isWhole: true })).toMatchObject({ label: 'QR code' });
    expect(await qrDecode.detect({ bytes: flag, isWhole: true })).toBeUndefined();
    expect(await qrDecode.detect({ bytes: flag.subarray(0, 50), isWhole: true })).toBeUndefined();
  });
});

test.each([
  ['url-qr-text', {}, ' example.com:8080/a ', 'https://example.com:8080/a'],
  ['url-qr-text', {}, 'tel:5550142', 'tel:5550142'],
  ['url-qr-text', {}, 'https://bücher.example/a b', 'https://xn--bcher-kva.example/a%20b'],
  [
    'wifi-qr-text',
    { ssid: '"a\\b,c"', security: 'nopass', password: 'unused', hidden: true },
    '',
    'WIFI:T:nopass;S:\\"a\\\\b\\,c\\";H:true;;',
  ],
  [
    'email-qr-text',
    { to: 'a+b@example.com, c@example.com', body: 'x&y\nz' },
    '',
    'mailto:a%2Bb@example.com,c@example.com?body=x%26y%0D%0Az',
  ],
  [
    'contact-qr-text',
    { organization: 'Nuts, Bolts; Co', address: 'Pier 7\nEND:VCARD' },
    '',
    'BEGIN:VCARD\r\nVERSION:3.0\r\nN:;;;;\r\nFN:Nuts\\, Bolts\\; Co\r\nORG:Nuts\\, Bolts\\; Co\r\nADR:;;Pier 7\\nEND:VCARD;;;;\r\nEND:VCARD',
  ],
])('%s %j %j', async (id, config, input, text) => expect((await step(id, config, input)).value).toBe(text));
