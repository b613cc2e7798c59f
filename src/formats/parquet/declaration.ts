import { boolean } from '~/engine/options';
import { defineDataFormat } from '../data/data-format';

/** The magic of a plain or an encrypted file, and the first byte of a page or a footer, which no text has there. */
const SIGNATURE = /^PAR1[\0\x15]|^PARE.{0,4}\0/s;

export const parquet = defineDataFormat({
  id: 'parquet',
  label: 'Parquet',
  syntax: 'bytes',
  extensions: ['parquet'],
  mediaType: 'application/vnd.apache.parquet',
  sampleBytes: async () => (await import('./sample')).sample,
  reading: {
    binaryAsText: boolean({
      label: 'Binary as text',
      help: 'Read bytes that have no type as UTF-8, and not as Base64. Impala and older Hive store text so.',
    }),
  },
  writing: {},
  signature(head, isNamed) {
    const start = String.fromCharCode(...head.subarray(0, 9));
    return SIGNATURE.test(start) || (isNamed && start.startsWith('PAR'));
  },
  readBytes: async (file, options, reading) => (await import('./read')).readParquet(file, options, reading),
});
