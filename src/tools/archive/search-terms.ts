import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['unzip', 'untar', 'extract', 'jar', 'apk', 'tgz'],
  presets: [
    { title: 'Make a ZIP', params: { op: 'zip' } },
    { title: 'Decompress', params: { op: 'decompress' }, keywords: ['zstd', 'xz', 'bzip2', 'brotli'] },
  ],
});
