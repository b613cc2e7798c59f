import { defineOperation, type Sample } from '~/engine/operation';
import { choice, integer, text } from '~/engine/options';
import { sniff } from '~/engine/sniff';
import { layoutOptions } from './options';

const password = text({ label: 'Password', help: 'Opens a protected PDF. The result is not protected.', secret: true });

const EXAMPLE = `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R 4 0 R]/Count 2>> endobj
3 0 obj <</Type/Page/MediaBox[0 0 595 842]>> endobj
4 0 obj <</Type/Page/MediaBox[0 0 612 792]>> endobj
trailer <</Root 1 0 R>>`;

const PIXEL =
  '89504e470d0a1a0a0000000d49484452000000010000000108000000003a7e9b550000000a49444154789c636000000002000148afa4710000000049454e44ae426082';

const logic = () => import('./organize');
const typeOf = ({ bytes }: Sample) => sniff(bytes);

export const pdfMerge = defineOperation({
  id: 'pdf-merge',
  title: 'Merge PDFs',
  summary: 'Join PDFs and pictures into one PDF in the order given, with their links, forms and bookmarks.',
  keywords: ['combine', 'concatenate'],
  input: 'files',
  output: 'bytes',
  options: { password, ...layoutOptions },
  examples: [{ input: EXAMPLE, output: /^%PDF-1\.4[^]*\/Count 2/ }],
  run: async (files, options, context) => (await logic()).merge(files, options, context),
});

export const pdfPages = defineOperation({
  id: 'pdf-pages',
  title: 'Organize PDF pages',
  summary: 'Keep some pages of a PDF in the order given, and rotate them.',
  keywords: ['extract', 'reorder', 'delete'],
  input: 'bytes',
  output: 'bytes',
  options: {
    pages: text({ label: 'Pages', help: 'In the order wanted: 3, 1-2, 7-, last-1, odd or even.', placeholder: 'All' }),
    rotate: choice({
      label: 'Rotate',
      help: 'Degrees clockwise.',
      choices: ['0', '90', '180', '270'],
      alias: (spelled) => (/^[+-]?\d+$/.test(spelled) ? String(((Number(spelled) % 360) + 360) % 360) : undefined),
    }),
    password,
  },
  examples: [{ input: EXAMPLE, config: { pages: '2', rotate: '90' }, output: /\/Count 1[^]*612 792[^]*\/Rotate 90/ }],
  detect: (sample) => (typeOf(sample)?.extension === 'pdf' ? { label: 'PDF document', confidence: 0.95 } : undefined),
  run: async (bytes, options, context) => (await logic()).selectPages(bytes, options, context),
});

export const pdfSplit = defineOperation({
  id: 'pdf-split',
  title: 'Split PDF',
  summary: 'Cut a PDF into files of one page or of several, and give them as a ZIP.',
  keywords: ['burst', 'separate'],
  input: 'bytes',
  output: 'bytes',
  options: { every: integer({ label: 'Pages in each file', default: 1, min: 1 }), password },
  // A ZIP holds the time at which it was written.
  random: true,
  examples: [{ input: EXAMPLE, output: /^PK[^]*pages-1\.pdf[^]*595 842[^]*pages-2\.pdf[^]*612 792/ }],
  run: async (bytes, options, context) => (await logic()).split(bytes, options, context),
});

export const pdfUnlock = defineOperation({
  id: 'pdf-unlock',
  title: 'Unlock PDF',
  summary: 'Remove the password and the restrictions of a PDF that you can open.',
  keywords: ['decrypt'],
  input: 'bytes',
  output: 'bytes',
  options: { password },
  examples: [{ input: EXAMPLE, output: /^%PDF-1\.4/ }],
  run: async (bytes, options, context) => (await logic()).unlock(bytes, options.password, context),
});

export const pdfProtect = defineOperation({
  id: 'pdf-protect',
  title: 'Protect PDF',
  summary: 'Encrypt a PDF with AES-256, so that it opens only with a password.',
  keywords: ['lock'],
  input: 'bytes',
  output: 'bytes',
  options: { password: text({ label: 'Password', secret: true, required: true }) },
  random: true,
  examples: [{ input: EXAMPLE, config: { password: 'lighthouse' }, output: /\/AESV3/ }],
  run: async (bytes, options, context) => (await logic()).protect(bytes, options.password, context),
});

export const imagesToPdf = defineOperation({
  id: 'images-to-pdf',
  title: 'Images to PDF',
  summary: 'Make a PDF with a page for each picture. JPEGs go in as they are, and PNGs without loss.',
  keywords: ['jpg', 'photos'],
  input: 'files',
  output: 'bytes',
  options: layoutOptions,
  examples: [{ inputHex: PIXEL, config: { pageSize: 'a4' }, output: /\/MediaBox \[0 0 595\.276 841\.89\]/ }],
  detect(sample) {
    const type = typeOf(sample);
    return type && ['jpg', 'png'].includes(type.extension) ? { label: type.label, confidence: 0.5 } : undefined;
  },
  run: async (files, layout, context) => (await logic()).merge(files, { ...layout, password: '' }, context),
});

export const operations = [pdfMerge, pdfPages, pdfSplit, pdfUnlock, pdfProtect, imagesToPdf];
