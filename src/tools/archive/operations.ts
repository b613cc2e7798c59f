import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';

const SENTENCE = 'Nothing leaves this device. Nothing leaves this device.';
const EXPORT_ZIP =
  '504b0304140000000000c04b6e5c0d0cf7ea39000000390000000f000000646174612f6f72646572732e6373766f726465722c636974792c746f74616c0a313034322c4f736c6f2c37390a313034332c4c696d612c3130300a313034342c4f736c6f2c31320a504b0304140000000000c04b6e5ce304a4bf1d0000001d0000000e000000646174612f73686f702e6a736f6e7b226e616d65223a224c616d7073222c226f70656e223a747275657d0a504b0304140000000000c04b6e5ca1c1b0951d0000001d00000009000000524541444d452e6d6423204578706f72740a0a4f7264657273206f66206f6e65206461792e0a504b01021403140000000000c04b6e5c0d0cf7ea39000000390000000f0000000000000000000000a48100000000646174612f6f72646572732e637376504b01021403140000000000c04b6e5ce304a4bf1d0000001d0000000e0000000000000000000000a48166000000646174612f73686f702e6a736f6e504b01021403140000000000c04b6e5ca1c1b0951d0000001d000000090000000000000000000000a481af000000524541444d452e6d64504b05060000000003000300b0000000f30000000000';

const limit = integer({
  label: 'Expansion limit',
  help: 'Data is refused once it expands past this many gigabytes and past 100 times its own size.',
  unit: 'GB',
  default: 2,
  min: 1,
  advanced: true,
});

const charset = text({
  label: 'Charset of names',
  help: 'For names that do not state theirs. Without it they are read as UTF-8, or else as cp437 in a ZIP.',
  placeholder: 'Automatic',
  suggestions: () => ['cp437', 'cp850', 'ibm866', 'windows-1252', 'shift_jis', 'gbk', 'big5', 'euc-kr'],
  advanced: true,
});

export const archiveList = defineOperation({
  id: 'archive-list',
  title: 'List an archive',
  summary: 'List the entries of a ZIP, or of a tar that is plain or in gzip, Zstandard, xz or bzip2.',
  keywords: ['browse', 'jar', 'apk', 'tarball'],
  input: 'seekable',
  output: 'json',
  options: { charset, limit },
  examples: [{ inputHex: EXPORT_ZIP, output: /"path": "data\/orders.csv",\s+"size": 57,/ }],
  detect: async (sample) => (await import('./detect')).detectArchive(sample),
  run: async (file, options, context) => (await import('./list')).list(file, options, context),
});

export const archiveExtract = defineOperation({
  id: 'archive-extract',
  title: 'Extract from an archive',
  summary: 'Take one entry out of a ZIP or a tar, checking its checksum.',
  keywords: ['unzip', 'untar'],
  input: 'seekable',
  output: 'bytes',
  options: {
    path: text({ label: 'Path', help: 'The entry, as it is listed. An archive of one file needs none.' }),
    all: boolean({
      label: 'Every file',
      help: 'Without a path, give the files one after another, as unzip -p does.',
      advanced: true,
    }),
    password: text({ label: 'Password', help: 'For a ZIP that is encrypted by ZipCrypto or AES.', secret: true }),
    occurrence: integer({
      label: 'Occurrence',
      help: 'Which of the entries that share the path, from 1. Without it, the last.',
      min: 1,
      advanced: true,
    }),
    charset,
    limit,
  },
  examples: [
    { inputHex: EXPORT_ZIP, config: { path: 'data/orders.csv' }, output: /^order,city,total\n1042,Oslo,79\n/ },
  ],
  detect: async (sample) => (await import('./detect')).detectOnlyFile(sample),
  run: async (file, options, context) => (await import('./extract')).extract(file, options, context),
});

export const zip = defineOperation({
  id: 'zip',
  title: 'Make a ZIP',
  summary: 'Compress one file or many into a ZIP archive.',
  input: 'files',
  output: 'bytes',
  options: {
    name: text({ label: 'Entry name', help: 'For input that is not a file.', default: 'data.txt', advanced: true }),
  },
  examples: [{ input: SENTENCE, output: /^PK\x03\x04/ }],
  run: async (files, { name }, context) => (await import('./make-zip')).makeZip(files, name, context),
});

export const decompress = defineOperation({
  id: 'decompress',
  title: 'Decompress',
  summary: 'Expand gzip, zlib, raw deflate, Zstandard, xz, bzip2 or Brotli data, checking its checksums.',
  keywords: ['unzstd', 'unxz', 'bunzip2', 'zst', 'bz2', 'br'],
  input: 'stream',
  output: 'bytes',
  options: {
    format: choice({
      label: 'Format',
      help: 'Brotli and raw deflate have no signature, so they must be chosen unless a file ends in .br.',
      choices: [
        ['auto', 'Automatic'],
        'gzip',
        'zlib',
        ['raw', 'Raw deflate'],
        ['zstd', 'Zstandard'],
        'xz',
        'bzip2',
        ['brotli', 'Brotli'],
      ],
    }),
    limit,
  },
  examples: [
    {
      inputHex: '28b52ffd0458150100e04e6f7468696e67206c65617665732074686973206465766963652e2001007c389d3602b591',
      output: SENTENCE,
    },
  ],
  isDecoder: true,
  detect: async (sample) => (await import('./detect')).detectCompression(sample),
  run: async (source, options, context) => (await import('./expand')).expand(source, options, context),
});

export const zstd = defineOperation({
  id: 'zstd',
  title: 'Zstandard',
  summary: 'Compress into the Zstandard format, with a checksum.',
  keywords: ['zst'],
  input: 'stream',
  output: 'bytes',
  inverse: 'decompress',
  options: { level: integer({ label: 'Level', help: 'Higher is smaller and slower.', default: 3, min: 1, max: 19 }) },
  examples: [{ input: SENTENCE, output: /^\x28.\x2f/ }],
  run: async (source, { level }) => (await import('~/formats/compression/zstd')).compressZstd(source, level),
});

export const operations = [archiveList, archiveExtract, zip, decompress, zstd];
