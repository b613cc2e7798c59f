import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';
import { sniff } from '~/engine/sniff';
import { editOptions } from './options';

const SIDE = { min: 1, max: 65_535, unit: 'px' };
const CIRCLE = '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><circle cx="32" cy="32" r="30"/></svg>';

const options = {
  format: choice({
    label: 'Format',
    choices: [
      ['webp', 'WebP'],
      ['jpeg', 'JPEG'],
      ['avif', 'AVIF'],
      ['png', 'PNG'],
      ['original', 'Original'],
    ],
  }),
  mode: choice({
    label: 'Mode',
    help: 'Quick uses the browser’s encoders. Smallest uses MozJPEG, libwebp, libavif and OxiPNG, and takes longer.',
    choices: [
      ['quick', 'Quick'],
      ['smallest', 'Smallest'],
    ],
  }),
  quality: integer({
    label: 'Quality',
    help: 'PNG ignores it. WebP is lossless at 100.',
    default: 75,
    min: 1,
    max: 100,
  }),
  maxSide: integer({ label: 'Longest side', help: 'Larger images are scaled down.', ...SIDE }),
  maxBytes: integer({
    label: 'Target size',
    help: 'Lowers the quality, and then the dimensions, until the file fits.',
    min: 1000,
    unit: 'bytes',
  }),
  background: text({
    label: 'Background',
    help: 'The colour behind transparent pixels in a JPEG.',
    default: '#ffffff',
    when: { format: ['jpeg'] },
  }),
  palette: boolean({
    label: '256 colours',
    help: 'Makes a PNG much smaller, at some loss.',
    when: { format: ['png', 'original'] },
  }),
  keepMetadata: boolean({ label: 'Keep EXIF', help: 'Keeps the camera, the date and the GPS position.' }),
  ...editOptions,
  width: integer({ label: 'Width', help: 'The exact width. Alone, it keeps the shape.', ...SIDE }),
  height: integer({ label: 'Height', help: 'The exact height. Alone, it keeps the shape.', ...SIDE }),
  fit: choice({
    label: 'Fit',
    help: 'With a width and a height: Cover cuts off what is over, Contain adds a clear border, Stretch distorts.',
    choices: [
      ['cover', 'Cover'],
      ['contain', 'Contain'],
      ['stretch', 'Stretch'],
    ],
  }),
};

export const imageCompress = defineOperation({
  id: 'image-compress',
  title: 'Compress image',
  summary: 'Compress, crop, rotate, resize or convert an image, upright and without its metadata.',
  keywords: ['resize', 'convert', 'photo', 'flip', 'tiff'],
  input: 'bytes',
  output: 'bytes',
  options,
  slow: true,
  examples: [
    {
      input: CIRCLE,
      config: { format: 'webp' },
      output: /^RIFF.{4}WEBP/s,
    },
  ],
  detect({ bytes }) {
    const type = sniff(bytes);
    const isPhoto = type?.mediaType.startsWith('image/') && type.extension !== 'svg';
    // Just short of certain, so that a QR code in the picture comes first.
    return type && isPhoto ? { label: type.label, confidence: 0.95 } : undefined;
  },
  run: async (bytes, values, context) => (await (await import('./compress')).compress(bytes, values, context)).blob,
});

export const favicon = defineOperation({
  id: 'favicon',
  title: 'Make favicons',
  summary: 'Make a site’s icons from a picture: favicon.ico, the usual PNG sizes, and the HTML that links them.',
  keywords: ['ico', 'apple touch icon'],
  input: 'bytes',
  output: 'bytes',
  options: {
    format: choice({
      label: 'Format',
      choices: [
        ['zip', 'Whole set'],
        ['ico', 'ICO only'],
      ],
    }),
    fit: choice({
      label: 'Fit',
      help: 'For a picture that is not square: Contain adds a clear border, Cover cuts off what is over.',
      choices: [
        ['contain', 'Contain'],
        ['cover', 'Cover'],
      ],
    }),
    background: text({
      label: 'Background',
      help: 'The colour behind the Apple touch icon, which cannot be transparent.',
      default: '#ffffff',
      when: { format: ['zip'] },
    }),
    ...editOptions,
  },
  slow: true,
  examples: [{ input: CIRCLE, output: /^PK.*favicon\.ico/s }],
  run: async (bytes, values, context) => (await (await import('./favicon')).makeFavicons(bytes, values, context)).blob,
});

export const operations = [imageCompress, favicon];
