import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['data url', 'inline', 'embed', 'base64', 'font', 'image', 'mime'],
  presets: [
    { title: 'Image to data URI', params: { op: 'data-uri-encode' } },
    { title: 'Data URI to file', params: { op: 'data-uri-decode' } },
  ],
});
