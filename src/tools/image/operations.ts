import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';
import { sniff } from '~/engine/sniff';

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
  maxSide: integer({ label: 'Longest side', help: 'Larger images are scaled down.', min: 1, max: 65_535, unit: 'px' }),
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
};

export const imageCompress = defineOperation({
  id: 'image-compress',
  title: 'Compress image',
  summary: 'Compress, scale down or convert an image, upright and without its metadata.',
  keywords: ['resize', 'convert', 'photo'],
  input: 'bytes',
  output: 'bytes',
  options,
  slow: true,
  examples: [
    {
      input: '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><circle cx="32" cy="32" r="30"/></svg>',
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

export const operations = [imageCompress];
