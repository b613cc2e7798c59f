import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { pdfStream } from '~/formats/pdf/write';
import { bytesOf, charsOf, inspect, step, threePages, words } from './pdfs.test-support';

const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
const copy = (text) => step('pdf-pages', bytesOf(text));
const sound = charsOf(threePages('A'));

const update = `22 0 obj\n${pdfStream('', words('revised'))}\nendobj\n`;
const updated =
  `${sound}${update}xref\n22 1\n${String(sound.length).padStart(10, '0')} 00000 n \n` +
  `trailer\n<</Size 99/Root 1 0 R/Prev ${/startxref\n(\d+)/.exec(sound)[1]}>>\nstartxref\n${sound.length + update.length}\n%%EOF\n`;

test('an update wins, and what it replaced is gone', async () => {
  const { value, warnings } = await copy(updated);
  expect((await inspect(value)).texts).toEqual(['A1', 'revised', 'A3']);
  expect(charsOf(value)).not.toContain('A2');
  expect(warnings).toEqual([]);
});

test.each([
  ['cut among its objects', sound.slice(0, 600), /cut short/],
  ['cut inside an update', updated.slice(0, sound.length + 30), /cut short/],
  ['cut after an update’s objects', sound + update, /cut short/],
  ['without a page', sound.replace('12 0 obj', '12 0 xxx'), /page 2 is missing/],
  ['without a page’s content', sound.replace('22 0 obj', '22 0 xxx'), /content of page 2 is missing/],
  ['with fewer pages than it counts', sound.replace('12 0 R ', '       '), /should have 3 pages, and holds 2/],
  ['whose page tree is a circle', sound.replace('12 0 R ', '2  0 R '), /page 2 is missing/],
])('a file %s is refused', (_, text, message) => expect(copy(text)).rejects.toThrow(message));

test.each([
  ['shifted offsets', sound.replace('\n', '\n%shifted\n'), [/table of objects was rebuilt/]],
  ['a wrong length', sound.replace('/Length 31', '/Length 11'), [/wrong length/]],
  ['a page with no type', sound.replace('/Type/Page/', '/Tipe/Page/'), []],
  ['text before and after it', `HTTP/1.1 200 OK\r\n\r\n${sound}<html><object></object></html>`, []],
])('a file with %s keeps every page', async (_, text, repairs) => {
  const { value, warnings } = await copy(text);
  expect((await inspect(value)).texts).toEqual(['A1', 'A2', 'A3']);
  expect(warnings).toEqual(repairs.map((repair) => expect.stringMatching(repair)));
});

test('a stream that fails its checksum is named with its page', async () => {
  const packed = deflateSync(words('A2'));
  packed[packed.length - 1] ^= 1;
  const file = threePages('A', { objects: { 22: pdfStream('/Filter/FlateDecode', charsOf(packed)) } });
  expect((await step('pdf-pages', file)).warnings).toEqual([expect.stringMatching(/damaged.*page 2/)]);
});

const rich = threePages('A', {
  catalog:
    '/Outlines<</First 31 0 R>>/AcroForm<</Fields[32 0 R]>>/Dests<</x[12 0 R/Fit]>>/PageLabels<</Nums[0<</S/r>>]>>',
  pages: ['/Annots[30 0 R 33 0 R]'],
  objects: {
    30: '<</Subtype/Link/Dest/x>>',
    31: '<</Title<FEFF0041>/Dest[11 0 R/Fit]>>',
    32: '<</T(a)/Kids[33 0 R]>>',
    33: '<</Subtype/Widget/Parent 32 0 R>>',
  },
});

test.each([
  ['a plain file', rich, 3, ''],
  ['an updated file', bytesOf(updated), 3, ''],
  ['object streams', fixture('packed.pdf'), 1, ''],
  ['an encrypted file', fixture('aes-128.pdf'), 1, 'owner'],
])('damage to %s gives every page or a clear error', async (_, file, count, password) => {
  await expectDamageHandled(file, (bytes) => step('pdf-pages', bytes, { password }), {
    check: ({ value }) => expect(charsOf(value).match(/\/Type \/Page\b/g).length).toBeGreaterThanOrEqual(count),
  });
  await expectDamageHandled(file, (bytes) => step('pdf-pages', bytes, { password, pages: '1,1' }), { runs: 100 });
});

test.each(['cmyk.jpg', 'interlaced.png'])('damage to %s gives a page or a clear error', (name) =>
  expectDamageHandled(fixture(name), async (bytes) => (await step('images-to-pdf', bytes)).value, {
    isChecksummed: name.endsWith('.png'),
    runs: 100,
  }),
);
