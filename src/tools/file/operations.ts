import { defineOperation } from '~/engine/operation';
import { choice, integer } from '~/engine/options';

/** One red pixel, with the comment "By Ada". */
const SIGNED_GIF = '47494638396101000100800000ff000000000021fe06427920416461002c00000000010001000002024401003b';

export const fileType = defineOperation({
  id: 'file-type',
  title: 'Identify a file',
  summary: 'Tell what a file is by its content, never by its name.',
  keywords: ['mime', 'magic', 'signature'],
  input: 'seekable',
  output: 'json',
  examples: [{ input: '%PDF-1.7\n', output: /"mediaType": "application\/pdf",\s+"extension": "pdf"/ }],
  detect: async (sample) => (await import('./detect')).detectFile(sample),
  run: async (file, _, { warn }) =>
    JSON.stringify(await (await import('./type/identify')).identify(file, warn), null, 2),
});

export const extractStrings = defineOperation({
  id: 'extract-strings',
  title: 'Extract strings',
  summary: 'List the runs of printable characters in any file, as GNU strings does.',
  input: 'stream',
  options: {
    minLength: integer({ label: 'Shortest', help: 'In characters.', default: 4, min: 1, max: 10_000 }),
    encoding: choice({
      label: 'Encoding',
      help: 'In UTF-16, only the characters of ASCII are looked for.',
      choices: [
        ['ascii', 'ASCII'],
        ['utf-8', 'UTF-8'],
        ['utf-16le', 'UTF-16 LE'],
        ['utf-16be', 'UTF-16 BE'],
      ],
    }),
    offsets: choice({
      label: 'Offsets',
      choices: [
        ['none', 'None'],
        ['hex', 'Hex'],
        ['decimal', 'Decimal'],
      ],
    }),
  },
  examples: [{ inputHex: SIGNED_GIF, output: 'GIF89a\nBy Ada\n' }],
  run: async (source, options) => (await import('./strings')).findStrings(source.borrowed(), options),
});

export const exifRead = defineOperation({
  id: 'exif-read',
  title: 'Read photo metadata',
  summary: 'Read the EXIF, XMP, IPTC and comments of a photo, with times as written and GPS in decimal degrees.',
  input: 'seekable',
  output: 'json',
  examples: [{ inputHex: SIGNED_GIF, output: /"comments": \[\s+"By Ada"/ }],
  detect: async (sample) => (await import('./detect')).detectPhoto(sample, 'read'),
  run: async (file, _, { warn }) =>
    JSON.stringify(await (await import('./metadata/read')).readMetadata(file, warn), null, 2),
});

export const metadataRemove = defineOperation({
  id: 'metadata-remove',
  title: 'Remove photo metadata',
  summary:
    'Copy a JPEG, PNG, WebP, GIF, HEIC or AVIF without its metadata, keeping its pixels, orientation and colours.',
  keywords: ['strip', 'exif', 'gps'],
  input: 'seekable',
  output: 'bytes',
  examples: [
    { inputHex: SIGNED_GIF, outputHex: '47494638396101000100800000ff00000000002c00000000010001000002024401003b' },
  ],
  detect: async (sample) => (await import('./detect')).detectPhoto(sample, 'remove'),
  run: async (file, _, context) => (await import('./metadata/remove')).removeMetadata(file, context),
});

export const operations = [fileType, extractStrings, exifRead, metadataRemove];
