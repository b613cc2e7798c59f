import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['guid', 'ulid', 'nanoid', 'unique', 'identifier', 'v4', 'v7'],
  presets: [
    { title: 'UUID v7', params: { op: 'uuid', version: '7' } },
    { title: 'ULID', params: { op: 'ulid' } },
    { title: 'Nano ID', params: { op: 'nanoid' } },
    { title: 'Inspect a UUID', params: { op: 'uuid-inspect' } },
  ],
});
