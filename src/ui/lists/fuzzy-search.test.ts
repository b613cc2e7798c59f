import { expect, test } from 'vitest';
import { fuzzySearch } from './fuzzy-search';

const items = [
  { title: 'Base64', keywords: ['gzip'] },
  { title: 'Base64 decode' },
  { title: 'Format JSON', keywords: ['pretty print'] },
  { title: 'SHA-256' },
  { title: 'Hash', keywords: ['sha256', 'checksum'], description: 'Verify a download' },
];

test.each([
  ['sha256', ['SHA-256', 'Hash']],
  ['b64 dec', ['Base64 decode']],
  ['json format', ['Format JSON']],
  ['jsno', ['Format JSON']],
  ['pretty', ['Format JSON']],
  ['download', ['Hash']],
  ['base64', ['Base64', 'Base64 decode']],
  ['zzz', []],
  ['???', []],
])('%s', (query, titles) => {
  expect(fuzzySearch(query, items, (item) => item).map(({ title }) => title)).toEqual(titles);
});
