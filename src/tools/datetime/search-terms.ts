import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['unix', 'epoch', 'timestamp', 'iso 8601', 'timezone', 'utc', 'week', 'world clock'],
  presets: [
    { title: 'Add to a date', params: { op: 'date-add' } },
    { title: 'Time between dates', params: { op: 'date-diff' } },
  ],
});
