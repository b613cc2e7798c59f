import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['encode', 'decode', 'base64url', 'gzip', 'zlib', 'compress', 'btoa', 'atob'],
  presets: [
    { title: 'Base64 encode', params: { op: 'base64-encode' } },
    { title: 'Base64 decode', params: { op: 'base64-decode' } },
    { title: 'Decode gzip inside Base64', params: { op: 'base64-decode', gunzip: 'true' } },
    { title: 'Gzip', params: { op: 'gzip' }, keywords: ['compress'] },
    { title: 'Gunzip', params: { op: 'gunzip' }, keywords: ['decompress'] },
  ],
});
