import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: [
    'mime types',
    'content-type',
    'user-agent parser',
    'basic auth generator',
    'authorization header',
    'bad gateway',
    'not found',
    'forbidden',
    'teapot',
    '400',
    '401',
    '403',
    '429',
    '500',
    '502',
    '503',
    '504',
  ],
});
