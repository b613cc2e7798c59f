import { defineOperation, type Sample } from '~/engine/operation';
import { choice, integer, text } from '~/engine/options';
import { sniff } from '~/engine/sniff';

const pages = text({ label: 'Pages', help: 'Numbers and ranges: 1-3, 7, 10-, last, odd or even.', placeholder: 'All' });
const password = text({ label: 'Password', secret: true });

const EXAMPLE = `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 200 80]/Contents 4 0 R
/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj
4 0 obj <</Length 39>> stream
BT /F 24 Tf 20 30 Td (Order 1042) Tj ET
endstream endobj
trailer <</Root 1 0 R>>`;

const detector = (confidence: number) => (sample: Sample) =>
  sniff(sample.bytes)?.extension === 'pdf' ? { label: 'PDF document', confidence } : undefined;

const imageOptions = {
  pages,
  dpi: integer({ label: 'Resolution', default: 150, min: 10, max: 2400, unit: 'DPI' }),
  format: choice({
    label: 'Format',
    choices: [
      ['png', 'PNG'],
      ['jpeg', 'JPEG'],
      ['webp', 'WebP'],
    ],
  }),
  quality: integer({ label: 'Quality', default: 90, min: 1, max: 100, when: { format: ['jpeg', 'webp'] } }),
  password,
};

export const pdfToImages = defineOperation({
  id: 'pdf-to-images',
  title: 'PDF to images',
  summary: 'Draw pages of a PDF: one image for one page, and a ZIP for several.',
  input: 'bytes',
  output: 'bytes',
  options: imageOptions,
  slow: true,
  browserOnly: true,
  examples: [{ input: EXAMPLE, output: /^\x89PNG/ }],
  detect: detector(1),
  run: async (bytes, options, context) => (await import('./render')).pdfToImages(bytes, options, context),
});

const textOptions = {
  pages,
  pageBreak: choice({
    label: 'Between pages',
    choices: [
      ['blank', 'Blank line'],
      ['heading', 'Page number'],
      ['formfeed', 'Form feed'],
    ],
  }),
  password,
};

export const pdfToText = defineOperation({
  id: 'pdf-to-text',
  title: 'PDF to text',
  summary: 'Take the text out of a PDF, page by page.',
  input: 'bytes',
  options: textOptions,
  examples: [{ input: EXAMPLE, output: 'Order 1042' }],
  detect: detector(0.9),
  run: async (bytes, options, context) => (await import('./text')).pdfToText(bytes, options, context),
});

export const operations = [pdfToImages, pdfToText];
