import { createHash } from 'node:crypto';
import { pdfStream, writePdf } from '../../src/formats/pdf/write.ts';

/** 16 × 16 pixels in red, green, blue and black quarters, written by OpenJPEG 2.5. */
const JPEG_2000 =
  'AAAADGpQICANCocKAAAAFGZ0eXBqcDIgAAAAAGpwMiAAAAAtanAyaAAAABZpaGRyAAAAEAAAABAAAwcHAAAAAAAPY29scgEAAAAAABAAAADnanAyY/9P/1EALwAAAAAAEAAAABAAAAAAAAAAAAAAABAAAAAQAAAAAAAAAAAAAwcBAQcBAQcBAf9SAAwAAAABAQAEBAAB/1wABEBA/2QAJQABQ3JlYXRlZCBieSBPcGVuSlBFRyB2ZXJzaW9uIDIuNS4w/5AACgAAAAAAbwAB/5PfgYiUyQNAMPFBf/x9X6Gk8AYe4j/kCdV43zy2ytlxgAAAAADCQljseADCO+Uwj7lNEf9/34DAOw0NKca1QgB06wpoxo0skJNEzEjpzg+T34B4FABbQ9h974ho95KAIv9//9k=';

const HELVETICA = '/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>';

/** Japanese in Shift JIS and a font that is not embedded, so it cannot be read without the CMaps. */
const MINCHO =
  '/Font<</F<</Type/Font/Subtype/Type0/BaseFont/HeiseiMin-W3/Encoding/90ms-RKSJ-H/DescendantFonts[<</Type/Font' +
  '/Subtype/CIDFontType0/BaseFont/HeiseiMin-W3/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>' +
  '/FontDescriptor<</Type/FontDescriptor/FontName/HeiseiMin-W3/Flags 6/FontBBox[0 -200 1000 900]/ItalicAngle 0' +
  '/Ascent 800/Descent -200/CapHeight 700/StemV 60>>>>]>>>>';

/** Writes in the top left quarter of a page of 200 × 100 points. */
const writing = (text) => `BT /F 28 Tf 6 62 Td ${text} Tj ET`;

export const textPage = (text, size = [200, 100]) => ({ size, resources: HELVETICA, content: writing(`(${text})`) });

export const makePdf = (pages, shared = []) => Buffer.from(writePdf(pages, shared));

/** Four pages: Helvetica, "日本語", a JPEG 2000 scan, and black behind a soft mask that fades from left to right. */
export function makeHardPdf() {
  const size = [200, 100];
  const scan = Buffer.from(JPEG_2000, 'base64').toString('latin1');
  const fade =
    '/Shading<</S<</ShadingType 2/ColorSpace/DeviceGray/Coords[0 0 200 0]/Function<</FunctionType 2/Domain[0 1]/C0[1]/C1[0]/N 1>>>>>>';
  return makePdf(
    [
      textPage('HIH'),
      { size, resources: MINCHO, content: writing('<93fa967b8cea>') },
      { size, resources: '/XObject<</I 1 0 R>>', content: '200 0 0 100 0 0 cm /I Do' },
      { size, resources: '/ExtGState<</M<</SMask<</S/Luminosity/G 2 0 R>>>>>>', content: '/M gs 0 0 200 100 re f' },
    ],
    [
      pdfStream('/Subtype/Image/Width 16/Height 16/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/JPXDecode', scan),
      pdfStream(`/Subtype/Form/BBox[0 0 200 100]/Group<</S/Transparency/CS/DeviceGray>>/Resources<<${fade}>>`, '/S sh'),
    ],
  );
}

/** Node's OpenSSL no longer offers RC4. */
function rc4(key, data) {
  const box = Array.from({ length: 256 }, (_, index) => index);
  const swap = (a, b) => ([box[a], box[b]] = [box[b], box[a]]);
  for (let i = 0, j = 0; i < 256; i++) swap(i, (j = (j + box[i] + key[i % key.length]) % 256));
  let [i, j] = [0, 0];
  return data.map((byte) => {
    swap((i = (i + 1) % 256), (j = (j + box[i]) % 256));
    return byte ^ box[(box[i] + box[j]) % 256];
  });
}

/** One page under revision 2 of the standard security handler (ISO 32000-1, 7.6.3). */
export function makeProtectedPdf(text, password) {
  const md5 = (...parts) => createHash('md5').update(Buffer.concat(parts)).digest();
  const padding = Buffer.from('28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a', 'hex');
  const padded = Buffer.concat([Buffer.from(password), padding], 32);
  const owner = rc4(md5(padded).subarray(0, 5), padded);
  const key = md5(padded, owner, Buffer.from('fcffffff', 'hex'), Buffer.from('id')).subarray(0, 5);

  const page = textPage(text);
  const contentKey = md5(key, Buffer.of(2, 0, 0, 0, 0)).subarray(0, 10);
  const content = rc4(contentKey, Buffer.from(page.content)).toString('latin1');
  const handler = `<</Filter/Standard/V 1/R 2/P -4/O<${owner.toString('hex')}>/U<${rc4(key, padding).toString('hex')}>>>`;
  const file = makePdf([{ ...page, content }], [handler]).toString('latin1');
  return Buffer.from(file.replace('/Root', '/Encrypt 1 0 R/ID[(id)(id)]/Root'), 'latin1');
}
