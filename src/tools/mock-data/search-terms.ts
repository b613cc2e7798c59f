import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['fake', 'faker', 'generate', 'seed', 'fixtures', 'dummy', 'placeholder'],
  presets: [
    { title: 'Lorem ipsum', params: { preset: 'lorem', format: 'text' } },
    { title: 'Mock users', params: { preset: 'users', format: 'json' } },
    { title: 'Mock log lines', params: { preset: 'logs', format: 'text' } },
  ],
});
